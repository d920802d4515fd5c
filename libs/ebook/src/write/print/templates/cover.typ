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

#let drawn(picture) = image(picture.file, width: picture.width * 1pt, height: picture.height * 1pt, fit: "stretch")

// Centred on the trimmed front. It runs into the bleed, and stops at the spine unless it continues there.
#let front() = {
  let (across, down) = (cover.front.width * 1pt, cover.front.height * 1pt)
  let lap = if "surround" in cover { bleed } else { 0pt }
  let x = front-left - if data.rightToLeft { bleed } else { lap }
  let picture = block(width: across, height: down, drawn(cover.front))
  at(x, 0pt, block(width: width + bleed + lap, height: height + 2 * bleed, clip: true, {
    at(front-left - x + (width - across) / 2, bleed + (height - down) / 2, picture)
  }))
}

// Mirrored at each join, so that no edge lies at a fold, where the binding may shift it.
#let surround() = for step in (2, 1) {
  let stride = (width + 2 * bleed - 0.5pt) * if data.rightToLeft { 1 } else { -1 }
  at(front-left - bleed + step * stride, 0pt, scale(x: if step == 1 { -100% } else { 100% }, drawn(cover.surround)))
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
  block(above: 1.2em, below: 1.8em, divider)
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
  let size = calc.min(width / 31, 16pt)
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
  let (head, foot) = if "surround" in cover {
    (calc.max(cover.surround.top * 1pt + 0.25in, 0.6in), cover.surround.bottom * 1pt - 0.25in)
  } else { (0.6in, height - 0.6in) }
  let length = foot - head
  set text(top-edge: "cap-height", bottom-edge: "baseline")
  let capitals = (face: face, letters: "capitals", tracking: 0.09)
  let parts(size) = (
    styled(if is-thin { capitals } else { (face: face, bold: face == "sans") }, size, cover.spineTitle),
    styled(capitals, size * if is-thin { 1 } else { 0.66 }, cover.spineAuthor),
  )
  let widths = parts(size).map(part => measure(part).width)
  // A thick spine takes the author under the title, rather than both in small type.
  let is-stacked = widths.sum() + 2 * size > length * 1.15 and room > 2.2 * size
  let needed = if is-stacked { calc.max(..widths) } else { widths.sum() + 2 * size }
  let (title, author) = parts(size * calc.min(1, 0.99 * length / needed))
  let words = if is-stacked { stack(spacing: 0.6 * size, title, author) } else { grid(columns: (auto, 1fr, auto), title, [], author) }
  let line = block(width: length, height: spine, align(center + horizon, words))
  at(bleed + width, bleed + head, rotate(90deg, reflow: true, line))
}

#if "surround" in cover { surround() }
#front()
#back()
#barcode-place()
#if "spineTitle" in cover { spine-text() }
