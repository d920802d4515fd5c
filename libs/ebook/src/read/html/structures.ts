import type { List, ListMarker } from '../../model/document';
import {
  append,
  box,
  container,
  type SourceBlock,
  hasRole,
  type ListItem,
  paragraph,
  shows,
} from '../../model/source/blocks';
import { toInlines } from '../../model/source/inlines';
import { joinLines, type Run } from '../../model/source/runs';
import { type SourceCell, readSpan, tableBlocks } from '../../model/source/tables';
import { type Appearance, appearanceOf } from './appearance';
import { attribute, childElements, type HtmlElement, isElement } from './dom';
import { linkedAnchors, type Page } from './page';

type StructureReader = (element: HtmlElement, look: Appearance, page: Page) => SourceBlock[];

const MARKERS = new Map<string | undefined, ListMarker>([
  ['a', 'lower-alpha'],
  ['A', 'upper-alpha'],
  ['i', 'lower-roman'],
  ['I', 'upper-roman'],
]);
const GOOGLE_DOCS_LIST = /\blst-kix_\w+-(\d)\b/;
const MOST_PARAGRAPHS_IN_A_HEADED_BOX = 20;

/** The elements that make one block out of all that they hold. */
export const STRUCTURES = new Map<string, StructureReader>([
  ['blockquote', (element, look, page) => readBox('quote', element, look, page)],
  ['aside', (element, look, page) => readBox('aside', element, look, page)],
  ['ul', readList],
  ['ol', readList],
  ['menu', readList],
  ['dir', readList],
  ['dl', readDefinitions],
  ['table', readTable],
]);

/** Old pages wrap whole chapters in a quotation, only to give them margins. */
export function readBox(
  kind: 'quote' | 'aside',
  element: HtmlElement,
  look: Appearance,
  page: Page,
): SourceBlock[] {
  const blocks = page.read(element.childNodes, { ...look, indent: 0 });
  if (!blocks.some(shows)) return blocks;
  const headed = blocks.some((block) => hasRole(block, 'heading') && (block.level ?? 1) <= 2);
  return headed && blocks.length > MOST_PARAGRAPHS_IN_A_HEADED_BOX ? blocks : [box(kind, blocks)];
}

function readList(element: HtmlElement, look: Appearance, page: Page): SourceBlock[] {
  const marker =
    element.tagName === 'ol' ? (MARKERS.get(attribute(element, 'type')) ?? 'decimal') : 'bullet';
  const depth = GOOGLE_DOCS_LIST.exec(attribute(element, 'class') ?? '')?.[1];
  if (depth) return readFlatList(element, { depth: Number(depth), marker }, look, page);
  const loose: SourceBlock[] = [];
  const lists: { start: number; items: SourceBlock[][] }[] = [];
  let number = integer(attribute(element, 'start')) ?? 1;
  for (const node of element.childNodes) {
    const blocks = page.read([node], { ...look, indent: 0 });
    if (!isElement(node) || node.tagName !== 'li' || page.notes.bodies.has(node)) {
      append(lists.at(-1)?.items.at(-1) ?? loose, blocks);
      continue;
    }
    const value = integer(attribute(node, 'value')) ?? number;
    if (lists.length === 0 || value !== number) lists.push({ start: value, items: [] });
    lists[lists.length - 1].items.push(blocks);
    number = value + 1;
  }
  const finished = lists.map(({ start, items }) =>
    container((assemble) => {
      const list: List = { kind: 'list', marker, items: items.map(assemble) };
      if (start !== 1 && marker !== 'bullet') list.start = start;
      return list;
    }),
  );
  return [...loose, ...finished];
}

/** Google Docs does not nest its lists: each level is a list of its own, with the depth in its class. */
function readFlatList(
  element: HtmlElement,
  level: Omit<ListItem, 'number'>,
  look: Appearance,
  page: Page,
): SourceBlock[] {
  const start = integer(attribute(element, 'start')) ?? 1;
  return childElements(element).flatMap((item, index) => {
    const blocks = page.read([item], look);
    const first = blocks.find(shows);
    if (first?.kind === 'paragraph') first.listItem = { ...level, number: start + index };
    return blocks;
  });
}

function readDefinitions(element: HtmlElement, look: Appearance, page: Page): SourceBlock[] {
  const loose: SourceBlock[] = [];
  const entries: { term: Run[]; blocks: SourceBlock[] }[] = [];
  const nodes = element.childNodes.flatMap((node) =>
    node.nodeName === 'div' ? node.childNodes : [node],
  );
  for (const node of nodes) {
    const blocks = page.read([node], { ...look, indent: 0 });
    if (node.nodeName === 'dt')
      entries.push({ term: runsOf(blocks), blocks: containersOf(blocks) });
    else append(entries.at(-1)?.blocks ?? loose, blocks);
  }
  if (entries.length === 0) return loose;
  const definitions = container((assemble) => ({
    kind: 'definitions',
    entries: entries.map(({ term, blocks }) => ({
      term: toInlines(term),
      blocks: assemble(blocks),
    })),
  }));
  return [...loose, definitions];
}

function readTable(element: HtmlElement, outer: Appearance, page: Page): SourceBlock[] {
  const look = { ...outer, indent: 0, align: undefined };
  const rows = ['thead', 'tbody', 'tfoot']
    .flatMap((group) => childElements(element, group))
    .flatMap((group) => childElements(group, 'tr'))
    .map((row) => readRow(row, look, page));
  const caption = page.read(childElements(element, 'caption'), look);
  if (attribute(element, 'role') === 'presentation') {
    return [...caption, ...rows.flat().flatMap((cell) => cell.blocks)];
  }
  return [...containersOf(caption), ...tableBlocks(rows, runsOf(caption))];
}

function readRow(row: HtmlElement, outer: Appearance, page: Page): SourceCell[] {
  const look = appearanceOf(row, page.stylesheet.declarationsFor(row), outer);
  const cells = childElements(row, 'td', 'th').map((element) => {
    const cell: SourceCell = { blocks: page.read([element], look) };
    if (element.tagName === 'th') cell.header = true;
    const columnSpan = readSpan(attribute(element, 'colspan'));
    const rowSpan = readSpan(attribute(element, 'rowspan'));
    return { ...cell, ...(columnSpan && { columnSpan }), ...(rowSpan && { rowSpan }) };
  });
  cells[0]?.blocks.unshift(paragraph(linkedAnchors(row, page)));
  return cells;
}

function runsOf(blocks: SourceBlock[]): Run[] {
  return joinLines(
    blocks.flatMap((block) => (block.kind === 'paragraph' ? [block.runs] : [])),
    ' ',
  );
}

function containersOf(blocks: SourceBlock[]): SourceBlock[] {
  return blocks.filter((block) => block.kind === 'container');
}

function integer(text: string | undefined): number | undefined {
  return /^\s*-?\d{1,9}\s*$/.test(text ?? '') ? Number(text) : undefined;
}
