#import "type.typ": *
#import "measures.typ": *
#import "blocks.typ": blocks
#import "front-pages.typ": contents, half-title, title-page
#import "openings.typ": chapter-opening, part-opening
#import "runs.typ": note-mark, runs

#let book = data.book
#let inside = data.insideMargin * 1pt

#show: base-text
// The bare page, which is also what a blank one gets. Only a division's pages have heads and folios.
#set page(
  width: sheet.width * 1pt,
  height: sheet.height * 1pt,
  binding: if data.rightToLeft { right } else { left },
  margin: (
    inside: inside,
    outside: sheet.width * 1pt - text-width - inside,
    top: sheet.top * 1pt,
    bottom: (sheet.height - sheet.top) * 1pt - text-height - 0.01pt,
  ),
  header: none,
  footer: none,
  header-ascent: pitch * 1.15,
  footer-descent: pitch * 0.9,
  numbering: "i",
)
// A line's box is one pitch high, so that lines need no leading and spaces add up to whole lines.
#set text(
  size: body-size,
  top-edge: (sheet.line / sheet.fontSize / 2 + 0.27) * 1em,
  bottom-edge: (0.27 - sheet.line / sheet.fontSize / 2) * 1em,
  number-type: "old-style",
  hyphenate: true,
  costs: (hyphenation: 140%, runt: 200%),
)
#set par(
  justify: true,
  // Garamond's word space is narrow to begin with.
  justification-limits: (spacing: (min: 90%, max: 165%)),
  leading: 0pt,
  spacing: if spaced { pitch / 2 } else { 0pt },
  first-line-indent: (amount: if spaced { 0pt } else { indent }, all: true),
)
#set block(spacing: 0pt)
#set strong(delta: 200)
#show math.equation: set text(font: fonts.math, size: 0.94em, number-type: auto, fallback: false)

// runs.typ sets the mark itself, since Typst's own would put a link into the file.
#show footnote: none
#set footnote.entry(separator: line(length: 4em, stroke: hairline), clearance: pitch * 0.8, gap: pitch / 4)
#show footnote.entry: entry => {
  let note = entry.note.body.value
  set text(font: fonts.serif, size: body-size * 0.82, style: "normal", weight: "regular")
  set align(start)
  set par(leading: 0pt)
  let number = par(first-line-indent: 0pt, text(number-type: "lining", str(note.number)))
  grid(columns: (str(note.number).len() * 0.5em + 0.7em, 1fr), number, blocks(note.blocks))
}

#let folio() = text(font: fonts.at(small-face), size: body-size * if centred { 0.9 } else { 0.74 }, counter(page).display())
#let outer() = if calc.odd(here().page()) { end } else { start }
#let opens(division) = here().page() == locate(label(division.id)).page()

#let running-head(division) = context if not opens(division) {
  let words = if calc.odd(here().page()) { division.runningHead } else { book.runningTitle }
  let style = if not centred { (face: "sans", letters: "capitals", tracking: 0.09) }
    else if theme.title.at("italic", default: false) { (italic: true) } else { (letters: "smallCaps", tracking: 0.07) }
  let words = if style.at("letters", default: none) == "smallCaps" { all-small-capitals(words) } else { words }
  let head = fitted(text-width - 5 * body-size, styled(style, body-size * if centred { 0.92 } else { 0.64 }, words))
  set par(justify: false, first-line-indent: 0pt)
  set text(bottom-edge: "baseline")
  if centred {
    align(center, head)
    place(outer() + bottom, folio())
  } else {
    let parts = (folio(), h(1.4em), head)
    align(outer(), (if outer() == end { parts.rev() } else { parts }).join())
  }
}

#let drop-folio(division) = context if opens(division) and division.style != "part" {
  align(if centred { center } else { outer() }, folio())
}

#let display-page(division) = {
  v(calc.round(sheet.lines * 0.22) * pitch)
  set par(justify: false, first-line-indent: 0pt, spacing: pitch / 2)
  set text(hyphenate: false)
  if division.title != () { block(width: 100%, below: pitch, align(side, styled(theme.label, 0.85em, runs(division.title)))) }
  let body = blocks(division.blocks)
  if division.style == "dedication" { pad(x: if centred { 2em } else { 0pt }, align(side, if data.cased { emph(body) } else { body })) } else { body }
}

#let copyright-page(division) = {
  set text(font: fonts.at(small-face), size: body-size * if centred { 0.8 } else { 0.7 }, hyphenate: false, number-type: "lining")
  set par(justify: false, first-line-indent: 0pt, spacing: pitch / 2)
  v(1fr)
  align(side, blocks(division.blocks))
}

#let pages-of(division, first: false) = {
  pagebreak(weak: true, to: if division.recto { "odd" })
  let is-bare = division.style in ("dedication", "epigraph", "copyright")
  set page(header: running-head(division), footer: drop-folio(division)) if not is-bare
  if first { counter(page).update(1) }
  [#metadata(none)#label(division.id)]
  if division.style == "copyright" { copyright-page(division) }
  else if is-bare { display-page(division) }
  else {
    if division.style == "part" { part-opening(division) } else { chapter-opening(division) }
    if division.style == "contents" { contents() } else { blocks(division.blocks) }
  }
}

#half-title()
#pagebreak(to: "odd")
#title-page()
#for division in book.front { pages-of(division) }
#pagebreak(weak: true, to: "odd")
#set page(numbering: "1")
#for (at, division) in book.body.enumerate() { pages-of(division, first: at == 0) }
#pagebreak(weak: true, to: "odd")
#for _ in range(data.blankPages) { page[] }
