import { htmlLine } from './leanpub';

const TABLE_CAPTION = /(?<=\|[ \t]*\n\n?)(?:Table)?: (.+?)(?: ?\{([^{}\n]*)\})?[ \t]*$/gm;
/** A term of one line, then definitions that each open with a colon and go on in indented lines. */
const DEFINITION =
  /(?<=\n\n|^\n?)(?![\s>#:<|])(.{1,200})\n\n?((?::[ \t]+\S.*(?:\n|$)(?:\n?(?: {2}|\t).*(?:\n|$)){0,100}\n?){1,20})/g;

/** Rewrites the table captions and definition lists that pandoc, Leanpub and kramdown share. */
export function withPandocBlocks(text: string): string {
  if (!/^(?:Table)?:[ \t]/m.test(text)) return text;
  return text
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
