import { isPassage, type NormalizedBlock } from './passage';

/** A Project Gutenberg file wraps the book in a header and a licence. Either may be empty. */
export type GutenbergParts = Record<'header' | 'body' | 'licence', NormalizedBlock[]>;

const LONGEST_HEADER = 200;
const LONGEST_LICENCE = 400;

const START =
  /\*{3} ?START OF (?:THE|THIS) (?:COPYRIGHTED )?PROJECT GUTENBERG|^\*?END\*? ?THE SMALL PRINT/im;
const CREDITS =
  /^(?:Produced by|Transcribed (?:from|by)|(?:This )?e-?(?:text|book) (?:was )?(?:prepared|produced))/i;
const END =
  /^(?:\*{3} ?END OF (?:THE|THIS) (?:COPYRIGHTED )?|End of (?:the |this )?)PROJECT GUTENBERG/i;

export function splitGutenbergParts(items: NormalizedBlock[]): GutenbergParts {
  const matches = (pattern: RegExp) => (item: NormalizedBlock | undefined) =>
    isPassage(item) && pattern.test(item.text);
  let start = items.slice(0, LONGEST_HEADER).findIndex(matches(START)) + 1;
  // The mark runs over two lines where the title is long.
  if (start > 0 && !matches(/\*$/)(items[start - 1]) && matches(/\*{3}$/)(items[start])) start++;
  if (start > 0 && matches(CREDITS)(items[start])) {
    const limit = ++start + 8;
    for (let line = items[start]; start < limit && isPassage(line); line = items[++start]) {
      if (line.blankBefore > 0 || line.spaceBefore > 0 || line.role !== 'body') break;
    }
  }
  const tailStart = Math.max(start, items.length - LONGEST_LICENCE);
  const inTail = items.slice(tailStart).findIndex(matches(END));
  const end = inTail < 0 ? items.length : tailStart + inTail;
  return {
    header: items.slice(0, start),
    body: items.slice(start, end),
    licence: items.slice(end),
  };
}
