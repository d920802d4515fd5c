import { STYLE, textOfRuns } from '../../model/source/runs';
import { isTheEnd, matterOf } from '../../support/language/labels/matter';
import { type Label, parseLabel } from '../../support/language/labels/parse-label';
import { shareOf } from '../../support/statistics';
import {
  comparable,
  endsClause,
  endsSentence,
  isCapitals,
  startsSpeech,
} from '../../support/typography';
import type { BodyFormatting } from '../paragraphs/body-formatting';
import { isPassage, isWhollyIn, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import { type Heading, headingOf } from './heading';
import { guessRole } from './heading-text';
import { mayBeHeading, sizeOf } from './typed-headings';

const LONGEST_LINE = 100;
const LEAST_TEXT = 150;

/** Beside marked headings: the ones that the author typed by hand and forgot to mark. */
export function missedHeadings(
  items: NormalizedBlock[],
  marked: Heading[],
  body: BodyFormatting,
  isListed: (index: number) => boolean,
): Heading[] {
  const chapters = marked.filter(({ role }) => role === 'chapter');
  if (chapters.length === 0) return [];
  const labels = marked.map(({ label }) => (label ? parseLabel(label) : undefined));
  const top = (
    chapters.find(({ label }) => label) ?? chapters.reduce((a, b) => (b.level < a.level ? b : a))
  ).level;
  const peers = chapters
    .filter(({ level }) => level === top)
    .map(({ index }) => items[index] as Passage);
  const names = new Set(marked.map(({ runs }) => comparable(textOfRuns(runs))));
  const missed: Heading[] = [];
  let next = 0;
  const before = new Map<string, { number: number; level: number }>();
  for (let index = 0; index < items.length; index++) {
    if (marked[next]?.index === index) {
      const { series, number } = labels[next] ?? {};
      if (series && number !== undefined) before.set(series, { number, level: marked[next].level });
      index += marked[next++].span - 1;
      continue;
    }
    const item = items[index];
    if (
      !isPassage(item) ||
      item.text.length > LONGEST_LINE ||
      !mayBeHeading(item) ||
      isListed(index)
    )
      continue;
    const label = parseLabel(item.text);
    const isProminent = standsOut(item, body);
    const place =
      label &&
      placeInCount(
        label,
        before.get(label.series),
        nextInCount(marked, labels, next, label),
        isProminent,
      );
    const level =
      place ??
      (!label && !names.has(comparable(item.text)) && isPeer(item, index, next, isProminent)
        ? top
        : undefined);
    const opensPart =
      label?.kind === 'part' &&
      !label.doubtful &&
      isProminent &&
      !endsSentence(item.text) &&
      marked[next]?.index - index <= 2;
    if (!opensPart && (level === undefined || !hasTextUnder(items, index, marked[next]?.index)))
      continue;
    missed.push({
      index,
      span: 1,
      level: level ?? top,
      role: guessRole(item.text),
      ...headingOf([item]),
    });
    if (label?.number !== undefined)
      before.set(label.series, { number: label.number, level: level ?? top });
  }
  return missed;

  /** A name such as "Epilogue" that stands out, or a line that is set just as the chapters' headings are. */
  function isPeer(item: Passage, index: number, following: number, isProminent: boolean): boolean {
    const { text } = item;
    if (
      endsClause(text) ||
      startsSpeech(text) ||
      isTheEnd(text) ||
      marked[following - 1]?.index + marked[following - 1]?.span === index
    )
      return false;
    const matter = matterOf(text);
    const isAtEdge = following === 0 || following === marked.length;
    if (matter === 'story')
      return !/^(?:conclusion|finale|coda)/i.test(text)
        ? isProminent || !endsSentence(text)
        : !!item.pageBreakBefore;
    if (matter && isAtEdge)
      return (
        (following === 0 && !endsSentence(text)) ||
        (isProminent &&
          (!!item.pageBreakBefore || !/^(?:notes?|references|further|intro)/i.test(text)))
      );
    if (following === 0 || endsSentence(text) || sizeOf(item) < body.size * 1.1)
      return (
        !!item.pageBreakBefore &&
        following > 0 &&
        !endsSentence(text) &&
        isWhollyIn(item, STYLE.strong) &&
        shareOf(peers, (peer) => peer.pageBreakBefore) > 0.6
      );
    const isAlike = (peer: Passage): boolean =>
      sizeOf(peer) === sizeOf(item) &&
      (peer.align === 'center') === (item.align === 'center') &&
      (!peer.pageBreakBefore || !!item.pageBreakBefore);
    return shareOf(peers, isAlike) > 0.6;
  }
}

type Counted = { number: number; level: number };

function nextInCount(
  marked: Heading[],
  labels: (Label | undefined)[],
  from: number,
  { series }: Label,
): Counted | undefined {
  for (let at = from; at < Math.min(marked.length, from + 200); at++) {
    const { number } = labels[at] ?? {};
    if (labels[at]?.series === series && number !== undefined)
      return { number, level: marked[at].level };
  }
  return undefined;
}

/** The level of the marked headings whose count this label fits into. */
function placeInCount(
  label: Label,
  before: Counted | undefined,
  after: Counted | undefined,
  isProminent: boolean,
): number | undefined {
  const { number, kind, title = '', doubtful } = label;
  if (number === undefined || doubtful || (!before && !after)) return undefined;
  if (!isProminent && (endsSentence(title) || endsClause(title))) return undefined;
  const fillsGap = before && after && before.number < number && number < after.number;
  if (kind === 'number' && !isProminent && (!fillsGap || after.number - before.number > 2))
    return undefined;
  const follows = before ? number > before.number && number <= before.number + 2 : number <= 1;
  const precedes =
    !after || number < after.number || (before !== undefined && after.number <= before.number);
  return fillsGap || (follows && precedes) ? (before ?? after)?.level : undefined;
}

function standsOut(item: Passage, body: BodyFormatting): boolean {
  return (
    !!item.pageBreakBefore ||
    item.underline !== undefined ||
    (item.align === 'center' && !body.centered) ||
    sizeOf(item) > body.size * 1.1 ||
    (isWhollyIn(item, STYLE.strong) && !body.bold) ||
    isCapitals(item.text)
  );
}

/** A line of a list of contents has the next entry under it instead. */
function hasTextUnder(items: NormalizedBlock[], index: number, end = items.length): boolean {
  let length = 0;
  for (const item of items.slice(index + 1, Math.min(end, index + 12))) {
    if (!isPassage(item)) return true;
    if (parseLabel(item.text)?.kind === 'chapter') break;
    length += item.text.length;
    if (length > LEAST_TEXT || (endsSentence(item.text) && length > 20)) return true;
  }
  return false;
}
