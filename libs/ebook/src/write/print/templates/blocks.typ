#import "type.typ": *
#import "measures.typ": *
#import "math.typ": formula
#import "ornaments.typ": scene-break
#import "paragraphs.typ": paragraph, sides, subheading, verse
#import "runs.typ": picture, runs

#let (near, far) = if data.rightToLeft { ("right", "left") } else { ("left", "right") }
#let numberings = (decimal: "1.", lower-alpha: "a.", upper-alpha: "A.", lower-roman: "i.", upper-roman: "I.")

#let caption(list) = {
  let style = if small-face == "sans" { (face: "sans") } else { (italic: true) }
  align(side, styled(style, body-size * if small-face == "sans" { 0.78 } else { 0.9 }, display(leading: 1.3, runs(list))))
}

#let attribution(list) = block(width: 100%, above: pitch / 3, {
  let style = if small-face == "sans" { (face: "sans") } else { (letters: "smallCaps", tracking: 0.04) }
  align(if centred { end } else { start }, styled(style, if small-face == "sans" { 0.8em } else { 0.95em }, display(runs(list))))
})

#let quoted(body, inset: (x: 1.5em), below: pitch / 2) = {
  let ruled = theme.quotations == "ruled"
  let stroke = if ruled { ((near): 1.5pt + luma(150)) }
  block(width: 100%, above: pitch / 2, below: below, inset: if ruled { ((near): 1em) } else { inset }, stroke: stroke, body)
}

#let quotation(item, blocks) = quoted({
  blocks(item.blocks)
  if item.attribution != () { attribution(item.attribution) }
})

// Under a centred heading, a short one is centred with its attribution.
#let epigraph(item, blocks) = quoted(inset: if centred { (x: 3em) } else { ((far): 5em) }, below: 1.5 * pitch, layout(room => {
  set text(size: 0.96em, hyphenate: false)
  set par(justify: false)
  let words = if data.cased { emph(blocks(item.blocks)) } else { blocks(item.blocks) }
  let source = if item.attribution != () { attribution(item.attribution) }
  let width = calc.min(calc.max(item.width * 1pt, room.width * 0.4), room.width)
  align(side, block(width: if centred { width } else { 100% }, align(start, words + source)))
}))

#let aside(item, blocks) = block(
  width: 100%, spacing: pitch, inset: (x: 1em, y: 0.8em),
  fill: if not centred { tint }, stroke: if centred { (y: hairline) },
  text(size: 0.94em, blocks(item.blocks)),
)

#let code(item) = block(width: 100%, spacing: pitch / 2, inset: (x: body-size / 2, y: body-size / 2), fill: tint, {
  set text(font: fonts.mono, size: item.fontSize * 1pt, dir: ltr, hyphenate: false, ligatures: false, overhang: false)
  set par(justify: false, first-line-indent: 0pt, spacing: 0pt, leading: 0pt)
  set text(top-edge: 1em, bottom-edge: -0.38em, number-type: auto)
  let count = item.lines.len()
  for (at, line) in item.lines.enumerate() {
    // Typst drops spaces at the start of a line.
    let depth = line.len() - line.trim(" ", at: start).len()
    let offset = calc.min(depth, 32) * 0.602em
    block(spacing: 0pt, sticky: at < count - 1 and (at == 0 or at == count - 2), inset: (left: offset),
      par(hanging-indent: 1.2em, if line.trim() == "" { sym.space.nobreak } else { line.slice(depth) }))
  }
})

#let items(item, blocks) = block(width: 100%, spacing: if item.nested { 0pt } else { pitch / 2 }, {
  let marker(at) = if item.marker == "bullet" { "•" } else if item.marker != "none" {
    text(number-type: "lining", numbering(numberings.at(item.marker), item.start + at))
  }
  set par(first-line-indent: 0pt, spacing: pitch / 4)
  for (at, content) in item.items.enumerate() {
    let width = item.indent * 1pt
    grid(columns: (width, 1fr), inset: (y: if spaced { pitch / 10 } else { 0pt }),
      align(end, pad(..((far): 0.5em), marker(at))), blocks(content))
  }
})

#let definitions(item, blocks) = for entry in item.entries {
  block(above: pitch / 2, below: 0pt, sticky: true, par(first-line-indent: 0pt, justify: false, strong(runs(entry.term))))
  block(width: 100%, above: 0pt, below: pitch / 2, inset: ((near): 1.5em), blocks(entry.blocks))
}

#let ruled-table(item, blocks) = {
  let is-grid = theme.tables == "grid"
  let cell(each) = table.cell(
    x: each.x, y: each.y, colspan: each.colspan, rowspan: each.rowspan, breakable: each.long,
    align: sides.at(each.at("align", default: ""), default: start),
    fill: if is-grid and each.header { tint },
    text(weight: if each.header { "semibold" } else { "regular" }, blocks(each.blocks)),
  )
  let stroke(x, y) = if is-grid { hairline } else {
    (top: if y == 0 { 0.8pt } else if y == item.headerRows { 0.5pt } else { 0.25pt + luma(150) }, bottom: 0.8pt)
  }
  let (head, rest) = (item.cells.filter(each => each.y < item.headerRows), item.cells.filter(each => each.y >= item.headerRows))
  if item.caption != () { block(width: 100%, above: pitch, below: pitch / 3, sticky: true, caption(item.caption)) }
  block(width: 100%, above: if item.caption == () { pitch } else { 0pt }, below: pitch, align(side, {
    set text(font: fonts.at(small-face), size: item.fontSize * if small-face == "sans" { 0.9pt } else { 1pt }, number-type: "lining", number-width: "tabular")
    set text(top-edge: 0.9em, bottom-edge: -0.33em)
    set par(justify: false, first-line-indent: 0pt, spacing: 0.4em)
    table(
      columns: item.columns.map(width => width * 1pt), inset: (x: item.padding * 1pt, y: 0.3em), stroke: stroke,
      ..if head != () { (table.header(..head.map(cell)),) }, ..rest.map(cell),
    )
  }))
}

#let illustration(item) = block(width: 100%, spacing: pitch, breakable: item.long, {
  align(center, picture(item.picture))
  if item.caption != () { block(width: 100%, above: pitch / 2, caption(item.caption)) }
})

#let displayed(item) = block(width: 100%, spacing: pitch / 2, breakable: false, inset: (y: pitch / 6), align(center, {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  fitted(item.formula.room * 1pt, math.equation(block: true, formula(item.formula.nodes)))
}))

#let blocks(list) = for item in list {
  let kind = item.kind
  if kind == "paragraph" { paragraph(item) }
  else if kind == "verse" { verse(item) }
  else if kind == "heading" { subheading(item) }
  else if kind == "sceneBreak" { scene-break(if "ornament" in item { text(spacing: 0.6em, runs((item.ornament,))) }) }
  else if kind == "quote" { if item.epigraph { epigraph(item, blocks) } else { quotation(item, blocks) } }
  else if kind == "aside" { aside(item, blocks) }
  else if kind == "code" { code(item) }
  else if kind == "list" { items(item, blocks) }
  else if kind == "definitions" { definitions(item, blocks) }
  else if kind == "table" { ruled-table(item, blocks) }
  else if kind == "figure" { illustration(item) }
  else { displayed(item) }
}
