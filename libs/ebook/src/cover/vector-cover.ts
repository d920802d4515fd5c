import type { BookMetadata } from '../model/document';
import type { Warnings } from '../model/warnings';
import { ARTWORK_HEIGHT, drawArtwork, isScene } from './design/artwork';
import { chooseDesign } from './design/choose-design';
import { letteringPanel } from './design/lettering';
import type { Colours } from './drawing/inks';
import { Panel, WIDTH } from './drawing/panel';
import { toSvg } from './drawing/svg';

/** On a squat cover the artwork is cropped to leave the lettering this much. */
const LEAST_LETTERING_HEIGHT = 940;

interface Composition {
  head: Panel[];
  lettering: Panel;
  foot: Panel[];
  colours: Colours;
  top: number;
  height: number;
}

/** The drawings have no ground of their own, whose edges would show where they join. */
export interface WrapDesign {
  front: string;
  /** The artwork without lettering or centrepiece. Mirrored, it continues the front's. */
  surround: string;
  /** Where the artwork leaves room for text, as shares of its height from the top. */
  free: [from: number, to: number];
  colours: Colours;
}

/** The generated cover as an SVG without fonts, `aspect` times as high as it is wide. */
export async function vectorCover(metadata: BookMetadata, aspect: number): Promise<string> {
  const { head, lettering, foot, colours, ...view } = await compose(metadata, aspect);
  return toSvg([...head, lettering, ...foot], colours, { ...view, hasPaper: true });
}

/** The same, with what a paperback's spine and back need. */
export async function wrapDesign(
  metadata: BookMetadata,
  aspect: number,
  warnings: Warnings,
): Promise<WrapDesign> {
  const { head, lettering, foot, colours, top, height } = await compose(metadata, aspect, warnings);
  const draw = (panels: Panel[]): string =>
    toSvg([...head, ...panels], colours, { top, height, hasPaper: false });
  const freeFrom = head.reduce((sum, panel) => sum + panel.height, -top);
  return {
    front: draw([lettering, ...foot]),
    surround: draw([
      new Panel(lettering.height),
      ...foot.map((panel) => panel.withoutCentrepiece()),
    ]),
    free: [freeFrom / height, (freeFrom + lettering.height) / height],
    colours,
  };
}

async function compose(
  metadata: BookMetadata,
  aspect: number,
  warnings?: Warnings,
): Promise<Composition> {
  const { motif, variant, colours, title } = chooseDesign(metadata);
  const height = Math.round(WIDTH * aspect);
  const letteringHeight = Math.max(height - ARTWORK_HEIGHT, LEAST_LETTERING_HEIGHT);
  const lettering = await letteringPanel(metadata, title, letteringHeight, warnings);
  const cropped = ARTWORK_HEIGHT + letteringHeight - height;
  return {
    ...drawArtwork(motif, variant),
    lettering,
    colours,
    top: isScene(motif) ? 0 : cropped / 2,
    height,
  };
}
