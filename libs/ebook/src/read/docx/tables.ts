import { append, type SourceBlock } from '../../model/source/blocks';
import { type SourceCell, readSpan, tableBlocks } from '../../model/source/tables';
import { child, children, type XmlElement } from '../../support/xml/xml-element';
import { warnOfTrackedChanges } from '../office/warnings';
import { isOn, valueOf } from './formats';
import type { Story } from './story';

const WRAPPERS = new Set(['w:sdt', 'w:sdtContent', 'w:customXml']);

export function readTable(table: XmlElement, story: Story): SourceBlock[] {
  /** By column, the cell that a vertical merge would lengthen. */
  let above = new Map<number, SourceCell>();
  const rows: SourceCell[][] = [];
  for (const row of unwrapped(table, 'w:tr')) {
    const properties = child(row, 'w:trPr');
    if (child(properties, 'w:del')) {
      warnOfTrackedChanges(story.document.warnings);
      continue;
    }
    const placed = new Map<number, SourceCell>();
    const cells: SourceCell[] = [];
    let column = Number(valueOf(properties, 'w:gridBefore') ?? 0);
    if (column > 0) cells.push({ drafts: [], columnSpan: readSpan(String(column)) });
    for (const element of unwrapped(row, 'w:tc')) {
      const cell = readCell(element, isOn(child(properties, 'w:tblHeader')), story);
      const upper = continues(element, 'w:vMerge') ? above.get(column) : undefined;
      const left = continues(element, 'w:hMerge') ? cells.at(-1) : undefined;
      if (upper) upper.rowSpan = (upper.rowSpan ?? 1) + 1;
      else if (left) left.columnSpan = (left.columnSpan ?? 1) + 1;
      else cells.push(cell);
      const merged = upper ?? left;
      if (merged) append(merged.drafts, cell.drafts);
      placed.set(column, upper ?? cell);
      column += cell.columnSpan ?? 1;
    }
    above = placed;
    rows.push(cells);
  }
  return tableBlocks(rows);
}

function readCell(element: XmlElement, header: boolean, story: Story): SourceCell {
  const cell: SourceCell = { drafts: story.readBlocks(element) };
  const columnSpan = readSpan(valueOf(child(element, 'w:tcPr'), 'w:gridSpan'));
  if (columnSpan) cell.columnSpan = columnSpan;
  if (header) cell.header = true;
  return cell;
}

function continues(cell: XmlElement, merge: string): boolean {
  const element = child(child(cell, 'w:tcPr'), merge);
  return element !== undefined && element.attributes['w:val'] !== 'restart';
}

/** Rows and cells may sit inside content controls. */
function unwrapped(parent: XmlElement, name: string): XmlElement[] {
  return children(parent).flatMap((element) => {
    if (element.name === name) return [element];
    return WRAPPERS.has(element.name) ? unwrapped(element, name) : [];
  });
}
