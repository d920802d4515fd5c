import { Band, HEIGHT, WIDTH } from '../drawing/band';
import { Ink } from '../drawing/inks';
import { packBand, type PackedBand } from '../drawing/png';
import { rectangle } from '../drawing/shapes';
import { PATTERNS } from './patterns';
import { Random } from './random';
import { SCENES } from './scenes';

export type Motif = keyof typeof SCENES | keyof typeof PATTERNS;

/** What stands above and below a cover's lettering. */
export interface Artwork {
  head: PackedBand[];
  foot: PackedBand[];
}

export const VARIANTS = [1, 2, 3] as const;
export const LETTERING_HEIGHT = 1000;

const SCENE_MARGIN = 40;
const BORDER = 40;
const PACKING = { repeats: true };

/** Bounded by the motifs and their variants, at some tens of kilobytes each. */
const drawn = new Map<string, Artwork>();

export function artwork(motif: Motif, variant: number): Artwork {
  const key = `${motif} ${variant}`;
  const art = drawn.get(key) ?? draw(motif, new Random(key));
  drawn.set(key, art);
  return art;
}

function draw(motif: Motif, random: Random): Artwork {
  const room = HEIGHT - LETTERING_HEIGHT;
  if (isScene(motif)) {
    const scene = new Band(room - SCENE_MARGIN);
    SCENES[motif](scene, random);
    return { head: [packBand(new Band(SCENE_MARGIN), PACKING)], foot: [packBand(scene, PACKING)] };
  }
  const paper = new Band(room / 2 - BORDER);
  PATTERNS[motif](paper, random);
  const pattern = packBand(paper, PACKING);
  return { head: [pattern, border(0, 22)], foot: [border(BORDER - 10, BORDER - 25), pattern] };
}

function isScene(motif: Motif): motif is keyof typeof SCENES {
  return motif in SCENES;
}

function border(thickRuleTop: number, thinRuleTop: number): PackedBand {
  const band = new Band(BORDER);
  band.fill(rectangle(0, thickRuleTop, WIDTH, 10), Ink.Accent);
  band.fill(rectangle(0, thinRuleTop, WIDTH, 3), Ink.Accent);
  return packBand(band, PACKING);
}
