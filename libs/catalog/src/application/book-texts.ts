import { BlobStore } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { BookContent } from '../domain/book-version';

const CACHED_CHARACTERS = 8_000_000;
/** Short, because another instance's erasure cannot reach into this cache. */
const CACHED_MS = 30_000;

/** Gives a version's text, wherever it is kept. A blob never changes, so caching it is safe. */
@Injectable()
export class BookTexts {
  private readonly cache = new LRUCache<string, string>({
    maxSize: CACHED_CHARACTERS,
    sizeCalculation: (text) => text.length + 1,
    ttl: CACHED_MS,
    ttlAutopurge: true,
  });

  constructor(private readonly blobs: BlobStore) {}

  async of({ text }: BookContent): Promise<string> {
    if (typeof text === 'string') return text;
    const cached = this.cache.get(text.key);
    if (cached !== undefined) return cached;
    const content = (await this.blobs.get(text.key)).toString(text.encoding);
    this.cache.set(text.key, content);
    return content;
  }

  forgetAll(): void {
    this.cache.clear();
  }
}
