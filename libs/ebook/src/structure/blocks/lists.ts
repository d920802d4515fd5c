import type { Block, List, ListMarker } from '../../model/document';
import { append, type ListItem } from '../../model/source/blocks';
import { dropText, textOfRuns } from '../../model/source/runs';
import { shareOf } from '../../support/statistics';
import { isDialogue } from '../paragraphs/line-kinds';
import { isPlain, type NormalizedBlock, type Passage } from '../paragraphs/passage';

interface OpenList {
  list: List;
  depth: number;
  nextNumber: number;
}

/** Nests a row of numbered paragraphs. A jump in the numbers starts a new list at that number. */
export function nestListItems(entries: { item: ListItem; blocks: Block[] }[]): Block[] {
  const lists: Block[] = [];
  const open: OpenList[] = [];
  for (const { item, blocks } of entries) {
    while ((open.at(-1)?.depth ?? -1) > item.depth) open.pop();
    let current = open.at(-1);
    if (item.continuation) {
      append(current?.list.items.at(-1) ?? lists, blocks);
      continue;
    }
    if (current?.depth !== item.depth || !continues(current, item)) {
      if (current?.depth === item.depth) open.pop();
      current = { list: startList(item), depth: item.depth, nextNumber: item.number };
      (open.at(-1)?.list.items.at(-1) ?? lists).push(current.list);
      open.push(current);
    }
    current.list.items.push(blocks);
    current.nextNumber++;
  }
  return lists;
}

function continues({ list, nextNumber }: OpenList, { marker, number }: ListItem): boolean {
  return list.marker === marker && (!isCounted(marker) || number === nextNumber);
}

function startList({ marker, number }: ListItem): List {
  const list: List = { kind: 'list', marker, items: [] };
  if (isCounted(marker) && number !== 1) list.start = number;
  return list;
}

function isCounted(marker: ListMarker): boolean {
  return marker !== 'bullet' && marker !== 'none';
}

/** A dash may open a line of speech, so it is a bullet only where the lines are no sentences. */
const TYPED_BULLET = /^\s*(?:[•●▪◦‣]\s*|\*\s+|-\s+(?=.*[\p{L}\p{N})]$))(?=[\p{L}\p{N}"“(])/u;

/** Makes a list of two or more neighbouring paragraphs that open with a typed bullet. */
export function markTypedLists(items: NormalizedBlock[]): void {
  const bulletOf = (item: NormalizedBlock | undefined): string | undefined =>
    isPlain(item) && !item.form && '•●▪◦‣*-'.includes(item.text[0]) && !item.text.includes('\n')
      ? TYPED_BULLET.exec(textOfRuns(item.runs).trimEnd())?.[0]
      : undefined;
  const dashed = items.filter((item): item is Passage => isPlain(item) && item.text[0] === '-');
  const dashesSpeak = shareOf(dashed, ({ text }) => isDialogue(text)) > 0.4;
  const bullets = items
    .map(bulletOf)
    .map((bullet) => (dashesSpeak && bullet?.includes('-') ? undefined : bullet));
  bullets.forEach((bullet, at) => {
    if (bullet === undefined || (bullets[at - 1] !== bullet && bullets[at + 1] !== bullet)) return;
    const item = items[at] as Passage;
    item.runs = dropText(item.runs, bullet.length);
    item.listItem = { depth: 0, marker: 'bullet', number: 1 };
  });
}
