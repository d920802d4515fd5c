import { makePaperback } from '../../../make-paperback';
import type { PaperbackInput } from '../../../model/conversion';
import type { BookDocument } from '../../../model/document';
import { DEFAULT_LIMITS } from '../../../model/limits';
import { Warnings } from '../../../model/warnings';
import { DOT, IDENTIFIER, METADATA, MODIFIED_AT } from '../../../testing/books';
import { writePaperback } from '../write-paperback';
import { openPdf, type PrintedPage } from './opened-pdf';

const SENTENCES = [
  'The harbour lay under an extraordinary stillness that morning.',
  'Nobody had thought it necessary to inform the lighthouse keeper.',
  'A gull went over.',
  'By afternoon the circumstances were understood throughout the neighbourhood.',
  'She counted the boats again, and again there was one too few.',
];

/** Paragraphs of uneven length, each from "Alpha" to "omega." so that its lines can be told apart. */
export function prose(paragraphs: number): string {
  return Array.from({ length: paragraphs }, (_, at) => {
    const sentences = Array.from({ length: 2 + ((at * 7) % 6) }, (_, n) => SENTENCES[(at + n) % 5]);
    return `Alpha said so. ${sentences.join(' ')} It was omega.`;
  }).join('\n\n');
}

export function print(markdown: string, { metadata, ...input }: Partial<PaperbackInput> = {}) {
  return makePaperback({
    manuscript: { kind: 'text', text: markdown, format: 'markdown' },
    metadata: { ...METADATA, ...metadata },
    identifier: IDENTIFIER,
    modifiedAt: MODIFIED_AT,
    limits: DEFAULT_LIMITS,
    print: {},
    ...input,
  });
}

export async function printed(markdown: string, input?: Partial<PaperbackInput>) {
  const paperback = await print(markdown, input);
  const warned = (code: string): string =>
    paperback.report.warnings
      .flatMap((each) => (each.code === code ? each.message : []))
      .join('\n');
  return { ...paperback, ...lookUp(await openPdf(paperback.interior)), warned };
}

/** Writes a document. The image key "dot" has a picture. */
export function printDocument(document: Partial<BookDocument>, input?: Partial<PaperbackInput>) {
  const images = new Map([['dot', { bytes: DOT.bytes, name: 'dot' }]]);
  return writePaperback(
    {
      document: { metadata: {}, sections: [], notes: new Map(), ...document, images },
      metadata: METADATA,
      front: { metadata: METADATA },
      drawImage: () => Promise.resolve(DOT),
    },
    { print: {}, limits: DEFAULT_LIMITS, ...input },
    new Warnings(),
  );
}

export function lookUp(pages: PrintedPage[]) {
  const pageWith = (words: string): PrintedPage => {
    const page = pages.findLast(({ text }) => text.includes(words));
    if (!page) throw new Error(`No page has "${words}"`);
    return page;
  };
  const lineWith = (words: string) =>
    pageWith(words).lines.filter(({ text }) => text.includes(words))[0];
  return { pages, pageWith, lineWith, text: pages.map(({ text }) => text).join('\n') };
}
