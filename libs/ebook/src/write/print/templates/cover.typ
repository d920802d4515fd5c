#import "type.typ": *

#let cover = data.cover
#let (width, height, spine, bleed) = (cover.width, cover.height, cover.spine, cover.bleed).map(length => length * 1pt)
#let (paper, ink, accent) = (cover.paper, cover.ink, cover.accent).map(rgb)
#let face = theme.title.face
#let margin = width * 0.12
// A book that is read from the right has its front on the left.
#let (back-left, front-left) = if data.rightToLeft { (bleed + width + spine, bleed) } else { (bleed, bleed + width + spine) }

#show: base-text
#set page(width: 2 * (width + bleed) + spine, height: height + 2 * bleed, margin: 0pt, fill: paper)
#set text(fill: ink)

#let at(x, y, body) = place(top + left, dx: x, dy: y, body)

// A picture centred on the back or the front, which runs into the bleed and stops at the spine.
#let panel(trim-left, picture) = {
  let is-left = trim-left == bleed
  let (across, down) = (picture.width * 1pt, picture.height * 1pt)
  at(if is-left { 0pt } else { trim-left }, 0pt, block(width: width + bleed, height: height + 2 * bleed, clip: true, at(
    (width - across) / 2 + if is-left { bleed } else { 0pt },
    (height - down) / 2 + bleed,
    block(width: across, height: down, image(picture.file, width: across, height: down, fit: "stretch")),
  )))
}

#let divider = box(stack(dir: ltr, spacing: 5pt, ..(
  rect(width: 30pt, height: 0.8pt, fill: accent),
  rotate(45deg, square(size: 4.5pt, fill: accent)),
  rect(width: 30pt, height: 0.8pt, fill: accent),
).map(align.with(horizon))))

#let back-text(size) = {
  set align(center)
  set text(size: size)
  set block(spacing: 1.1em)
  balanced(styled((face: face, italic: face == "serif", bold: face == "sans"), size * 1.6, display(data.title)))
  block(divider)
  if cover.description == () { block(styled((face: face, letters: "capitals", tracking: 0.09), size, display(data.author))) }
  let is-brief = cover.description.join(default: "").len() < 260
  set align(start) if not is-brief
  set par(justify: not is-brief, leading: 0.68em, spacing: 1.25em)
  set text(costs: (hyphenation: 400%))
  for paragraph in cover.description { par(paragraph) }
}

#let back() = context {
  let (top, bottom) = (cover.textTop * 1pt, cover.textBottom * 1pt)
  let (across, down) = (width - 2 * margin, bottom - top)
  let size = calc.min(width / 33, 16pt)
  while size > 5pt and measure(back-text(size), width: across).height > down { size -= 0.25pt }
  at(back-left + margin, bleed + top, block(width: across, height: down, align(horizon, back-text(size))))
}

#let barcode-place() = {
  let (across, down, inset) = (cover.barcode.width, cover.barcode.height, cover.barcode.inset).map(length => length * 1pt)
  let x = if data.rightToLeft { back-left + inset } else { back-left + width - inset - across }
  // A little larger than the place, so that no edge shows if the barcode is printed askew.
  at(x - 1.5pt, bleed + height - inset - down - 1.5pt, rect(width: across + 3pt, height: down + 3pt, fill: white))
  if "publisher" in cover {
    let room = width - across - 2 * inset - margin
    let x = if data.rightToLeft { x + across + inset } else { back-left + margin }
    let name = styled((face: face, letters: "capitals", tracking: 0.09), 8.5pt, display(cover.publisher))
    at(x, bleed + height - inset - down, block(width: room, height: down, clip: true, align(bottom, pad(bottom: 12pt, name))))
  }
}

// Reads from the head to the foot. A thin spine has only capitals, which need no room for descenders.
#let spine-text() = context {
  let room = spine - 2 * cover.spineClearance * 1pt
  let is-thin = room < 11pt
  let size = calc.min(if is-thin { calc.min(room * 1.25, 9pt) } else { room * 0.78 }, 22pt)
  let length = height - 2 * 0.6in
  set text(top-edge: "cap-height", bottom-edge: "baseline")
  let capitals = (face: face, letters: "capitals", tracking: 0.09)
  let parts(size) = (
    styled(if is-thin { capitals } else { (face: face, bold: face == "sans") }, size, cover.spineTitle),
    styled(capitals, size * if is-thin { 1 } else { 0.66 }, cover.spineAuthor),
  )
  let needed = parts(size).map(part => measure(part).width).sum() + 2 * size
  let (title, author) = parts(size * calc.min(1, length / needed))
  let line = block(width: length, height: spine, grid(columns: (auto, 1fr, auto), rows: spine, align: horizon, title, [], author))
  at(bleed + width, bleed + 0.6in, rotate(90deg, reflow: true, line))
}

#panel(front-left, cover.front)
#if "back" in cover { panel(back-left, cover.back) }
#back()
#barcode-place()
#if "spineTitle" in cover { spine-text() }
