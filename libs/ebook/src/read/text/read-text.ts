import type { ReadContext } from '../../model/reader';
import type { SourceDocument, SourceParagraph } from '../../model/source/blocks';
import { type Run, splitLines } from '../../model/source/runs';
import { withPlainLineEnds } from '../../support/encoding/decode-text';
import { hasMarks, runsOf } from '../../support/inline-marks';
import { longItalics } from '../../support/long-italics';
import { withRuby } from '../ruby-notation';
import { findHeadingMarks } from './marked-headings';
import { usesStyleTags, withStyleTags } from './style-tags';
import { toTypedParagraphs, type TypedParagraph } from './typed-paragraphs';
import { withoutParagraphs } from './without-paragraphs';

// eslint-disable-next-line no-control-regex
const UNUSUAL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffd]/g;
const REPLACEMENTS: Record<string, string> = {
  '\v': '\n',
  '\u2028': '\n',
  '\u2029': '\n\n',
  '\x85': '\n',
  '\ufeff': '',
  '\ufffd': '\ufffd',
};
const CHARACTERS_PER_PARAGRAPH = 250;
const COLUMNS_PER_EM = 2;
/** Even two spaces before every line set a paragraph off, so they count as a full indent. */
const LEAST_BLOCK_INDENT = 2;
const MOST_LINES_IN_ITALICS = 40;

export function readText(text: string, context: ReadContext): SourceDocument {
  const wanted = text.slice(0, (context.paragraphLimit ?? Infinity) * CHARACTERS_PER_PARAGRAPH);
  const typed = toTypedParagraphs(withoutControls(withPlainLineEnds(wanted), context));
  const blocks = typed.map(toParagraph);
  continueItalics(typed, blocks);
  for (const [at, marked] of longItalics(typed.map(({ text }) => text)))
    blocks[at].runs = runsOf(marked);
  if (usesStyleTags(wanted)) for (const block of blocks) block.runs = withStyleTags(block.runs);
  const marks = findHeadingMarks(typed);
  for (const [index, { level, text: heading }] of marks) {
    Object.assign(blocks[index], { role: 'heading', level, runs: runsOf(heading) });
  }
  if (wanted.includes('《')) for (const block of blocks) block.runs = withRuby(block.runs);
  return {
    blocks,
    metadata: {},
    notes: new Map(),
    images: new Map(),
    inferFromLayout: true,
    onlyMarkedHeadings: marks.size > 1,
    textWithout: (omitted) =>
      withoutParagraphs(
        text,
        typed.map((paragraph, at) => ({
          text: paragraph.text,
          isOmitted: omitted.has(blocks[at]),
        })),
      ),
  };
}

/** A form feed stays, at the start of a line, as the sign of a new page. */
function withoutControls(text: string, { warnings }: ReadContext): string {
  return text.replace(UNUSUAL, (character, at: number) => {
    if (character === '\ufffd') {
      warnings.add(
        'UNREADABLE_CHARACTERS',
        'Some characters were damaged in the file and show as \ufffd. Search the manuscript for them, and save it as UTF-8.',
      );
    }
    if (character === '\f') return at === 0 || text[at - 1] === '\n' ? '\f' : '\n\f';
    return REPLACEMENTS[character] ?? ' ';
  });
}

function toParagraph(typed: TypedParagraph): SourceParagraph {
  const { text, laterIndent = 0, centered, underline, blankBefore, pageBreakBefore } = typed;
  const first = Math.max(typed.indent, 0) / COLUMNS_PER_EM;
  const later = Math.max(laterIndent, 0) / COLUMNS_PER_EM;
  const shared = Math.min(first, later);
  const isSetIn = shared * COLUMNS_PER_EM >= LEAST_BLOCK_INDENT && first >= later;
  return {
    kind: 'paragraph',
    runs: runsOf(text),
    role: 'body',
    align: centered || isPictureNote(text) ? 'center' : undefined,
    indent: isSetIn ? Math.max(shared, LEAST_BLOCK_INDENT) : shared,
    firstLineIndent: first - later,
    blankBefore,
    pageBreakBefore,
    underline,
  };
}

function isPictureNote(text: string): boolean {
  return text[0] === '[' && /^\[(?:Illustration|Picture)/.test(text);
}

/** Italics may open on one line of a stanza and close on a later one. */
function continueItalics(typed: TypedParagraph[], blocks: SourceParagraph[]): void {
  const hasOpenMark = ({ atom }: Run): boolean => typeof atom === 'string' && hasMarks(atom);
  for (let start = 0; start < typed.length; start++) {
    if (typed[start + 1]?.blankBefore !== 0 || !blocks[start].runs.some(hasOpenMark)) continue;
    let end = start + 1;
    while (typed[end]?.blankBefore === 0 && end - start < MOST_LINES_IN_ITALICS) end++;
    const lines = typed.slice(start, end).map(({ text }) => text);
    for (const runs of splitLines(runsOf(lines.join('\n')))) blocks[start++].runs = runs;
    start--;
  }
}
