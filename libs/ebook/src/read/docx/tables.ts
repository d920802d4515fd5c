import type { SourceBlock } from '../../model/source/blocks';
import { type SourceCell, readSpan } from '../../model/source/tables';
import { child, children, type XmlElement } from '../../support/xml/xml-element';
import { type GridCell, mergedTable } from '../office/tables';
import { warnOfTrackedChanges } from '../office/warnings';
import { isOn, valueOf } from './formats';
import type { Story } from './story';

const WRAPPERS = new Set(['w:sdt', 'w:sdtContent', 'w:customXml']);

export function readTable(table: XmlElement, story: Story): SourceBlock[] {
  const rows: GridCell[][] = [];
  for (const row of unwrapped(table, 'w:tr')) {
    const properties = child(row, 'w:trPr');
    if (child(properties, 'w:del')) {
      warnOfTrackedChanges(story.document.warnings);
      continue;
    }
    const cells = unwrapped(row, 'w:tc').map((element): GridCell => ({
      cell: readCell(element, isOn(child(properties, 'w:tblHeader')), story),
      continuesAbove: continues(element, 'w:vMerge'),
      continuesLeft: continues(element, 'w:hMerge'),
    }));
    const skipped = valueOf(properties, 'w:gridBefore');
    if (Number(skipped) > 0) cells.unshift({ cell: { blocks: [], columnSpan: readSpan(skipped) } });
    rows.push(cells);
  }
  return mergedTable(rows);
}

function readCell(element: XmlElement, header: boolean, story: Story): SourceCell {
  const cell: SourceCell = { blocks: story.readBlocks(element) };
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
