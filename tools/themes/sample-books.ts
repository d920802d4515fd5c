import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import sharp from 'sharp';
import {
  type ConversionInput,
  convert,
  DEFAULT_LIMITS,
  type ThemeName,
} from '../../libs/ebook/src';
import { PROJECT_ROOT } from '../support/programs';

export const SAMPLES = ['fiction', 'verse', 'technical', 'right-to-left'] as const;
export type Sample = (typeof SAMPLES)[number];

const CURVE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="480" height="160"><path d="M0 80Q60 -40 120 80T240 80T360 80T480 80" fill="none" stroke="#000" stroke-width="3"/></svg>';

const FICTION: Partial<ConversionInput> = {
  metadata: {
    seriesNumber: 2,
    publisher: 'Quayside Press',
    rights: 'Copyright © Maren Holt. All rights reserved.',
    isbn: '978-0-306-40615-7',
    keywords: ['lighthouses', 'letters'],
    contributors: [{ name: 'Tomas Reed', role: 'illustrator' }],
  },
  pages: {
    dedication: 'For Ilse,\nwho kept the lamp lit',
    epigraph: 'Every harbour is a promise that somebody made to the sea.\n— An old chart',
    acknowledgments: 'My thanks to the pilots, who answered every question twice.',
    aboutAuthor: 'Maren Holt lives within sound of a foghorn.',
    alsoBy: '- _The Salt Stair_\n- _Nine Fridays_',
  },
};

/** One of the books in `books/`, as an EPUB. */
export async function sampleBook(sample: Sample, theme: ThemeName): Promise<Uint8Array> {
  const format = sample === 'verse' ? 'html' : 'markdown';
  const file = join(
    PROJECT_ROOT,
    'tools/themes/books',
    `${sample}.${format === 'html' ? 'html' : 'md'}`,
  );
  const curve = await sharp(Buffer.from(CURVE)).png().toBuffer();
  const source = await readFile(file, 'utf8');
  const text = source.replace('curve.png', `data:image/png;base64,${curve.toString('base64')}`);
  const { epub } = await convert({
    manuscript: { kind: 'text', format, text },
    metadata: {},
    theme,
    identifier: 'urn:uuid:00000000-0000-4000-8000-000000000000',
    modifiedAt: new Date('2026-01-01T00:00:00Z'),
    limits: DEFAULT_LIMITS,
    ...(sample === 'fiction' && FICTION),
  });
  return epub;
}

/** The path of the first page of the manuscript, or added page, whose markup holds this text. */
export function fileHolding(epub: Uint8Array, text: string): string {
  const found = Object.entries(unzipSync(epub)).find(
    ([path, bytes]) => /-\d+\.xhtml$/.test(path) && strFromU8(bytes).includes(text),
  );
  if (!found) throw new Error(`No page holds "${text}"`);
  return found[0];
}
