import type { Block, Table, TableCell } from '../../../model/document';
import { blocksText } from '../../../model/plain-text';
import { bounded, type Context } from './context';
import type { PrintBlock, PrintTable } from './print-book';
import { toRuns } from './runs';
import { textWidth, wordWidth } from './text';

/** As shares of the body's size. A wide table is set smaller. */
const SIZE = { usual: 0.88, least: 0.55 };
/** In ems. */
const PADDING = 0.45;
const NARROWEST_COLUMN = 2;
const LONGEST_UNBROKEN_WORD = 12;
const PICTURE_COLUMN = 8;
/** More than these would crowd out the rows on every page. */
const MAX_REPEATED_ROWS = 3;
const MOST_UNBROKEN_LINES = 8;

interface PlacedCell {
  cell: TableCell;
  x: number;
  y: number;
  colspan: number;
  rowspan: number;
}

/** Undefined for a table with no cells, or with more columns than the page can hold. */
export function toTable(
  table: Table,
  context: Context,
  toBlocks: (blocks: Block[], context: Context) => PrintBlock[],
): PrintTable | undefined {
  const { room, layout } = context;
  const mostColumns = room / (NARROWEST_COLUMN * SIZE.least * layout.fontSize);
  const placed = placeCells(table.rows, mostColumns);
  if (!placed?.length) return undefined;
  const { least, most } = columnNeeds(placed);
  const fitting = Math.max(room / sum(least), SIZE.least * layout.fontSize);
  const fontSize = Math.min(fitting, SIZE.usual * layout.fontSize);
  const columns = shareOut(room / fontSize, least, most).map((ems) => ems * fontSize);
  const padding = PADDING * fontSize;
  const caption = toRuns(table.caption, context);
  const cells = placed.map(({ cell, ...place }) => {
    // The allowance keeps a word that just fits from being taken for one that does not.
    const width = sum(columns.slice(place.x, place.x + place.colspan)) - 2 * padding + 0.01;
    const inside = { ...context, room: width, fontSize, depth: context.depth + 1 };
    const { header = false, align } = cell;
    const long = place.rowspan > MAX_REPEATED_ROWS || isLong(cell, width / fontSize);
    return { ...place, header, long, align, blocks: toBlocks(cell.blocks, inside) };
  });
  const headerRows = countHeaderRows(table.rows, placed);
  return { kind: 'table', caption, columns, fontSize, padding, headerRows, cells };
}

function isLong({ blocks }: TableCell, ems: number): boolean {
  if (blocks.some(({ kind }) => kind !== 'paragraph')) return true;
  const lines = blocksText(blocks).split('\n');
  return sum(lines.map((line) => Math.ceil(textWidth(line) / ems))) > MOST_UNBROKEN_LINES;
}

/** As HTML places them, with spans cut short where they would overlap or leave the table. */
function placeCells(rows: TableCell[][], mostColumns: number): PlacedCell[] | undefined {
  const placed: PlacedCell[] = [];
  const freeFromRow: number[] = [];
  for (const [y, row] of rows.entries()) {
    let x = 0;
    for (const cell of row) {
      while (freeFromRow[x] > y) x++;
      if (x >= mostColumns) return undefined;
      const rowspan = bounded(Math.trunc(cell.rowSpan ?? 1), 1, rows.length - y);
      const start = x;
      do freeFromRow[x++] = y + rowspan;
      while (x - start < (cell.columnSpan ?? 1) && x < mostColumns && !(freeFromRow[x] > y));
      placed.push({ cell, x: start, y, colspan: x - start, rowspan });
    }
  }
  return placed;
}

/** For each column, in ems: the width of its longest word, and of its longest line. */
function columnNeeds(placed: PlacedCell[]): { least: number[]; most: number[] } {
  const [least, most]: number[][] = [[], []];
  for (const { cell, x, colspan } of placed) {
    const text = blocksText(cell.blocks);
    const floor = text === '' && cell.blocks.length > 0 ? PICTURE_COLUMN : 1;
    const word = Math.min(widest(text.split(/\s+/), wordWidth), LONGEST_UNBROKEN_WORD);
    const line = Math.max(widest(text.split('\n'), wordWidth), floor);
    for (let column = x; column < x + colspan; column++) {
      least[column] = Math.max(least[column] ?? NARROWEST_COLUMN, word / colspan + 2 * PADDING);
      most[column] = Math.max(most[column] ?? 0, least[column], line / colspan + 2 * PADDING);
    }
  }
  return { least, most };
}

function widest(texts: string[], width: typeof textWidth): number {
  return texts.reduce((most, text) => Math.max(most, width(text)), 0);
}

/** Each column gets its longest word, and a share of the rest by how much more it could use. */
function shareOut(room: number, least: number[], most: number[]): number[] {
  const [needed, wanted] = [sum(least), sum(most)];
  if (wanted <= room) return most.map((width) => width * Math.min(room / wanted, 1.5));
  if (needed >= room) return least.map((width) => (width * room) / needed);
  const share = (room - needed) / (wanted - needed);
  return least.map((width, column) => width + (most[column] - width) * share);
}

function countHeaderRows(rows: TableCell[][], placed: PlacedCell[]): number {
  const count = rows.findIndex((row) => row.length === 0 || row.some(({ header }) => !header));
  const reachesBelow = placed.some(({ y, rowspan }) => y < count && y + rowspan > count);
  return count < 0 || count > MAX_REPEATED_ROWS || reachesBelow ? 0 : count;
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
