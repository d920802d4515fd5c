// The data and the type styles that every template shares. Text only ever arrives as JSON strings,
// which Typst prints and never evaluates.
#let data = json("/data.json")
#let theme = data.theme
#let fonts = data.fonts
#let centred = theme.alignment == "center"
#let side = if centred { center } else { start }

// With wider spacing, or with kerning added to it, a PDF's readers take each letter for a word.
#let most-tracking = 0.09

// EB Garamond has no Cyrillic small capitals.
#let small-capitals(body) = if data.script == "Cyrl" {
  show regex("[\p{Cyrillic}&&\p{Ll}]+"): letters => text(size: 0.78em, upper(letters))
  smallcaps(body)
} else { smallcaps(body) }

#let all-small-capitals(body) = if data.script == "Cyrl" { text(size: 0.8em, upper(body)) } else { smallcaps(all: true, body) }

// Sets text in one of the theme's styles, at a size in points or ems.
#let styled(style, size, body) = {
  let letters = style.at("letters", default: none)
  let tracking = if data.cased { calc.min(style.at("tracking", default: 0), most-tracking) } else { 0 }
  set text(
    font: fonts.at(style.at("face", default: "serif")),
    size: size,
    weight: if style.at("bold", default: false) { "bold" } else { "regular" },
    style: if data.cased and style.at("italic", default: false) { "italic" } else { "normal" },
    tracking: tracking * 1em,
    kerning: tracking < 0.07,
    spacing: 100% + tracking * 1.5em,
    number-type: if letters == "smallCaps" { "old-style" } else { "lining" },
    hyphenate: false,
  )
  if letters == "capitals" { upper(body) } else if letters == "smallCaps" { small-capitals(body) } else { body }
}

// Typst lets the letter before a zero-width space hang past the end of a line.
#let exact-breaks(body) = {
  show "\u{200b}": h(0.001pt)
  body
}

// Lines that are neither justified nor indented, `leading` ems apart.
#let display(leading: 1.2, body) = {
  set text(top-edge: (leading / 2 + 0.27) * 1em, bottom-edge: (0.27 - leading / 2) * 1em, hyphenate: false, overhang: false)
  set par(justify: false, first-line-indent: 0pt, leading: 0pt, spacing: 0pt)
  exact-breaks(body)
}

// Narrows a heading until its lines are of about one length.
#let balanced(body) = layout(room => {
  let height(width) = measure(body, width: width).height
  let whole = height(room.width)
  let width = room.width
  if measure(body).width > room.width {
    while width > room.width * 0.55 and height(width * 0.95) <= whole { width *= 0.95 }
  }
  block(width: width, body)
})

// A box stands on the baseline, so the text in it must end there too.
#let on-baseline(body) = text(bottom-edge: "baseline", body)

// Shrinks what is wider than the room.
#let fitted(room, body) = context {
  let width = measure(body).width
  if width <= room { body } else { box(scale(room / width * 100%, reflow: true, box(width: width + 0.1pt, on-baseline(body)))) }
}

#let base-text(body) = {
  set document(title: data.title, author: data.author, date: none)
  // Without `fallback: false`, whatever fonts the machine has would stand in.
  set text(font: fonts.serif, fallback: false, dir: if data.rightToLeft { rtl } else { ltr }, ..data.language)
  body
}
