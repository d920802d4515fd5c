import type { BookMetadata } from '../model/document';
import type { Warnings } from '../model/warnings';
import { ARTWORK_HEIGHT, drawArtwork, isScene } from './design/artwork';
import { chooseDesign } from './design/choose-design';
import { letteringPanel } from './design/lettering';
import type { Colours } from './drawing/inks';
import { Panel, WIDTH } from './drawing/panel';
import { mirrored, toSvg } from './drawing/svg';

/** On a squat cover the artwork is cropped to leave the lettering this much. */
const LEAST_LETTERING_HEIGHT = 940;

export interface WrapDesign {
  front: string;
  /** The artwork alone and mirrored, so that it meets the front's at the spine. */
  back: string;
  /** Where the artwork leaves the back free, as shares of its height from the top. */
  free: [from: number, to: number];
  colours: Colours;
}

/** The generated cover as an SVG without fonts, `aspect` times as high as it is wide. */
export async function vectorCover(
  metadata: BookMetadata,
  aspect: number,
  warnings?: Warnings,
): Promise<string> {
  return (await wrapDesign(metadata, aspect, warnings)).front;
}

/** The same, with what a paperback's back needs. */
export async function wrapDesign(
  metadata: BookMetadata,
  aspect: number,
  warnings?: Warnings,
): Promise<WrapDesign> {
  const { motif, variant, colours, title } = chooseDesign(metadata);
  const height = Math.round(WIDTH * aspect);
  const letteringHeight = Math.max(height - ARTWORK_HEIGHT, LEAST_LETTERING_HEIGHT);
  const lettering = await letteringPanel(metadata, title, letteringHeight, warnings);
  const { head, foot } = drawArtwork(motif, variant);
  const cropped = ARTWORK_HEIGHT + letteringHeight - height;
  const top = isScene(motif) ? 0 : cropped / 2;
  const around = (middle: Panel): string => toSvg([...head, middle, ...foot], colours, top, height);
  const freeFrom = head.reduce((sum, panel) => sum + panel.height, -top);
  return {
    front: around(lettering),
    back: mirrored(around(new Panel(letteringHeight))),
    free: [freeFrom / height, (freeFrom + letteringHeight) / height],
    colours,
  };
}
