import { unzipSync } from 'fflate';

export type Bytes = Uint8Array<ArrayBuffer>;

/** A ZIP file whose entries are unpacked only when they are asked for. */
export class Archive {
  private readonly sizes = new Map<string, number>();

  constructor(private readonly zip: Uint8Array) {
    unzipSync(zip, {
      filter: ({ name, originalSize }) => {
        this.sizes.set(name, originalSize);
        return false;
      },
    });
  }

  sizeOf(path: string): number | undefined {
    return this.sizes.get(path);
  }

  bytes(path: string): Bytes | undefined {
    if (!this.sizes.has(path)) return undefined;
    return unzipSync(this.zip, { filter: ({ name }) => name === path })[path];
  }

  text(path: string): string {
    const bytes = this.bytes(path) ?? new Uint8Array();
    const utf16 = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]];
    return new TextDecoder(utf16 ?? 'utf-8').decode(bytes);
  }

  /** A file that is missing reads as an empty document. */
  xml(path: string): Document {
    return new DOMParser().parseFromString(this.text(path) || '<none/>', 'application/xml');
  }
}
