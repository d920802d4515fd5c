import { inParts } from './long-paragraphs';
import type { PrintParagraph } from './print-book';

describe('a paragraph of many pages', () => {
  it('is cut between sentences, and loses nothing', () => {
    const text = 'The tide came in again. '.repeat(3000);
    const parts = inParts({ kind: 'paragraph', runs: [text] }) as PrintParagraph[];
    expect(parts.map(({ flush }) => flush)).toEqual([undefined, true, true, true]);
    expect(parts.every(({ runs }) => (runs[0] as string).startsWith('The tide'))).toBe(true);
    expect(parts.flatMap(({ runs }) => runs).join('')).toBe(text);
  });
});
