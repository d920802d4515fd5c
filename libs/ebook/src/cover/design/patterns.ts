import { type Panel, WIDTH } from '../drawing/panel';
import { Ink } from '../drawing/inks';
import { circle, diamond, leaf, rectangle, ring, sector } from '../drawing/shapes';
import type { Random } from './random';

/** Decorated papers that fill a panel, for the head and foot of a cover. */
export const PATTERNS = { scales, harlequin, petals, laurel, tiles, rings };

/** Visits a grid that overhangs the panel. With `stagger`, odd rows shift by half a cell. */
function grid(
  panel: Panel,
  cell: { width: number; height: number; stagger?: boolean },
  draw: (x: number, y: number, row: number, column: number) => void,
): void {
  for (let row = 0; (row - 2) * cell.height < panel.height; row++) {
    const shift = cell.stagger && row % 2 ? cell.width / 2 : 0;
    for (let column = 0; column * cell.width <= WIDTH; column++) {
      draw(column * cell.width + shift, row * cell.height, row, column);
    }
  }
}

function background(panel: Panel, ink: Ink): void {
  panel.fill(rectangle(0, 0, WIDTH, panel.height), ink);
}

function scales(panel: Panel, random: Random): void {
  const radius = random.pick([75, 100]);
  background(panel, Ink.Deep);
  grid(panel, { width: radius * 2, height: radius * 0.6, stagger: true }, (x, y) => {
    panel.fill(circle(x, y, radius), Ink.Deep);
    panel.fill(ring(x, y, radius, 5), Ink.Accent);
    for (const share of [0.76, 0.52]) panel.fill(ring(x, y, radius * share, 7), Ink.Soft);
    panel.fill(circle(x, y, radius * 0.27), Ink.Accent);
  });
}

function harlequin(panel: Panel, random: Random): void {
  const half = random.pick([50, 60]);
  background(panel, Ink.Accent);
  grid(panel, { width: half * 2, height: 90, stagger: true }, (x, y, row) => {
    panel.fill(diamond(x, y, half - 2, 87), row % 2 ? Ink.Soft : Ink.Deep);
    if (row % 2 === 0) panel.fill(diamond(x, y, 9, 15), Ink.Accent);
  });
}

function petals(panel: Panel, random: Random): void {
  const size = random.pick([120, 150]);
  background(panel, Ink.Deep);
  grid(panel, { width: size, height: size }, (x, y, row, column) => {
    const ink = (row + column) % 2 ? Ink.Soft : Ink.Accent;
    for (const turn of [0.125, 0.375, 0.625, 0.875]) {
      panel.fill(leaf(x, y, size * 0.68, size * 0.26, turn), ink);
    }
    panel.fill(circle(x, y, size * 0.09), Ink.Deep);
    panel.fill(circle(x + size / 2, y, size * 0.04), Ink.Accent);
    panel.fill(circle(x, y + size / 2, size * 0.04), Ink.Accent);
  });
}

function laurel(panel: Panel, random: Random): void {
  const width = random.pick([120, 150]);
  background(panel, Ink.Deep);
  grid(panel, { width, height: width * 0.4 }, (x, y, _, column) => {
    const [ink, turn] = column % 2 ? [Ink.Soft, 0.25] : [Ink.Accent, 0.75];
    panel.fill(rectangle(x - 2, y, 4, width * 0.4), ink);
    for (const side of [-0.13, 0.13]) {
      panel.fill(leaf(x, y, width * 0.6, width * 0.2, turn + side), ink);
    }
  });
}

function tiles(panel: Panel, random: Random): void {
  const size = 120;
  grid(panel, { width: size, height: size }, (x, y, row, column) => {
    const isDeep = (row + column) % 2 === 0;
    const corner = random.pick([0, 1, 2, 3]);
    const [centreX, centreY] = [x + (corner % 3 ? size : 0), y + (corner > 1 ? size : 0)];
    const ink = random.pick([Ink.Accent, Ink.Paper, isDeep ? Ink.Soft : Ink.Deep]);
    panel.fill(rectangle(x, y, size, size), isDeep ? Ink.Deep : Ink.Soft);
    panel.fill(sector(centreX, centreY, size, corner / 4, (corner + 1) / 4), ink);
  });
}

function rings(panel: Panel, random: Random): void {
  const radius = random.pick([60, 75]);
  const cell = { width: radius * 2, height: radius, stagger: true };
  background(panel, Ink.Deep);
  grid(panel, cell, (x, y) => panel.fill(diamond(x, y, radius * 0.2, radius * 0.2), Ink.Soft));
  grid(panel, cell, (x, y) => panel.fill(ring(x, y, radius + 2, 4), Ink.Accent));
}
