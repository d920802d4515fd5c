import type { BookMetadata } from '../model/document';
import type { Warnings } from '../model/warnings';
import { ARTWORK_HEIGHT, drawArtwork, isScene } from './design/artwork';
import { chooseDesign } from './design/choose-design';
import { letteringPanel } from './design/lettering';
import { WIDTH } from './drawing/panel';
import { toSvg } from './drawing/svg';

/** On a squat cover the artwork is cropped to leave the lettering this much. */
const LEAST_LETTERING_HEIGHT = 940;

/** The generated cover as an SVG without fonts, `aspect` times as high as it is wide. */
export async function vectorCover(
  metadata: BookMetadata,
  aspect: number,
  warnings?: Warnings,
): Promise<string> {
  const { motif, variant, colours, title } = chooseDesign(metadata);
  const height = Math.round(WIDTH * aspect);
  const letteringHeight = Math.max(height - ARTWORK_HEIGHT, LEAST_LETTERING_HEIGHT);
  const lettering = await letteringPanel(metadata, title, letteringHeight, warnings);
  const { head, foot } = drawArtwork(motif, variant);
  const cropped = ARTWORK_HEIGHT + letteringHeight - height;
  return toSvg([...head, lettering, ...foot], colours, isScene(motif) ? 0 : cropped / 2, height);
}
