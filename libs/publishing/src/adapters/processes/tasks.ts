import { readFileSync } from 'node:fs';
import type { StoreCoverSource } from '@app/catalog';
import {
  type BookMetadata,
  type ChapterSummary,
  checkCover,
  type ConversionInput,
  type ConversionLimits,
  convert,
  makePaperback,
  makeSample,
  makeStoreCover,
  makeThumbnail,
  type Manuscript,
  type Paperback,
  readMetadata,
  summarizeChapters,
} from '@app/ebook';
import type { FileContent } from '@app/platform';
import type {
  ConversionJob,
  ConvertedBook,
  ManuscriptBytes,
  PaperbackJob,
} from '../../domain/converter';

/** All that a conversion process can be asked to do. */
export const TASKS = {
  async convert(job: ConversionJob, limits: ConversionLimits): Promise<ConvertedBook> {
    const { text, ...book } = await convert(inputOf(job, limits));
    return { ...book, plainText: Buffer.from(text) };
  },

  paperback(
    job: PaperbackJob & { fontFolders: readonly string[] },
    limits: ConversionLimits,
  ): Promise<Paperback> {
    return makePaperback({
      ...inputOf(job, limits),
      print: job.print,
      fontFolders: job.fontFolders,
    });
  },

  readMetadata(
    manuscript: ManuscriptBytes,
    limits: ConversionLimits,
  ): Promise<Partial<BookMetadata>> {
    return readMetadata(decoded(manuscript), limits);
  },

  checkCover(cover: FileContent, limits: ConversionLimits): Promise<void> {
    return checkCover(bytesOf(cover), limits);
  },

  async thumbnail(cover: Uint8Array): Promise<Uint8Array> {
    return (await makeThumbnail(cover)).bytes;
  },

  async storeCover(source: StoreCoverSource, limits: ConversionLimits): Promise<Uint8Array> {
    const loaded = 'image' in source ? { image: bytesOf(source.image) } : source;
    return (await makeStoreCover(loaded, limits)).bytes;
  },

  sample(
    { epub, buyUrl }: { epub: FileContent; buyUrl?: string },
    limits: ConversionLimits,
  ): Promise<Uint8Array> {
    return makeSample(bytesOf(epub), { buyUrl, limits });
  },

  async summarizeChapters(epub: FileContent, limits: ConversionLimits): Promise<ChapterSummary[]> {
    return summarizeChapters(bytesOf(epub), limits);
  },
};

function bytesOf(content: FileContent): Uint8Array {
  return 'path' in content ? readFileSync(content.path) : content;
}

function inputOf(job: ConversionJob, limits: ConversionLimits): ConversionInput {
  const { manuscript, cover } = job;
  return { ...job, manuscript: decoded(manuscript), cover: cover && bytesOf(cover), limits };
}

function decoded(manuscript: ManuscriptBytes): Manuscript {
  const bytes = bytesOf(manuscript.bytes);
  if (manuscript.kind === 'file') return { ...manuscript, bytes };
  const { encoding, format } = manuscript;
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(encoding);
  return { kind: 'text', text, format };
}
