import { htmlLine } from './leanpub';

const TABLE_CAPTION = /(?<=\|[ \t]*\n\n?)(?:Table)?: (.+?)(?: ?\{([^{}\n]*)\})?[ \t]*$/gm;
/** A term of one line, then definitions that each open with a colon and go on in indented lines. */
const DEFINITION =
  /(?<=\n\n|^\n?)(?![\s>#:<|])(.{1,200})\n\n?((?::[ \t]+\S.*(?:\n|$)(?:\n?(?: {2}|\t).*(?:\n|$)){0,100}\n?){1,20})/g;

/** Lines that open with a bar and, unlike a table's, have no other. */
const LINE_BLOCK = /(?<=\n\n|^\n?)(?:\|(?: [^|\n]*)?(?:\n|$)){2,}/g;

/** Rewrites pandoc's verse, and the table captions and definition lists that it shares with Leanpub. */
export function withPandocBlocks(text: string): string {
  if (!/^(?:(?:Table)?:|\|)[ \t]/m.test(text)) return text;
  return text
    .replace(LINE_BLOCK, asVerse)
    .replace(TABLE_CAPTION, (_, words: string, attributes = '') => {
      const id = /#([\w:.-]+)/.exec(attributes as string)?.[1];
      return `\n<span${id ? ` id="${id}"` : ''}></span>*${words.replaceAll('*', '')}*`;
    })
    .replace(DEFINITION, (_, term: string, rest: string) => {
      const definitions = rest.split(/^:[ \t]+/m).slice(1);
      const items = definitions.map(
        (one) =>
          `${htmlLine('<dd>')}\n${one.replace(/^(?: {2,4}|\t)/gm, '')}\n${htmlLine('</dd>')}`,
      );
      return `<dl><dt>\n\n${term}\n${htmlLine('</dt>')}${items.join('')}</dl>\n\n`;
    });
}

function asVerse(block: string): string {
  const stanzas = block
    .trimEnd()
    .replace(/^\| ?( *)/gm, (_, indent: string) => '\u00a0'.repeat(indent.length))
    .split(/\n{2,}/)
    .map((stanza) => stanza.replace(/\s*\n/g, '\\\n'));
  return `<div class="verse">\n\n${stanzas.join('\n\n')}\n${htmlLine('</div>')}`;
}
