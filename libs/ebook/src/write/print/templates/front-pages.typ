#import "type.typ": *
#import "measures.typ": *
#import "ornaments.typ": heading-mark

#let names = data.book.titlePage
#let main-style = if theme.title.at("letters", default: none) == "smallCaps" { (letters: "capitals", tracking: 0.07) } else { theme.title }
#let plain-style = (face: small-face, italic: centred and not theme.title.at("italic", default: false))

// The largest size up to `size` at which the longest word fits a line, and the title its share of the page.
#let title-at(size, share: 0.26) = context {
  let set-at(size, words) = styled(main-style, size, display(leading: if centred { 1.22 } else { 1.06 }, words))
  let widest = calc.max(1pt, ..names.title.split(regex("[\s\u{200b}\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}-]")).map(word => measure(set-at(size, word)).width))
  let size = size * calc.min(1, text-width * 0.86 / widest)
  while size > 9pt and measure(set-at(size, names.title), width: text-width * 0.9).height > text-height * share { size *= 0.92 }
  block(width: 90%, balanced(set-at(size, names.title)))
}

#let line-of(words, style, size, above: 0pt) = if words != none {
  block(width: 100%, above: above, balanced(styled(style, body-size * size, display(leading: 1.3, words))))
}

#let half-title() = {
  set align(side)
  v(text-height * 0.22)
  title-at(body-size * if main-style == theme.title { 1.6 } else { 1.2 })
}

#let title-lines(scale) = {
  let (gap, given) = (pitch * scale, name => names.at(name, default: none))
  line-of(given("series"), theme.label, 0.85 * scale)
  v(1.6 * gap)
  title-at(body-size * scale * if main-style == theme.title { 3.1 } else { 2.4 }, share: 0.26 * scale)
  line-of(given("subtitle"), plain-style, 1.25 * scale, above: gap)
  block(width: 100%, above: 1.9 * gap, heading-mark(scale: 1.4))
  line-of(names.author, theme.label + (bold: not centred), 1.2 * scale, above: 1.9 * gap)
  v(gap)
  for credit in names.credits { line-of(credit, plain-style, 0.95 * scale, above: gap / 3) }
  v(5fr)
  line-of(given("publisher"), theme.label, 0.8 * scale, above: gap)
}

#let title-page() = {
  set align(side)
  let is-framed = theme.headingMark == "ornament"
  if is-framed {
    for (gap, stroke) in ((0pt, 0.9pt), (3pt, 0.3pt)) {
      place(top + center, dy: gap, rect(width: 100% - 2 * gap, height: text-height - 2 * gap, stroke: stroke))
    }
  }
  let inset = if is-framed { (x: body-size, y: 2 * pitch) } else { 0pt }
  // Long titles and many credits are set smaller, until all fit on the one page.
  block(width: 100%, height: text-height, inset: inset, layout(room => {
    let scale = 1
    while scale > 0.3 and measure(title-lines(scale), width: room.width).height > room.height * 0.9 { scale *= 0.9 }
    block(width: 100%, height: room.height, v(2fr) + title-lines(scale))
  }))
}

#let entry-label(entry) = if centred { text(tracking: 0.04em, all-small-capitals(entry.label)) } else { entry.label }

// A page of full capitals would be too heavy.
#let quieted(words) = if centred and words == upper(words) { text(tracking: 0.04em, all-small-capitals(words)) } else { words }

#let contents-entry(entry, labels) = {
  let target = locate(label(entry.id))
  let folio = numbering(if entry.front { "i" } else { "1" }, ..counter(page).at(target))
  let name = (entry.label, entry.title).filter(words => words != "").join(if entry.part { "  ·  " } else { "\u{2002}" })
  if entry.part {
    return block(width: 100%, above: pitch, below: pitch / 2, sticky: true, grid(
      columns: (1fr, 2.4em), align: (start, end + bottom),
      styled(theme.label, 0.9em, name), folio,
    ))
  }
  let hangs = entry.label != "" and entry.title != "" and entry.depth == 0 and labels > 0pt
  let leader = if centred { box(width: 1fr, inset: (x: 0.3em), on-baseline(align(end, repeat(gap: 0.5em, justify: false, ".")))) }
  block(width: 100%, spacing: if data.book.contents.len() > sheet.lines { pitch / 8 } else { pitch / 3 }, breakable: false, grid(
    columns: (if hangs { labels } else if entry.depth > 0 { labels + entry.depth * 1em } else { 0pt }, 1fr, 2em),
    align: (start, start, end + bottom),
    if hangs { entry-label(entry) },
    par(hanging-indent: if hangs { 0pt } else { 1em }, text(size: if entry.depth > 0 { 0.92em } else { 1em }, quieted(if hangs { entry.title } else { name })) + leader),
    folio,
  ))
}

#let contents() = {
  let entries = data.book.contents
  set text(font: fonts.at(small-face), size: if small-face == "sans" { 0.86em } else { 0.96em }, hyphenate: false)
  set par(justify: false, first-line-indent: 0pt)
  context {
    let labelled = entries.filter(entry => not entry.part and entry.depth == 0 and entry.label != "" and entry.title != "")
    let widest = calc.max(0pt, ..labelled.map(entry => measure(entry-label(entry)).width + 1em.to-absolute()))
    let labels = if widest < text-width * 0.36 { widest } else { 0pt }
    for entry in entries { contents-entry(entry, labels) }
  }
}
