import fc from 'fast-check';
import { FORMATS, structure } from './testing/shorthand';

const piece = fc.constantFrom(
  '@',
  '@@',
  '@|* * *|@',
  '@|❦|@',
  '“Is it gone?”|“It is.”',
  '“Wait—” / “No.”',
  '@|The tide is out, the boats lie low, / And all the gulls have gone; / There is no other way to go / But on.|@',
  'She waited.',
);
const titles = ['Salt', 'The Iron Gate', 'X-Ray Weather', 'Tar', 'Open Water'];
const numberings: ((at: number) => string)[] = [
  (at) => `Chapter ${at + 1}`,
  (at) => `Chapter ${at + 1}: ${titles[at]}`,
  (at) => `CHAPTER ${['I', 'II', 'III', 'IV', 'V'][at]}|${titles[at].toUpperCase()}`,
  (at) => titles[at].toUpperCase(),
  (at) => `# ${titles[at]}`,
  (at) => `# Chapter ${at + 1}`,
];
const manuscript = fc
  .record({
    title: fc.constantFrom(
      '',
      'The Glass Weir|by Ida Marsh',
      'The Glass Weir|A Novel|von Ida Marsh',
    ),
    front: fc.subarray([
      'Copyright © 2021 Ida Marsh. All rights reserved.',
      'For Jo',
      '“All water is one water.”|— Ida Marsh',
    ]),
    heading: fc.constantFrom(...numberings),
    chapters: fc.array(fc.array(piece, { maxLength: 3 }), { minLength: 3, maxLength: 5 }),
  })
  .map(({ title, front, heading, chapters }) =>
    [title, ...front, ...chapters.flatMap((pieces, at) => [heading(at), '@', ...pieces])]
      .filter(Boolean)
      .join('|'),
  );

describe('the same paragraphs', () => {
  it('give the same book in every format', () => {
    fc.assert(
      fc.property(manuscript, (shorthand) => {
        const [first, ...others] = [...FORMATS, 'odt' as const, 'rtf' as const].map((format) => {
          const { document, outline, warnings } = structure(format, shorthand);
          const { title, subtitle, author } = document.metadata;
          return { title, subtitle, author, sections: document.sections, outline, warnings };
        });
        expect(
          first.outline.filter(({ role }) => role === 'chapter').length,
        ).toBeGreaterThanOrEqual(3);
        for (const other of others) expect(other).toEqual(first);
      }),
      { seed: 7, numRuns: 60 },
    );
  });
});
