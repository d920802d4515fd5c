import type { AddedPages, Correction } from '@app/ebook';
import { BlobStore } from '@app/platform';
import { Injectable } from '@nestjs/common';

/** The fields that can outgrow a row or a message, and so are kept as files of JSON. */
export interface LongFields {
  corrections?: Correction[];
  pages?: AddedPages;
}

@Injectable()
export class StoredFields {
  constructor(private readonly blobs: BlobStore) {}

  async of({
    files,
  }: {
    files?: Partial<Record<keyof LongFields, string | null>>;
  }): Promise<LongFields> {
    const [corrections, pages] = await Promise.all([
      this.read<Correction[]>(files?.corrections),
      this.read<AddedPages>(files?.pages),
    ]);
    return { corrections, pages };
  }

  private async read<Value>(key: string | null | undefined): Promise<Value | undefined> {
    return key ? (JSON.parse((await this.blobs.get(key)).toString()) as Value) : undefined;
  }
}
