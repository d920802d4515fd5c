import fc from 'fast-check';
import { convertFile, type Sample } from './convert-file';
import { judge } from './judge';
import { mutate } from './mutate';
import { Random } from '../support/random';
import { builtInSamples } from './samples';
import { paragraph, run, wordFile } from '../support/word-file';

const SETTINGS = { seed: 4, numRuns: 20 };
const FORMATS = ['txt', 'md', 'html', 'docx', 'odt', 'rtf', 'epub', 'zip'];

async function expectNoFault(sample: Sample) {
  const verdict = await judge(sample);
  expect(verdict.outcome === 'fault' ? verdict.reason : '').toBe('');
}

describe('every reader', () => {
  let samples: Sample[];
  const samplesOf = (format: string) => samples.filter(({ name }) => name.endsWith(format));

  beforeAll(async () => {
    samples = await builtInSamples();
  });

  it.each(FORMATS)('makes a book of the undamaged %s samples', async (format) => {
    for (const sample of samplesOf(format)) {
      expect(await judge(sample)).toMatchObject({ outcome: 'book' });
    }
  });

  it.each(FORMATS)('ends a damaged %s file in a book or a named refusal', (format) =>
    fc.assert(
      fc.asyncProperty(fc.constantFrom(...samplesOf(format)), fc.nat(), (sample, seed) =>
        expectNoFault(mutate(sample, new Random(`${seed}`))),
      ),
      { ...SETTINGS, endOnFailure: true },
    ),
  );

  it('ends any bytes in a book or a named refusal', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom('', 'PK\x03\x04', '<html>', '{\\rtf1'),
        fc.uint8Array({ maxLength: 300 }),
        fc.constantFrom(...FORMATS),
        (start, rest, format) =>
          expectNoFault({
            name: `any.${format}`,
            bytes: Buffer.concat([Buffer.from(start), rest]),
          }),
      ),
      SETTINGS,
    ));
});

describe('no word is lost or moved', () => {
  type Wrap = (word: string) => string;
  const wordStyle =
    (style: string): Wrap =>
    (word) =>
      paragraph(run(word), `<w:pStyle w:val="${style}"/>`);
  const WRAPS: Record<string, Wrap[]> = {
    md: ['', '# ', '## ', '#### ', '> ', '- ', '  1. ', '    ', '<div>'].map(
      (mark) => (word) => `${mark}${word}\n\n`,
    ),
    html: [
      '<p>',
      '<h1>',
      '<h3>',
      '</h1>',
      '<br>',
      '<li>',
      '<ol>',
      '<dl><dt>',
      '<dd>',
      '<blockquote>',
      '<pre>',
      '<b>',
      '<div class=poem>',
      '<figcaption>',
      '<table><tr><td>',
      '<td>',
      '<hr>',
    ].map((tag) => (word) => `${tag}${word} `),
    docx: [
      'Normal',
      'Title',
      'Subtitle',
      'Heading1',
      'Heading3',
      'Quote',
      'Verse',
      'Code',
      'Caption',
      'SceneBreak',
    ].map(wordStyle),
  };

  it.each(Object.entries(WRAPS))('in any arrangement of %s', (format, wraps) =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...wraps), { minLength: 1, maxLength: 20, size: 'max' }),
        async (chosen) => {
          const words = chosen.map((_, index) => `word${index}`);
          const markup = chosen.map((wrap, index) => wrap(words[index])).join('');
          const bytes = format === 'docx' ? wordFile(markup) : Buffer.from(markup);
          const { text } = await convertFile({ name: `any.${format}`, bytes });
          expect(text.match(/word\d+/g)).toEqual(words);
        },
      ),
      SETTINGS,
    ),
  );
});
