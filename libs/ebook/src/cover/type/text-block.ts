import { type Panel, WIDTH } from '../drawing/panel';
import type { Ink } from '../drawing/inks';
import type { Piece, Word } from './words';

export interface Frame {
  width: number;
  height: number;
  maxSize: number;
  minLeading: number;
}

/** Centred lines at one size. The height runs from the top of the capitals to the last baseline. */
export interface TextBlock {
  lines: Word[][];
  size: number;
  leading: number;
  height: number;
}

const CAPITAL_HEIGHT = 0.74;
const SHRINK = 0.96;
/** Each further line must buy this much size, or a short title would stack up word by word. */
const LINE_COST = 0.88;

/** The best size and line breaks for the frame. Any text fits, if need be in small type. */
export function fitText(words: Word[], frame: Frame): TextBlock {
  if (words.length === 0) return { lines: [], size: 0, leading: 0, height: 0 };
  const leadings = words.flatMap(({ pieces }) => pieces.map((piece) => piece.leading));
  const leading = Math.max(...leadings, frame.minLeading);
  const widest = Math.max(...words.map((word) => word.width));
  const score = ({ size, lines }: TextBlock): number => size * LINE_COST ** lines.length;
  let best: TextBlock | undefined;
  let size = Math.min(frame.maxSize, frame.width / widest);
  for (; !best || size * LINE_COST > score(best); size *= SHRINK) {
    const lines = breakLines(words, frame.width / size);
    const block = {
      lines,
      size,
      leading,
      height: size * (ascent(leading) + (lines.length - 1) * leading),
    };
    if (block.height <= frame.height && (!best || score(block) > score(best))) best = block;
  }
  return { ...best, lines: balance(words, best.lines, frame.width / best.size) };
}

/** Scripts that need more leading also reach higher. */
function ascent(leading: number): number {
  return leading > 1.24 ? CAPITAL_HEIGHT * 1.15 : CAPITAL_HEIGHT;
}

/** How far the last line reaches below its baseline. */
export function descentOf({ lines, size }: TextBlock): number {
  const glyphs = (lines.at(-1) ?? []).flatMap(({ pieces }) =>
    pieces.flatMap((piece) => piece.glyphs),
  );
  let lowest = 0;
  for (const { shape, y } of glyphs) {
    for (const contour of shape) {
      for (let at = 1; at < contour.length; at += 2) lowest = Math.max(lowest, y + contour[at]);
    }
  }
  return lowest * size;
}

function breakLines(words: Word[], measure: number): Word[][] {
  const lines: Word[][] = [];
  let used = Infinity;
  for (const word of words) {
    if (used + word.width > measure) {
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push(word);
    used += word.width + word.space.width;
  }
  return lines;
}

/** Narrows the measure for as long as that adds no line. */
function balance(words: Word[], lines: Word[][], measure: number): Word[][] {
  const narrower = breakLines(words, measure * SHRINK);
  const isSettled = narrower.length > lines.length || lines.length === words.length;
  return isSettled || measure < 1 ? lines : balance(words, narrower, measure * SHRINK);
}

export function drawText(panel: Panel, block: TextBlock, top: number, ink: Ink): void {
  const { lines, size, leading } = block;
  lines.forEach((line, index) => {
    const pieces = visualOrder(line.flatMap((word) => [...word.pieces, word.space]).slice(0, -1));
    const baseline = Math.round(top + size * (ascent(leading) + index * leading));
    let left = (WIDTH - size * pieces.reduce((sum, piece) => sum + piece.width, 0)) / 2;
    for (const { glyphs, width } of pieces) {
      for (const { shape, x, y } of glyphs) {
        panel.fill(shape, ink, { x: left + x * size, y: baseline + y * size, scale: size });
      }
      left += width * size;
    }
  });
}

/** Rule L2 of the bidirectional algorithm: from the highest level down, reverse each run. */
export function visualOrder(logical: Piece[]): Piece[] {
  const pieces = [...logical];
  for (let level = Math.max(...pieces.map((piece) => piece.level)); level > 0; level--) {
    for (let start = 0; start < pieces.length; start++) {
      let end = start;
      while (end < pieces.length && pieces[end].level >= level) end++;
      pieces.splice(start, end - start, ...pieces.slice(start, end).reverse());
      start = end;
    }
  }
  return pieces;
}
