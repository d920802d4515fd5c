const DIRECTIVE =
  /^\{(?:(?:front|main|back)matter|pagebreak|(?:begin|end)-hanging-paragraphs|\/?(?:quiz|exercise)\b[^{}\n]*)\}[ \t]*$/gm;
const BOX = /^\{(\/?)(aside|blurb|blockquote)\b[^{}\n]{0,200}\}[ \t]*$/gm;
const ATTRIBUTE_LINE =
  /^\{(?:#([\w:.-]+)|(?=(?:id|class|sample|book|width|height|title|caption|lang|format|line-?nos|line-numbers|number-from|starting-line-number|crop-[\w-]+|float|align|alt|icon|type|widths|column-widths|pagebreak) ?[:=])([^{}\n]{1,500}))\}[ \t]*(?:\n+(#{1,6} .*)|$)/gm;
const MARKED_LINES = /^([ABCDEGIQTWX])>.*(?:\n\1>.*)*$/gm;
/** An entry of the index, or any other line of settings. */
const OTHER_DIRECTIVE =
  /\{i: ?[^{}\n]{1,200}\}|^\{[a-z][a-z-]{2,40}(?:[:=,][^{}\n]{0,300})?\}[ \t]*$/gm;
const LABELS = new Map(Object.entries({ T: 'Tip', W: 'Warning', E: 'Error', X: 'Exercise' }));

export function hasLeanpubSigns(source: string): boolean {
  return /^\{(?:(?:front|main|back)matter|pagebreak|aside|blurb|sample: ?\w+)\}|^[ABDEITWX]> \S/m.test(
    source,
  );
}

/** Obeys or drops the directives of Leanpub's two dialects, Markua and its older Markdown. */
export function withoutLeanpubSyntax(text: string, isLeanpub: boolean): string {
  const plain = text
    .replace(MARKED_LINES, (lines, kind: string) =>
      // Elsewhere `Q>` and `A>` may open the lines of an interview, and `C>` is a prompt.
      isLeanpub ? markedBox(kind, lines.replace(/^.> ?/gm, '')) : lines,
    )
    .replace(DIRECTIVE, '')
    .replace(BOX, (_, slash: string, name: string) =>
      htmlLine(`<${slash}${name === 'blockquote' ? name : 'aside'}>`),
    )
    .replace(ATTRIBUTE_LINE, withAttributes)
    .replace(/^-# +(.+)$/gm, '# $1 {.part}');
  return isLeanpub ? plain.replace(OTHER_DIRECTIVE, '') : plain;
}

/** Raw HTML needs blank lines around it, or the Markdown beside it goes unparsed. */
export function htmlLine(html: string): string {
  return `\n${html}\n`;
}

function markedBox(kind: string, inside: string): string {
  if (kind === 'C') return `\n<center>\n\n${inside}\n\n</center>\n`;
  const label = LABELS.has(kind) && !/^\s*[#*]/.test(inside) ? `**${LABELS.get(kind)}**\n\n` : '';
  return `\n<aside>\n\n${label}${inside}\n\n</aside>\n`;
}

function withAttributes(_: string, name?: string, attributes = '', heading?: string): string {
  const id = name ?? /\bid ?[:=] ?"?([\w:.-]+)/.exec(attributes)?.[1];
  if (!heading) return id ? htmlLine(`<div id="${id}"></div>`) : '';
  const marks = [id && `#${id}`, /\bclass: ?part\b/.test(attributes) && '.part'].filter(Boolean);
  return marks.length > 0 ? `\n${heading} {${marks.join(' ')}}` : `\n${heading}`;
}
