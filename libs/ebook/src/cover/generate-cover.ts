import type { EncodedImage } from '../model/conversion';
import type { BookMetadata } from '../model/document';
import type { Warnings } from '../model/warnings';
import { type Artwork, ARTWORK_HEIGHT, drawArtwork } from './design/artwork';
import { chooseDesign, type Design } from './design/choose-design';
import { letteringPanel } from './design/lettering';
import type { Panel } from './drawing/panel';
import { encodePng, type PackedPanel, packRows } from './drawing/png';
import { Rasterizer } from './drawing/rasterizer';

const HEIGHT = 1800;
const LETTERING_HEIGHT = HEIGHT - ARTWORK_HEIGHT;

/** Serves every cover, between two awaits: new ones would pile up faster than they are collected. */
const letteringRasterizer = new Rasterizer(LETTERING_HEIGHT);
/** Bounded by the motifs and their variants, at some tens of kilobytes each. */
const packedArtwork = new Map<string, Artwork<PackedPanel>>();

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
  const { head, foot } = packArtwork(design);
  const bytes = encodePng([...head, lettering, ...foot], design.colours);
  return { bytes, mediaType: 'image/png' };
}

function packArtwork({ motif, variant }: Design): Artwork<PackedPanel> {
  const key = `${motif} ${variant}`;
  const known = packedArtwork.get(key);
  if (known) return known;
  const { head, foot } = drawArtwork(motif, variant);
  // A pattern stands at both ends.
  const packed = new Map([...new Set([...head, ...foot])].map((panel) => [panel, pack(panel)]));
  const packedAll = (panels: Panel[]): PackedPanel[] =>
    panels.flatMap((panel) => packed.get(panel) ?? []);
  const artwork = { head: packedAll(head), foot: packedAll(foot) };
  packedArtwork.set(key, artwork);
  return artwork;
}

function pack(panel: Panel): PackedPanel {
  return packRows(new Rasterizer(panel.height).render(panel), { repeats: true });
}
