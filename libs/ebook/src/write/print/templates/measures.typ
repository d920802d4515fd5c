#import "type.typ": data, theme

#let sheet = data.layout
#let body-size = sheet.fontSize * 1pt
// From one baseline to the next. Spaces are whole lines where they can be, so that facing pages align.
#let pitch = sheet.line * 1pt
#let text-width = sheet.measure * 1pt
#let text-height = sheet.lines * pitch
#let indent = (Hans: 2em, Hant: 2em, Jpan: 1em).at(data.script, default: 1.3em)
#let hairline = 0.4pt
#let tint = luma(238)
#let spaced = theme.paragraphs == "spaced"
// The face of captions, tables, folios and the like.
#let small-face = theme.label.face

// Pads a block to a whole number of lines.
#let on-grid(below: 0pt, body) = layout(room => {
  let height = measure(body, width: room.width).height + below
  let rest = calc.ceil(height / pitch - 0.01) * pitch - height
  block(width: 100%, inset: (top: rest, bottom: below), body)
})
