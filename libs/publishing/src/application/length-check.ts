import type { BookContent } from '@app/catalog';
import type { Warning } from '@app/ebook';
import { BlobStore, checksumInKey, isOutage } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { type ConvertedBook, Converter } from '../domain/converter';

/** Below this share of the earlier words, the wrong file is likelier than an edit. */
const MUCH_SHORTER = 0.75;
/** Bytes only approximate words, so books are counted well before that share. */
const WORTH_COUNTING = 0.9;

/** Warns of a new version that is much shorter than the one that it builds on. */
@Injectable()
export class LengthCheck {
  constructor(
    private readonly converter: Converter,
    private readonly blobs: BlobStore,
  ) {}

  async warningsFor(
    base: BookContent | undefined,
    next: ConvertedBook,
    signal?: AbortSignal,
  ): Promise<Warning[]> {
    if (!base || next.plainText.length >= bytesOf(base.text) * WORTH_COUNTING) return [];
    let before: number, after: number;
    try {
      before = await this.wordsBefore(base, signal);
      after = await this.wordsIn(next.epub, signal);
    } catch (error) {
      if (isOutage(error) || signal?.aborted) throw error;
      // A lost or unreadable version must not block the new one that replaces it.
      return [];
    }
    if (after >= before * MUCH_SHORTER) return [];
    const [has, had] = [after, before].map((words) => words.toLocaleString('en'));
    const message = `This version has ${has} words, and the one before it has ${had}. Check that it is the whole book.`;
    return [{ code: 'MUCH_SHORTER', message }];
  }

  private async wordsBefore({ files, text }: BookContent, signal?: AbortSignal): Promise<number> {
    // A row of the earlier Java service has only its text.
    if (!files) return typeof text === 'string' ? (text.match(/\S+/g)?.length ?? 0) : 0;
    return this.wordsIn(await this.blobs.get(files.epub.key), signal);
  }

  private async wordsIn(epub: Uint8Array, signal?: AbortSignal): Promise<number> {
    const chapters = await this.converter.summarizeChapters(epub, signal);
    return chapters.reduce((sum, { words }) => sum + words, 0);
  }
}

/** The first release's keys do not hold a size. */
function bytesOf(text: BookContent['text']): number {
  if (typeof text === 'string') return Buffer.byteLength(text);
  return checksumInKey(text.key)?.size ?? Infinity;
}
