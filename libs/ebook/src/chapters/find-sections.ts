import type { SectionRole } from '../model/document';
import type { ReadContext } from '../model/reader';
import type { FoundHeading, HeadingText, ParagraphEvidence } from './evidence';

export type { FoundHeading, HeadingText, ParagraphEvidence } from './evidence';

const LABEL = /^((?:chapter|part|book) \w+[.:]?)\s*(.*)$/is;

/** The headings of a manuscript that does not mark them, in order. */
export function findHeadings(
  paragraphs: ParagraphEvidence[],
  context: Pick<ReadContext, 'submitted'>,
): FoundHeading[] {
  return paragraphs.flatMap(({ text }, index) =>
    text.length < 80 && text !== context.submitted.title && LABEL.test(text)
      ? [{ index, span: 1, depth: 0, role: 'chapter' as const, ...splitHeading(text) }]
      : [],
  );
}

/** Both parts are stretches of the text, with white space collapsed. */
export function splitHeading(text: string): HeadingText {
  const match = LABEL.exec(text);
  return match ? { label: match[1], title: match[2] || undefined } : { title: text };
}

export function guessRole(text: string): Exclude<SectionRole, 'subsection'> {
  return /^(part|book) /i.test(text) ? 'part' : 'chapter';
}
