import {
  type BookMetadata,
  checkCover,
  type ConversionLimits,
  convert,
  makeThumbnail,
  type Manuscript,
  ManuscriptError,
  readMetadata,
  type RefusalCode,
} from '@app/ebook';
import type { ConversionJob, ConvertedBook, ManuscriptBytes } from '../../domain/converter';

const JOBS = {
  async convert(job: ConversionJob, limits: ConversionLimits): Promise<ConvertedBook> {
    const { text, ...book } = await convert({
      ...job,
      manuscript: decoded(job.manuscript),
      limits,
    });
    return { ...book, plainText: Buffer.from(text) };
  },
  readMetadata: (
    manuscript: ManuscriptBytes,
    limits: ConversionLimits,
  ): Promise<Partial<BookMetadata>> => readMetadata(decoded(manuscript), limits),
  checkCover,
  thumbnail: async (cover: Uint8Array): Promise<Uint8Array> => (await makeThumbnail(cover)).bytes,
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface JobMessage {
  name: JobName;
  input: unknown;
  limits: ConversionLimits;
}

/** An error loses its class between threads, so a refusal travels as data. */
export type JobAnswer = { result: unknown } | { refusal: RefusalCode; message: string };

export default async function runJob({ name, input, limits }: JobMessage): Promise<JobAnswer> {
  try {
    return { result: await JOBS[name](input as never, limits) };
  } catch (error) {
    if (error instanceof ManuscriptError) return { refusal: error.code, message: error.message };
    throw error;
  }
}

function decoded(manuscript: ManuscriptBytes): Manuscript {
  if (manuscript.kind === 'file') return manuscript;
  const { bytes, encoding, format } = manuscript;
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(encoding);
  return { kind: 'text', text, format };
}
