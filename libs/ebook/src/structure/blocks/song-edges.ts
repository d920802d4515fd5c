import { shareOf, splitRuns } from '../../support/statistics';
import { isAttribution, isClosed, isDialogue, widthOf } from '../paragraphs/line-kinds';
import { hasRole, isPlain, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import { isNextLine, isSetApart, type TextConventions } from './conventions';
import { areNotesInProse } from './other-lines';
import { isFree, linesOf, setVerse } from './poems';

const LONGEST_LINE = 70;
const FEWEST_LINES = 3;
const OPEN_QUOTATION = /^["“«][^"”»]*$/;

/** A line or a stanza that proves nothing by itself belongs to the verse that it touches. */
export function completeSongs(items: NormalizedBlock[], conventions: TextConventions): void {
  if (!items.some((item) => hasRole(item, 'verse'))) return;
  const startsStanza = (item: NormalizedBlock, above: NormalizedBlock): boolean =>
    !isLine(item) ||
    !isLine(above) ||
    !isNextLine(above, item, conventions) ||
    (!item.followsLineBreak &&
      (!conventions.inferFromLayout || hasBreaks(above) || hasBreaks(item)));
  const groups = splitRuns(items, startsStanza);
  groups.forEach((group, at) => {
    if (!group.every(isLine) || !group.some(isFree)) return;
    const next = groups[at + 1]?.[0];
    const standsAlone =
      (isSetApart(group[0], conventions) && (!isPlain(next) || isSetApart(next, conventions))) ||
      group.slice(1).every(({ followsLineBreak }) => followsLineBreak);
    if (!group.every(isFree)) completeStanza(group, standsAlone);
    else if (standsAlone && [at - 1, at + 1].some((near) => matches(group, groups[near])))
      group.forEach(setVerse);
  });
}

function isLine(item: NormalizedBlock): item is Passage {
  return (
    (hasRole(item, 'verse') || isFree(item)) &&
    linesOf(item).every((line) => widthOf(line) <= LONGEST_LINE)
  );
}

function hasBreaks({ text, followsLineBreak }: Passage): boolean {
  return followsLineBreak === true || text.includes('\n');
}

function completeStanza(lines: Passage[], standsAlone: boolean): void {
  const first = lines.findIndex(({ role }) => role === 'verse');
  if (first > 0 && OPEN_QUOTATION.test(lines[first - 1].text)) setVerse(lines[first - 1]);
  const rest = lines.slice(first).filter(isFree);
  const isTail =
    standsAlone &&
    rest.length * 2 <= lines.length &&
    !rest.some((line) => isDialogue(line.text) || isAttribution(line));
  if (isTail) rest.forEach(setVerse);
}

/** It has the shape of the stanza beside it, or that one breaks off and this one runs on. */
function matches(group: Passage[], neighbour: NormalizedBlock[] | undefined): boolean {
  if (!neighbour?.every((item) => hasRole(item, 'verse'))) return false;
  const [lines, model] = [group.flatMap(linesOf), neighbour.flatMap(linesOf)];
  if (lines.length < 2 || areNotesInProse(lines, false) || shareOf(lines, isDialogue) > 0.5)
    return false;
  return (
    (lines.length >= FEWEST_LINES && lines.length === model.length) ||
    (!isClosed(lines[0]) && !isClosed(model[model.length - 1]))
  );
}
