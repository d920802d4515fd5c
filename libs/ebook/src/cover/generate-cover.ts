import type { EncodedImage } from '../model/conversion';
import type { BookMetadata } from '../model/document';
import type { Warnings } from '../model/warnings';
import { ARTWORK_HEIGHT } from './design/artwork';
import { chooseDesign } from './design/choose-design';
import { letteringPanel } from './design/lettering';
import { encodePng, packRows } from './drawing/png';
import { Rasterizer } from './drawing/rasterizer';
import { packedArtwork } from './packed-artwork';

const HEIGHT = 1800;
const LETTERING_HEIGHT = HEIGHT - ARTWORK_HEIGHT;

/** Serves every cover, between two awaits: new ones would pile up faster than they are collected. */
const letteringRasterizer = new Rasterizer(LETTERING_HEIGHT);

/**
 * The design as the PNG inside a book. Every publication without a cover waits for this, so it
 * does not go through SVG and sharp: docs/covers.md says why.
 */
export async function generateCover(
  metadata: BookMetadata,
  warnings: Warnings,
): Promise<EncodedImage> {
  const design = chooseDesign(metadata);
  const panel = await letteringPanel(metadata, design.title, LETTERING_HEIGHT, warnings);
  const lettering = packRows(letteringRasterizer.render(panel), { repeats: false });
  const { head, foot } = packedArtwork(design.motif, design.variant);
  const bytes = encodePng([...head, lettering, ...foot], design.colours);
  return { bytes, mediaType: 'image/png' };
}
