import type { Metadata, Sharp } from 'sharp';

/** A picture in any format that can be drawn. */
export interface Picture {
  /** In pixels, as stored: before any turn that the camera asks for. */
  width: number;
  height: number;
  kind: 'photograph' | 'lossless' | 'vector';
  /** Only of the formats that sharp reads itself. */
  header?: Metadata;
  /** Throws if the picture turns out to be damaged. */
  open(): Promise<Sharp>;
}
