import { Ink } from '../drawing/inks';
import { Panel, WIDTH } from '../drawing/panel';
import { rectangle } from '../drawing/shapes';
import { PATTERNS } from './patterns';
import { Random } from './random';
import { SCENES } from './scenes';

export type Motif = keyof typeof SCENES | keyof typeof PATTERNS;

/** What stands above and below a cover's lettering. */
export interface Artwork<Strip = Panel> {
  head: Strip[];
  foot: Strip[];
}

export const MOTIFS = Object.keys({ ...SCENES, ...PATTERNS }) as Motif[];
export const VARIANTS = [1, 2, 3] as const;
/** Of the head and the foot together. */
export const ARTWORK_HEIGHT = 800;

const SCENE_MARGIN = 40;
const BORDER = 40;

export function drawArtwork(motif: Motif, variant: number): Artwork {
  const random = new Random(`${motif} ${variant}`);
  if (isScene(motif)) {
    const scene = new Panel(ARTWORK_HEIGHT - SCENE_MARGIN);
    SCENES[motif](scene, random);
    return { head: [new Panel(SCENE_MARGIN)], foot: [scene] };
  }
  const pattern = new Panel(ARTWORK_HEIGHT / 2 - BORDER);
  PATTERNS[motif](pattern, random);
  return { head: [pattern, border(0, 22)], foot: [border(BORDER - 10, BORDER - 25), pattern] };
}

export function isScene(motif: Motif): motif is keyof typeof SCENES {
  return motif in SCENES;
}

function border(thickRuleTop: number, thinRuleTop: number): Panel {
  const panel = new Panel(BORDER);
  panel.fill(rectangle(0, thickRuleTop, WIDTH, 10), Ink.Accent);
  panel.fill(rectangle(0, thinRuleTop, WIDTH, 3), Ink.Accent);
  return panel;
}
