#import "type.typ": *
#import "measures.typ": *

#let rule(length, thickness: hairline) = box(width: length, height: thickness, fill: black)

#let double-rule(length) = box(width: length, height: 2.2pt, stroke: (top: 0.7pt, bottom: 0.3pt))

#let sign(size) = text(size: size, top-edge: "bounds", bottom-edge: "bounds", spacing: 0.7em, theme.ornament)

// The ornament between two rules that taper outwards.
#let flourish(length, size) = {
  let taper(tip, root) = polygon(fill: black, (tip, 0.4pt), (root, 0pt), (root, 0.8pt))
  box(stack(dir: ltr, spacing: 0.6em, ..(taper(0pt, length), sign(size), taper(length, 0pt)).map(align.with(horizon))))
}

// What closes a heading. `scale` is larger on title and part pages.
#let heading-mark(scale: 1) = {
  let mark = theme.headingMark
  set text(top-edge: 0pt, bottom-edge: 0pt)
  if mark == "ornament" { flourish(3.6em * scale, 1.25em) }
  else if mark == "bar" { rule(2.6em * scale, thickness: 3pt * scale) }
  else if mark == "fullRule" { rule(100%, thickness: if scale > 1 { 2pt } else { 0.6pt }) }
  else if scale > 1 { double-rule(3.5em * scale) } else { rule(2.6em) }
}

// Never mere space, which would vanish at the top or foot of a page.
#let scene-break(own) = {
  let has-sign = "ornament" in theme
  let mark = if own != none { own }
    else if not has-sign { rule(1.6em, thickness: 2pt) }
    else if theme.headingMark == "ornament" { flourish(1.8em, 1em) } else { sign(if theme.ornament.clusters().len() == 1 { 1.45em } else { 0.9em }) }
  let place = if own == none and not has-sign { start } else { center }
  block(width: 100%, above: 0pt, below: 0pt, sticky: true, breakable: false, context {
    let body = display(leading: if own == none { 0 } else { 1.2 }, mark)
    let lines = calc.max(calc.ceil(measure(body, width: text-width).height / pitch + 0.8), 2)
    block(width: 100%, height: lines * pitch, align(place + horizon, body))
  })
}
