import { paragraph, type SourceBlock } from '../../model/source/blocks';
import { textRun } from '../../model/source/runs';
import { readSpan, type SourceCell, tableBlocks } from '../../model/source/tables';
import { children, textOf, type XmlElement } from '../../support/xml/xml-element';
import type { Story } from './story';

/** A table pasted from a spreadsheet repeats its last, empty cell to the edge of the sheet. */
const MOST_REPEATS = 20;
const ROW_GROUP = /^table:table-(header-rows|rows|row-group)$/;

export function readTable(table: XmlElement, story: Story): SourceBlock[] {
  return tableBlocks(readRows(table, story));
}

function readRows(parent: XmlElement, story: Story): SourceCell[][] {
  const header = parent.name === 'table:table-header-rows';
  return children(parent).flatMap((element) => {
    if (element.name === 'text:soft-page-break') story.page++;
    if (ROW_GROUP.test(element.name)) return readRows(element, story);
    if (element.name !== 'table:table-row') return [];
    const cells = children(element, 'table:table-cell').flatMap((cell) => readCells(cell, story));
    return [header ? cells.map((cell) => ({ ...cell, header })) : cells];
  });
}

function readCells(element: XmlElement, story: Story): SourceCell[] {
  const [columnSpan, rowSpan, repeats = 1] = [
    'columns-spanned',
    'rows-spanned',
    'columns-repeated',
  ].map((name) => readSpan(element.attributes[`table:number-${name}`]));
  const cell: SourceCell = { blocks: story.readBlocks(element) };
  const [first] = cell.blocks;
  if (first?.kind === 'paragraph' && first.styleName === 'Table Heading') cell.header = true;
  if (columnSpan) cell.columnSpan = columnSpan;
  if (rowSpan) cell.rowSpan = rowSpan;
  const copies = Array.from({ length: Math.min(repeats, MOST_REPEATS) - 1 }, () => ({
    blocks: [paragraph([textRun(textOf(element))])],
  }));
  return [cell, ...copies];
}
