#import "type.typ": *
#import "measures.typ": *
#import "ornaments.typ": heading-mark
#import "runs.typ": runs

// A title that was typed in capitals is set smaller and spaced, and never in italics.
#let title-style(capitals) = if not capitals { theme.title } else {
  let tracking = if centred { 0.09 } else { 0.02 }
  theme.title + (size: theme.title.size * 0.8, tracking: tracking, italic: false, letters: none)
}

#let heading-lines(division, scale) = {
  set align(side)
  if division.label != "" and division.title != () {
    let size = body-size * theme.label.size * calc.max(scale, 1)
    block(below: pitch * 0.9 * scale, styled(theme.label, size, display(division.label)))
  }
  let style = title-style(division.capitals)
  let title = if division.title == () { division.label } else { runs(division.title) }
  let size = body-size * calc.max(style.size * scale * if division.long { 0.75 } else { 1.1 }, 1)
  context {
    let widest = measure(styled(style, size, division.longestWord)).width
    let size = if widest > 0.9 * text-width { size * (0.9 * text-width / widest) } else { size }
    balanced(styled(style, size, display(leading: if centred { 1.25 } else { 1.12 }, title)))
  }
}

#let chapter-opening(division) = {
  let (scale, sinkage, gap) = if division.compact { (0.82, 0.06, 1) } else { (1, theme.sinkage, 1.4) }
  v(calc.round(sheet.lines * sinkage) * pitch)
  if division.label == "" and division.title == () { return }
  block(width: 100%, spacing: 0pt, sticky: true, context {
    let heading = {
      heading-lines(division, scale)
      block(width: 100%, above: pitch * if theme.headingMark == "fullRule" { 0.7 } else { scale }, align(side, heading-mark()))
    }
    let lines = calc.ceil(measure(heading, width: text-width).height / pitch + gap)
    if lines < sheet.lines / 2 { block(width: 100%, height: lines * pitch, heading) } else { pad(bottom: pitch, heading) }
  })
}

#let part-opening(division) = {
  v(calc.round(sheet.lines * 0.28) * pitch)
  block(width: 100%, below: 3 * pitch, {
    heading-lines(division, 1.3)
    block(width: 100%, above: 1.3 * pitch, align(side, heading-mark(scale: 1.4)))
  })
}
