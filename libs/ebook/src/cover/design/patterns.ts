import { type Band, WIDTH } from '../drawing/band';
import { Ink } from '../drawing/inks';
import { circle, diamond, leaf, rectangle, ring, sector } from '../drawing/shapes';
import type { Random } from './random';

/** Decorated papers that fill a band, for the head and foot of a cover. */
export const PATTERNS = { scales, harlequin, petals, laurel, tiles, rings };

/** Visits a grid that overhangs the band. With `stagger`, odd rows shift by half a cell. */
function grid(
  band: Band,
  cell: { width: number; height: number; stagger?: boolean },
  draw: (x: number, y: number, row: number, column: number) => void,
): void {
  for (let row = 0; (row - 2) * cell.height < band.height; row++) {
    const shift = cell.stagger && row % 2 ? cell.width / 2 : 0;
    for (let column = 0; column * cell.width <= WIDTH; column++) {
      draw(column * cell.width + shift, row * cell.height, row, column);
    }
  }
}

function background(band: Band, ink: Ink): void {
  band.fill(rectangle(0, 0, WIDTH, band.height), ink);
}

function scales(band: Band, random: Random): void {
  const radius = random.pick([75, 100]);
  background(band, Ink.Deep);
  grid(band, { width: radius * 2, height: radius * 0.6, stagger: true }, (x, y) => {
    band.fill(circle(x, y, radius), Ink.Deep);
    band.fill(ring(x, y, radius, 5), Ink.Accent);
    for (const share of [0.76, 0.52]) band.fill(ring(x, y, radius * share, 7), Ink.Soft);
    band.fill(circle(x, y, radius * 0.27), Ink.Accent);
  });
}

function harlequin(band: Band, random: Random): void {
  const half = random.pick([50, 60]);
  background(band, Ink.Accent);
  grid(band, { width: half * 2, height: 90, stagger: true }, (x, y, row) => {
    band.fill(diamond(x, y, half - 2, 87), row % 2 ? Ink.Soft : Ink.Deep);
    if (row % 2 === 0) band.fill(diamond(x, y, 9, 15), Ink.Accent);
  });
}

function petals(band: Band, random: Random): void {
  const size = random.pick([120, 150]);
  background(band, Ink.Deep);
  grid(band, { width: size, height: size }, (x, y, row, column) => {
    const ink = (row + column) % 2 ? Ink.Soft : Ink.Accent;
    for (const turn of [0.125, 0.375, 0.625, 0.875]) {
      band.fill(leaf(x, y, size * 0.68, size * 0.26, turn), ink);
    }
    band.fill(circle(x, y, size * 0.09), Ink.Deep);
    band.fill(circle(x + size / 2, y, size * 0.04), Ink.Accent);
    band.fill(circle(x, y + size / 2, size * 0.04), Ink.Accent);
  });
}

function laurel(band: Band, random: Random): void {
  const width = random.pick([120, 150]);
  background(band, Ink.Deep);
  grid(band, { width, height: width * 0.4 }, (x, y, _, column) => {
    const [ink, turn] = column % 2 ? [Ink.Soft, 0.25] : [Ink.Accent, 0.75];
    band.fill(rectangle(x - 2, y, 4, width * 0.4), ink);
    for (const side of [-0.13, 0.13]) {
      band.fill(leaf(x, y, width * 0.6, width * 0.2, turn + side), ink);
    }
  });
}

function tiles(band: Band, random: Random): void {
  const size = 120;
  grid(band, { width: size, height: size }, (x, y, row, column) => {
    const isDeep = (row + column) % 2 === 0;
    const corner = random.pick([0, 1, 2, 3]);
    const [centreX, centreY] = [x + (corner % 3 ? size : 0), y + (corner > 1 ? size : 0)];
    const ink = random.pick([Ink.Accent, Ink.Paper, isDeep ? Ink.Soft : Ink.Deep]);
    band.fill(rectangle(x, y, size, size), isDeep ? Ink.Deep : Ink.Soft);
    band.fill(sector(centreX, centreY, size, corner / 4, (corner + 1) / 4), ink);
  });
}

function rings(band: Band, random: Random): void {
  const radius = random.pick([60, 75]);
  const cell = { width: radius * 2, height: radius, stagger: true };
  background(band, Ink.Deep);
  grid(band, cell, (x, y) => band.fill(diamond(x, y, radius * 0.2, radius * 0.2), Ink.Soft));
  grid(band, cell, (x, y) => band.fill(ring(x, y, radius + 2, 4), Ink.Accent));
}
