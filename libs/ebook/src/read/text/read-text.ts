import { findOutline, type Outline } from '../../structure/headings/find-sections';
import type { BookDocument, Section } from '../../model/document';
import type { ReadContext } from '../../model/reader';
import { habitsOf, toBlocks } from './blocks/to-blocks';
import { withPlainLineEnds } from '../../support/encoding/decode-text';
import { openEnvelope } from './gutenberg';
import { toPassages, type Passage } from './layout/passages';
import { markedHeadings } from './marked-headings';
import { readFields, readTitleLines } from './title-lines';
import { toSections } from './to-sections';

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
/** About 15,000 words. A shorter text may well be one story. */
const LONGEST_UNDIVIDED = 90_000;

export function readText(text: string, context: ReadContext): BookDocument {
  const { header, body, licence } = openEnvelope(withoutControls(withPlainLineEnds(text), context));
  const passages = toPassages(body);
  const fields = readFields(header, body);
  const known = { ...fields, ...withoutUndefined(context.submitted) };
  const titleLines = readTitleLines(passages, known);
  const outline = outlineOf(passages, { ...titleLines.named, ...known });
  warnAboutOutline(outline, body, context);
  return {
    metadata: { ...titleLines.named, ...fields },
    sections: [
      ...notice('frontmatter', 'Project Gutenberg Notice', header),
      ...toSections(passages, outline, titleLines.count),
      ...notice('backmatter', 'Project Gutenberg License', licence),
    ],
    notes: new Map(),
    images: new Map(),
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

function withoutUndefined(submitted: ReadContext['submitted']): ReadContext['submitted'] {
  return Object.fromEntries(Object.entries(submitted).filter(([, value]) => value));
}

/** Two marks or more are the whole outline. A single one adds to what is found. */
function outlineOf(passages: Passage[], submitted: ReadContext['submitted']): Outline {
  const marked = markedHeadings(passages);
  if (marked.length > 1) return { headings: marked, skips: [] };
  const outline = findOutline(passages, { submitted });
  const [mark] = marked;
  const isFound = outline.headings.some(
    ({ index, span, minor }) => !minor && mark?.index >= index && mark.index < index + span,
  );
  if (!mark || isFound || (mark.index === 0 && outline.headings.length > 0)) return outline;
  const before = outline.headings.filter(({ index, span }) => index + span <= mark.index);
  const depth = before.findLast(({ role }) => role === 'chapter')?.depth ?? 0;
  const after = outline.headings.filter(({ index }) => index > mark.index);
  return { ...outline, headings: [...before, { ...mark, depth }, ...after] };
}

function notice(role: Section['role'], title: string, text: string): Section[] {
  const passages = toPassages(text);
  if (passages.length === 0) return [];
  return [{ role, title: [title], blocks: toBlocks(passages, habitsOf(passages)), children: [] }];
}

function warnAboutOutline(
  { headings, skips }: Outline,
  body: string,
  { warnings }: ReadContext,
): void {
  if (body.length > LONGEST_UNDIVIDED && headings.every(({ minor }) => minor)) {
    warnings.add(
      'NO_CHAPTERS_FOUND',
      'No chapter headings were found, so the book has a single entry in its contents. To make chapters, start each heading with "# ".',
    );
  }
  for (const [before, after] of skips) {
    warnings.add(
      'CHAPTER_NUMBER_SKIPPED',
      `"${before}" is followed by "${after}". Check for a missing chapter, a mistyped number, or a heading that is not on a line of its own.`,
    );
  }
}
