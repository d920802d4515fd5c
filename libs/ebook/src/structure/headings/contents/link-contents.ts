import {
  anchorRun,
  keepText,
  type Link,
  mapText,
  textOfRuns,
  withLink,
} from '../../../model/source/runs';
import { groupBy } from '../../../support/statistics';
import { comparable } from '../../../support/typography';
import {
  isPassage,
  type NormalizedBlock,
  type Passage,
  passagesIn,
} from '../../paragraphs/passage';
import type { Headings } from '../collect-headings';
import type { Heading } from '../heading';
import { splitHeading } from '../heading-text';
import { namesOf } from './entry-names';

const PRINTED_PAGE =
  /(?:[.·…_-]{2}[ .·…_-]*|\t\s*| {2,}|(?: \.){2,} ?)(?:\d{1,4}|[ivxl]{1,6})\.?\s*$/;
const LONGEST_ENTRY = 200;
const LEADER = /[ .·…]{3,80}(?=\d+$)/;
const BARE_PAGE = /,? \d{1,4}\s*$/;

/**
 * Makes the typed contents a list of lines that lead to their chapters. Their page numbers go,
 * except in the transcription of a printed book, which is kept word for word.
 */
export function linkContents(
  items: NormalizedBlock[],
  { book, contents, headings }: Headings,
  isTranscription: boolean,
): void {
  if (!contents) return;
  if (!isTranscription) dropPageColumn(items[contents.start]);
  const starts = new Set(headings.map(({ index }) => index));
  const named = headings.flatMap((heading) => {
    const text = textOfRuns(heading.runs);
    const names = [
      ...namesOf(book, heading.index),
      comparable(text),
      comparable(splitHeading(text).title ?? ''),
    ];
    return names.map((name) => ({ name, heading }));
  });
  const waiting = groupBy(named.reverse(), ({ name }) => name);
  const linked = new Set<Heading>();
  const take = (name: string): Heading | undefined => {
    const queue = waiting.get(name) ?? [];
    while (queue.length > 0 && linked.has(queue[queue.length - 1].heading)) queue.pop();
    return queue.pop()?.heading;
  };
  const entries: Passage[] = [];
  for (let index = contents.start; index < contents.end; index++) {
    const entry = items[index];
    if (!isPassage(entry) || entry.role !== 'body' || entry.form || starts.has(index)) continue;
    let target: Heading | undefined;
    for (const name of namesOf(book, index)) target ??= take(name);
    if (isTranscription) entry.runs = mapText(entry.runs, (text) => text.replace(LEADER, ' · '));
    else dropPageNumber(entry, target);
    entries.push(entry);
    if (!target || entry.runs.some((run) => run.link)) continue;
    linked.add(target);
    const link: Link = { kind: 'internalLink', anchor: `heading-${target.index}` };
    target.runs = [anchorRun(link.anchor), ...target.runs];
    entry.runs = entry.runs.map((run) => withLink(run, link));
  }
  if (linked.size === 0) return;
  for (const entry of entries)
    if (entry.text.length < LONGEST_ENTRY)
      entry.listItem ??= { depth: 0, marker: 'none', number: 1 };
}

function dropPageNumber(entry: Passage, target: Heading | undefined): void {
  const text = textOfRuns(entry.runs);
  const isOwnNumber =
    !target || /\d\W*$/.test(textOfRuns(target.runs)) || splitHeading(text).title === undefined;
  const tail = text.slice(-200);
  const page =
    PRINTED_PAGE.exec(tail) ??
    (isOwnNumber ? null : BARE_PAGE.exec(tail)) ??
    pageAfterName(tail, target);
  const kept = text.slice(0, text.length - (page?.[0].length ?? 0)).trimEnd();
  if (page && /[\p{L}\p{N}]/u.test(kept) && !/^\s*chapter$/i.test(kept))
    entry.runs = keepText(entry.runs, kept.length);
}

/** A tab that was lost on the way leaves the number straight after the chapter's name. */
function pageAfterName(entry: string, target: Heading | undefined): RegExpExecArray | null {
  const page = /(?<!\d)\d{1,4}\s*$/.exec(entry);
  const name = target && comparable(textOfRuns(target.runs));
  return page && comparable(entry.slice(0, page.index)) === name ? page : null;
}

/** Contents that are laid out as a table end each row with a page number. */
function dropPageColumn(table: NormalizedBlock | undefined): void {
  if (table?.kind !== 'container' || table.box) return;
  const cells = passagesIn([table]);
  const isNumber = (cell: Passage | undefined): boolean => /^\d{1,4}$/.test(cell?.text ?? '');
  const pages = cells.filter((cell, at) => at > 0 && isNumber(cell) && !isNumber(cells[at - 1]));
  if (!isNumber(cells.at(-1)) || pages.length < cells.length / 4) return;
  for (const page of pages) page.leftOut = 'repeated';
}
