// Presentation MathML as Typst's own mathematics.

#let variants = (
  normal: math.upright,
  bold: body => math.bold(math.upright(body)),
  italic: math.italic,
  bold-italic: math.bold,
  double-struck: math.bb,
  fraktur: math.frak,
  bold-fraktur: body => math.bold(math.frak(body)),
  script: math.cal,
  bold-script: body => math.bold(math.cal(body)),
  sans-serif: body => math.sans(math.upright(body)),
  monospace: math.mono,
)
#let accents = (
  "^": "\u{302}", "ˆ": "\u{302}", "~": "\u{303}", "˜": "\u{303}", "˙": "\u{307}", "¨": "\u{308}",
  "ˇ": "\u{30c}", "˘": "\u{306}", "´": "\u{301}", "ˊ": "\u{301}", "`": "\u{300}", "ˋ": "\u{300}",
  "˚": "\u{30a}", "→": "\u{20d7}", "←": "\u{20d6}",
)
#let bars = ("‾", "¯", "ˉ", "_", "―", "\u{305}", "\u{332}")
#let fences = "()[]{}|‖∥∣⟨⟩〈〉⌊⌋⌈⌉".clusters()
#let ems-per-unit = (em: 1, ex: 0.45, px: 0.065, pt: 0.087, mm: 0.25, cm: 2.5, "in": 6.3)

#let attribute(node, name) = node.at("attributes", default: (:)).at(name, default: none)
#let characters(node) = node.children.filter(child => type(child) == str).join(default: "")
#let is-fence(node) = node.name == "mo" and characters(node) in fences and attribute(node, "stretchy") != "false"

#let token(node) = {
  let content = characters(node)
  if content.trim() == "" { return if content == "" { [] } else { h(0.25em) } }
  if node.name in ("mtext", "ms", "mn") { return math.upright(text(content)) }
  if content.clusters().len() == 1 { return [#symbol(if content == "-" { "−" } else { content })] }
  if content.contains(regex("\p{L}")) { math.op(content) } else { content.clusters().map(each => [#symbol(each)]).join() }
}

#let space(node) = {
  let width = attribute(node, "width")
  let parts = if width != none { width.match(regex("^(-?[\d.]+)([a-z]+)$")) }
  if parts == none { return [] }
  h(calc.clamp(float(parts.captures.first()) * ems-per-unit.at(parts.captures.last(), default: 0), -1, 8) * 1em)
}

#let marked(node, parts) = {
  let (base, mark) = parts
  let sign = characters(node.children.last())
  let over = node.name == "mover"
  if sign in bars { return if over { math.overline(base) } else { math.underline(base) } }
  if sign == "⏞" { return math.overbrace(base) }
  if sign == "⏟" { return math.underbrace(base) }
  if over and sign in accents { return math.accent(base, accents.at(sign)) }
  if over and sign.match(regex("^\p{M}$")) != none { return math.accent(base, sign) }
  if over { math.attach(math.limits(base), t: mark) } else { math.attach(math.limits(base), b: mark) }
}

#let row(nodes, parts) = {
  let body = parts.join(default: [])
  let fenced = nodes.len() > 1 and is-fence(nodes.first()) and nodes.last().name == "mo"
  if fenced or (nodes.len() == 2 and is-fence(nodes.first())) { math.lr(body) } else { body }
}

#let matrix(node, rows) = {
  let sides = attribute(node, "columnalign")
  let cells = node.children.map(each => each.children).flatten()
  let stated = if sides != none { sides.split(" ") } else { cells.map(cell => attribute(cell, "columnalign")) }
  let rows = rows.filter(each => each.len() > 0)
  if rows.len() == 0 { return [] }
  if stated.len() > 1 and stated.slice(0, 2) == ("right", "left") {
    return math.mat(delim: none, row-gap: 0.5em, ..rows.map(each => (math.display(each.join($&$.body)),)))
  }
  let flush = stated.at(0, default: none) == "left"
  math.mat(delim: none, align: if flush { left } else { center }, column-gap: 0.9em, ..rows)
}

#let expression(node) = {
  let name = node.name
  let body = if name in ("mi", "mn", "mo", "mtext", "ms") { token(node) } else {
    let nodes = node.children.filter(child => type(child) != str)
    let parts = nodes.map(expression)
    if name == "mtr" { return parts }
    if name == "mtable" { matrix(node, parts) }
    else if name == "mspace" { space(node) }
    else if name == "mfrac" {
      let bare = attribute(node, "linethickness") in ("0", "0px", "0pt", "0em")
      if bare { math.vec(delim: none, ..parts) } else { math.frac(..parts) }
    }
    else if name == "mroot" { math.root(parts.last(), parts.first()) }
    else if name == "msqrt" { math.sqrt(row(nodes, parts)) }
    else if name == "msub" { math.attach(parts.first(), b: parts.last()) }
    else if name == "msup" {
      let primes = characters(nodes.last()).match(regex("^′+$"))
      if primes == none { math.attach(parts.first(), t: parts.last()) }
      else { math.attach(parts.first(), tr: math.primes(primes.text.clusters().len())) }
    }
    else if name == "msubsup" { math.attach(parts.first(), b: parts.at(1), t: parts.last()) }
    else if name == "munderover" { math.attach(math.limits(parts.first(), inline: false), b: parts.at(1), t: parts.last()) }
    else if name in ("mover", "munder") { marked(node, parts) }
    else if name == "mphantom" { hide(row(nodes, parts)) }
    else if name == "menclose" {
      let (notation, inside) = (str(attribute(node, "notation") + ""), row(nodes, parts))
      if notation.contains("strike") { math.cancel(inside) }
      else if notation.contains("box") { box(stroke: 0.4pt, inset: 0.25em, baseline: 0.25em, math.equation(inside)) }
      else if notation.contains("bottom") { math.underline(inside) } else { math.overline(inside) }
    }
    else { row(nodes, parts) }
  }
  variants.at(attribute(node, "mathvariant") + "", default: same => same)(body)
}

#let formula(nodes) = expression((name: "mrow", children: nodes))
