#import "type.typ": *
#import "measures.typ": *
#import "runs.typ": runs

#let sides = (left: left, center: center, right: right)

// It would keep a justified line from reaching the margin.
#let without-last-space(list) = {
  let last = list.pop()
  if type(last) == str { last = last.trim(" ", at: end) } else if last.kind == "text" { last.text = last.text.trim(" ", at: end) }
  list + (last,)
}

// Typst cannot shape a paragraph, so the words that fit beside the capital are set as one of their own.
#let with-drop-cap(paragraph) = context {
  let (punctuation, letter, words) = paragraph.dropCap
  let lines = theme.opening.dropCapLines
  let cap-height = measure(text(top-edge: "cap-height", bottom-edge: "baseline", "H")).height
  let height = (lines - 1) * pitch + cap-height
  let size = body-size * (height / cap-height)
  let initial = text(size: size, top-edge: "cap-height", bottom-edge: "baseline", style: "normal", letter)
  let quote = text(size: size * 0.45, top-edge: "cap-height", bottom-edge: "baseline", punctuation)
  let before = measure(quote).width
  let hanging = calc.min(before, data.overhang * 1pt)
  let descends = measure(text(size: size, top-edge: "baseline", bottom-edge: "bounds", letter)).height > pitch / 2
  let depth = lines + int(descends)
  // The tail of a Q reaches beyond the letter's width.
  let inset = before - hanging + measure(initial).width + 0.3em.to-absolute() + if letter == "Q" { size * 0.14 } else { 0pt }
  let beside(count, ending) = par(first-line-indent: 0pt, text(hyphenate: false, {
    runs(without-last-space(words.slice(0, count).flatten()))
    ending
  }))
  let (fitting, most) = (1, words.len())
  while fitting < most {
    let count = calc.ceil((fitting + most) / 2)
    let fits = measure(beside(count, none), width: text-width - inset).height < (depth + 0.5) * pitch
    if fits { fitting = count } else { most = count - 1 }
  }
  let rest = words.slice(fitting).flatten() + paragraph.runs
  let drop = text.top-edge.to-absolute() - cap-height
  block(width: 100%, above: 0pt, below: 0pt, breakable: false, {
    place(top + left, dx: -hanging, dy: drop, quote)
    place(top + left, dx: before - hanging, dy: drop, initial)
    grid(columns: (inset, 1fr), block(height: depth * pitch), beside(fitting, if rest != () { linebreak(justify: true) }))
  })
  if rest != () { par(first-line-indent: 0pt, runs(rest)) }
}

#let speech(paragraph) = block(width: 100%, spacing: pitch / 3, par(first-line-indent: 0pt, hanging-indent: indent, {
  if small-face == "sans" { text(font: fonts.sans, size: 0.8em, weight: "semibold", tracking: 0.04em, paragraph.speaker) }
  else { text(tracking: 0.04em, all-small-capitals(paragraph.speaker)) }
  h(0.3em)
  " "
  runs(paragraph.runs)
}))

#let paragraph(item) = {
  if item.len() == 2 { return par(runs(item.runs)) }
  if "dropCap" in item { return with-drop-cap(item) }
  set par(justify: false) if "ragged" in item
  show: if "ragged" in item { exact-breaks } else { body => body }
  set text(dir: if item.direction == "rtl" { rtl } else { ltr }) if "direction" in item
  if "speaker" in item { speech(item) }
  else if "align" in item and item.align != "left" {
    align(sides.at(item.align), par(justify: false, first-line-indent: 0pt, runs(item.runs)))
  } else if item.at("flush", default: false) { par(first-line-indent: 0pt, runs(item.runs)) }
  else { par(runs(item.runs)) }
}

// A stanza keeps two lines together at each end, and a short one is never broken.
#let verse(item) = block(width: 100%, spacing: pitch, {
  let count = item.lines.len()
  set par(justify: false, first-line-indent: 0pt, hanging-indent: 2em, spacing: 0pt)
  set text(hyphenate: false)
  for (at, line) in item.lines.enumerate() {
    let offset = item.offset * 1pt + line.indent * 1em
    block(
      width: 100%,
      spacing: 0pt,
      sticky: at < count - 1 and (at == 0 or at == count - 2 or count <= 4),
      inset: if data.rightToLeft { (right: offset) } else { (left: offset) },
      par(if line.runs == () { sym.space.nobreak } else { runs(line.runs) }),
    )
  }
})

#let subheading(item) = {
  let style = theme.subheading
  let (style, size) = if item.level <= 2 { (style, style.size) }
    else if style.face == "sans" { (style + (bold: item.level == 3, italic: item.level > 3), 0.92) }
    else { ((italic: true), if item.level == 3 { 1.05 } else { 1 }) }
  let title = styled(style, body-size * size, display(runs(item.runs)))
  block(width: 100%, above: pitch, below: 0pt, sticky: true, breakable: false, {
    if "id" in item { [#metadata(none)#label(item.id)] }
    let body = align(if item.level > 3 { start } else { side }, title)
    if item.level <= 2 { on-grid(below: 0.4 * pitch, body) } else { pad(bottom: 0.2 * pitch, body) }
  })
}
