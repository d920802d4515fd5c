/** A Project Gutenberg file wraps the book in a header and a licence. Either may be empty. */
export interface GutenbergParts {
  header: string;
  body: string;
  licence: string;
}

const LONGEST_HEADER = 30_000;
const LONGEST_LICENCE = 40_000;

const START =
  /^ ?\*{3} ?START OF (?:THE|THIS) (?:COPYRIGHTED )?PROJECT GUTENBERG[^*]{0,400}\*{3}.*|^\*END\*? ?THE SMALL PRINT.*/im;
const CREDITS =
  /^\s{0,40}(?:Produced by|Transcribed (?:from|by)|(?:This )?e-?(?:text|book) (?:was )?(?:prepared|produced))(?:.+\n?){1,8}/i;
const END =
  /^ {0,8}(?:\*{3} ?END OF (?:THE|THIS) (?:COPYRIGHTED )?|End of (?:the |this )?)PROJECT GUTENBERG/im;

export function openEnvelope(text: string): GutenbergParts {
  const start = START.exec(text.slice(0, LONGEST_HEADER));
  let bodyStart = start ? start.index + start[0].length : 0;
  if (start) bodyStart += CREDITS.exec(text.slice(bodyStart, bodyStart + 1000))?.[0].length ?? 0;
  const tailStart = Math.max(bodyStart, text.length - LONGEST_LICENCE);
  const end = text.slice(tailStart).search(END);
  const bodyEnd = end < 0 ? text.length : tailStart + end;
  return {
    header: text.slice(0, bodyStart),
    body: text.slice(bodyStart, bodyEnd),
    licence: text.slice(bodyEnd),
  };
}
