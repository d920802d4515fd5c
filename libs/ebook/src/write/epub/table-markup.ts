import type { Block, Table, TableCell } from '../../model/document';
import { container, line } from './elements';
import { inlineMarkup } from './inline-markup';
import { clampInteger, type RenderContext } from './render-context';

type CellContent = (blocks: Block[], context: RenderContext) => string;

export function tableMarkup(
  { caption = [], rows }: Table,
  context: RenderContext,
  contentOf: CellContent,
): string {
  const title = line('caption', '', inlineMarkup(caption, context));
  const markup = rows.map(
    (row) =>
      `<tr>\n${row.map((cell) => tableCell(cell, contentOf(cell.blocks, context))).join('')}</tr>\n`,
  );
  const headRows = countHeadRows(rows);
  const head = container('thead', '', markup.slice(0, headRows).join(''));
  const body = container('tbody', '', markup.slice(headRows).join(''));
  return container('table', '', title + head + body);
}

/** A cell cannot span from the head into the body, so such a table gets no separate head. */
function countHeadRows(rows: TableCell[][]): number {
  const firstOfBody = rows.findIndex((row) => !row.every((cell) => cell.header));
  const head = rows.slice(0, Math.max(firstOfBody, 0));
  const spansOut = head.some((row, at) =>
    row.some(({ rowSpan = 1 }) => at + rowSpan > head.length),
  );
  return spansOut ? 0 : head.length;
}

function tableCell(cell: TableCell, content: string): string {
  // An empty corner heads nothing, and a screen reader would announce it with every cell.
  const name = cell.header && content.trim() ? 'th' : 'td';
  const columns = clampInteger(cell.columnSpan, 1, 1000);
  const rows = clampInteger(cell.rowSpan, 1, 65534);
  const attributes =
    (cell.align ? ` class="${cell.align}"` : '') +
    (columns > 1 ? ` colspan="${columns}"` : '') +
    (rows > 1 ? ` rowspan="${rows}"` : '');
  return `<${name}${attributes}>${content}</${name}>\n`;
}
