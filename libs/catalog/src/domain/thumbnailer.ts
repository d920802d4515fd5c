export const THUMBNAIL_TYPE = 'image/jpeg';

export abstract class Thumbnailer {
  /** A small JPEG of a cover. */
  abstract shrink(cover: Uint8Array): Promise<Uint8Array>;
}
