const PICTURE = /^(?:\x89PNG|\xff\xd8\xff|GIF8|RIFF[^]{4}WEBP)/;

/** A file that a manuscript names as its cover may be a PDF or a placeholder, which must not stop the book. */
export function asCover(bytes: Uint8Array | undefined): Uint8Array | undefined {
  return bytes && PICTURE.test(Buffer.from(bytes.subarray(0, 12)).toString('latin1'))
    ? bytes
    : undefined;
}
