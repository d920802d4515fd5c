/** A cover is drawn in five inks. Their colours are chosen when it is written. */
export enum Ink {
  Paper,
  Text,
  Accent,
  /** Between the paper and `Deep`. */
  Soft,
  Deep,
}

/** `#rrggbb` for each ink. */
export type Colours = readonly [string, string, string, string, string];

const INKS = 5;
/** The steps in which one ink fades into another at an edge. */
const SHADES = 10;

/** The palette holds every mixture of two inks. */
function mixture(under: number, over: number, shade: number): number {
  return (under * INKS + over) * SHADES + shade;
}

export function solid(ink: Ink): number {
  return mixture(ink, ink, 0);
}

/** What a pixel becomes when `ink` covers a share of it. */
export function blend(pixel: number, ink: Ink, coverage: number): number {
  const shade = Math.round(coverage * SHADES);
  if (shade === 0) return pixel;
  if (shade >= SHADES) return solid(ink);
  const pair = Math.floor(pixel / SHADES);
  const [under, over, oldShade] = [Math.floor(pair / INKS), pair % INKS, pixel % SHADES];
  if (over !== Number(ink)) return mixture(oldShade * 2 > SHADES ? over : under, ink, shade);
  return oldShade + shade >= SHADES ? solid(ink) : mixture(under, ink, oldShade + shade);
}

export function paletteBytes(colours: Colours): Buffer {
  const inks = colours.map((colour) => Buffer.from(colour.slice(1), 'hex'));
  const palette = Buffer.alloc(INKS * INKS * SHADES * 3);
  for (let at = 0; at < palette.length; at++) {
    const [pixel, channel] = [Math.floor(at / 3), at % 3];
    const pair = Math.floor(pixel / SHADES);
    const [under, over] = [inks[Math.floor(pair / INKS)][channel], inks[pair % INKS][channel]];
    palette[at] = Math.round(under + ((over - under) * (pixel % SHADES)) / SHADES);
  }
  return palette;
}
