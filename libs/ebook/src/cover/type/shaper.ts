import harfBuzzReady, { type Font, type HarfBuzz } from 'harfbuzzjs';
import { LRUCache } from 'lru-cache';
import { unpackFont } from '../../support/images/unpack-font';
import { glyphShape, type Shape } from '../drawing/shapes';
import type { Family } from './families';

/** In ems, from left to right. */
export interface Glyph {
  shape: Shape;
  x: number;
  y: number;
  advance: number;
}

export interface Run {
  text: string;
  rightToLeft: boolean;
  language: string;
}

const MAX_FONT_FILES = 24;
const MAX_OUTLINES = 400;
const MISSING_GLYPH = 0;

interface OpenFont {
  font: Font;
  unitsPerEm: number;
}

/** Turns text into placed outlines, and keeps the fonts and outlines that were last used. */
class Shaper {
  private readonly outlines = new LRUCache<string, Shape>({ max: MAX_OUTLINES });
  private readonly fonts = new LRUCache<string, OpenFont>({
    max: MAX_FONT_FILES,
    dispose: ({ font }) => font.destroy(),
  });

  constructor(private readonly harfBuzz: HarfBuzz) {}

  /** Undefined if the file lacks a glyph for any of the text. */
  async shape(run: Run, family: Family, file: string): Promise<Glyph[] | undefined> {
    const key = `${file} ${family.weight}`;
    const { font, unitsPerEm } =
      this.fonts.get(key) ?? this.open(key, family, await unpackFont(file));
    const buffer = this.harfBuzz.createBuffer();
    buffer.addText(run.text);
    buffer.setDirection(run.rightToLeft ? 'rtl' : 'ltr');
    buffer.setLanguage(run.language.split('-')[0]);
    buffer.guessSegmentProperties();
    this.harfBuzz.shape(font, buffer, 'lnum');
    const placed = buffer.json();
    buffer.destroy();
    if (placed.some(({ g }) => g === MISSING_GLYPH)) return undefined;
    return placed.map(({ g, ax, dx, dy }) => {
      const shape = this.outlines.get(`${key} ${g}`) ?? glyphShape(font.glyphToPath(g), unitsPerEm);
      this.outlines.set(`${key} ${g}`, shape);
      return { shape, x: dx / unitsPerEm, y: -dy / unitsPerEm, advance: ax / unitsPerEm };
    });
  }

  private open(key: string, { weight }: Family, bytes: Uint8Array): OpenFont {
    const blob = this.harfBuzz.createBlob(bytes);
    const face = this.harfBuzz.createFace(blob, 0);
    const opened = { font: this.harfBuzz.createFont(face), unitsPerEm: face.upem };
    opened.font.setVariations({ wght: weight });
    // The font holds its own references to these.
    face.destroy();
    blob.destroy();
    this.fonts.set(key, opened);
    return opened;
  }
}

let shaper: Promise<Shaper> | undefined;

export async function shapeRun(
  run: Run,
  family: Family,
  file: string,
): Promise<Glyph[] | undefined> {
  shaper ??= harfBuzzReady.then((harfBuzz) => new Shaper(harfBuzz));
  return (await shaper).shape(run, family, file);
}
