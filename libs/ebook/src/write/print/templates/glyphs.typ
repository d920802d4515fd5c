// Lists the characters that no font has. Typst does not say which font drew a character, but one that
// none has comes out as the first font's box, and so changes with the first font.
#let data = json("/data.json")

#let outline(character, font, style) = {
  let size(top, bottom) = measure(text(font: font, fallback: false, top-edge: top, bottom-edge: bottom, ..style, character))
  (size("bounds", "baseline").height, size("baseline", "bounds").height)
}

#let is-missing(character) = ((:), (style: "italic", weight: "bold")).any(style => {
  (data.fonts.serif, data.fonts.sans).all(font => outline(character, font, style) == outline("\u{10fffd}", font, style))
})

#context [#metadata(data.characters.filter(is-missing)) <answer>]
