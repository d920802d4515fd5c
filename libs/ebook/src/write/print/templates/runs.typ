#import "type.typ": *
#import "math.typ": formula

#let lead-in(body) = if theme.opening.at("leadIn", default: none) == "capitals" {
  text(font: fonts.sans, size: 0.8em, tracking: 0.06em, weight: "semibold", hyphenate: false, upper(body))
} else { text(tracking: 0.04em, hyphenate: false, small-capitals(body)) }

#let marks = (
  emphasis: emph,
  strong: strong,
  underline: underline.with(offset: 0.14em, stroke: 0.04em),
  strikethrough: strike,
  superscript: super,
  subscript: sub,
  smallCaps: small-capitals,
  highlight: highlight.with(fill: luma(225), top-edge: 0.75em, bottom-edge: -0.22em),
  code: text.with(font: fonts.mono, size: 0.78em, hyphenate: false, ligatures: false, number-type: auto),
  leadIn: lead-in,
  raised: text.with(size: 2.2em, top-edge: 0pt, bottom-edge: 0pt),
)

#let picture(run) = image(run.file, width: run.width * 1pt, height: run.height * 1pt, fit: "stretch")

#let note-mark(number) = super(typographic: false, size: 0.65em, baseline: -0.36em, text(number-type: "lining", style: "normal", str(number)))

#let ruby(run) = box(context {
  let reading = text(size: 0.5em, top-edge: 0.8em, bottom-edge: "baseline", run.annotation)
  place(bottom + center, dy: -1em, box(width: measure(reading).width + 0.1pt, reading))
  on-baseline(run.base)
})

#let one-run(run) = {
  if run.kind == "text" {
    let body = run.text
    for style in run.styles { body = marks.at(style)(body) }
    if "language" in run { text(..run.language, body) } else { body }
  } else if run.kind == "break" { linebreak() }
  else if run.kind == "note" {
    sym.wj
    note-mark(run.number)
    // interior.typ sets the note's blocks, which this file cannot import without a cycle.
    for note in run.notes { footnote(metadata(note)) }
  }
  else if run.kind == "picture" { box(baseline: 15%, picture(run)) }
  else if run.kind == "math" { fitted(run.room * 1pt, math.equation(formula(run.nodes))) }
  else { ruby(run) }
}

#let runs(list) = for run in list { if type(run) == str { run } else { one-run(run) } }
