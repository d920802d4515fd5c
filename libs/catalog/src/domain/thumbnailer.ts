export abstract class Thumbnailer {
  /** A small JPEG or PNG of a cover. */
  abstract shrink(cover: Uint8Array): Promise<Uint8Array>;
}
