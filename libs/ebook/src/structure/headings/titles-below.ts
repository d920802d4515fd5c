import { STYLE, textOfRuns } from '../../model/source/runs';
import { kindOfHeading, matterOf } from '../../support/language/labels/matter';
import { comparable, endsSentence, isCapitals } from '../../support/typography';
import {
  hasRole,
  isPlain,
  isWhollyIn,
  type NormalizedBlock,
  type Passage,
} from '../paragraphs/passage';
import { type Heading, headingOf } from './heading';
import { splitHeading } from './heading-text';

const LONGEST_TITLE_LINE = 80;
const NAME_ALONE = /^\p{L}{1,20}(?: [\dA-Z]{1,4})?[.:]?$/u;
const USUAL_SHARE = 0.75;

/** Makes one heading of a bare "Chapter 4", "Prologue" or "Appendix B" and the title under it. */
export function withTitlesJoined(items: NormalizedBlock[], headings: Heading[]): Heading[] {
  const positions = headings.map((_, at) => at);
  const numbers = positions.filter(
    (at) => headings[at].label && !splitHeading(textOfRuns(headings[at].runs)).title,
  );
  const isTitled = (at: number): boolean =>
    hasHeadingUnder(headings, at) && namesLabel(headings, at);
  const titled = new Set(numbers.filter(isTitled));
  const titlesAreUsual = titled.size > Math.max(2, numbers.length * USUAL_SHARE);
  const typedTitles = titlesTypedUnder(
    items,
    numbers.map((at) => headings[at]),
  );
  const takesTitles = titled.size > 0 || headings.some(isTitledChapter);
  const names = positions.filter((at) => isBareName(textOfRuns(headings[at].runs), takesTitles));
  for (const at of names) if (isTitled(at)) titled.add(at);
  // Where nearly every chapter has a title, so has one with sections of the title's level.
  for (const at of titlesAreUsual ? numbers : []) {
    if (headings[at].role === 'chapter' && hasHeadingUnder(headings, at) && !headings[at + 1].label)
      titled.add(at);
  }

  const bare = new Set([...numbers, ...names]);
  const joined: Heading[] = [];
  for (let at = 0; at < headings.length; at++) {
    const heading = headings[at];
    joined.push(heading);
    const below = items[heading.index + 1];
    if (
      !bare.has(at) ||
      !(titled.has(at) || hasRole(below, 'subtitle') || typedTitles.has(heading))
    )
      continue;
    const name = textOfRuns(heading.runs).trim();
    if (!heading.label) Object.assign(heading, { label: name, kind: kindOfHeading(name) });
    const { runs } = headingOf([items[heading.index], below] as Passage[]);
    Object.assign(heading, { runs, span: 2 });
    if (titled.has(at)) at++;
  }
  return joined;
}

function isTitledChapter({ role, label, runs }: Heading): boolean {
  return role === 'chapter' && !!label && !!splitHeading(textOfRuns(runs)).title;
}

function hasHeadingUnder(headings: Heading[], position: number): boolean {
  return headings[position + 1]?.index === headings[position].index + 1;
}

/** "Appendix B" always takes a title, and "Prologue" does where the numbered chapters do. */
function isBareName(text: string, takesTitles: boolean): boolean {
  if (!NAME_ALONE.test(text)) return false;
  return text.includes(' ')
    ? kindOfHeading(text) === 'appendix'
    : takesTitles && matterOf(text) === 'story';
}

/** Whether the heading under a bare "Chapter 4" is its title, and not the first of its sections. */
function namesLabel(headings: Heading[], position: number): boolean {
  const [label, title] = [headings[position], headings[position + 1]];
  if (title.label || title.hasFirmRole) return false;
  if (title.level < label.level) return label.role === 'chapter' && title.role === 'chapter';
  if (title.level === label.level)
    return (
      label.role !== 'part' ||
      headings[position + 2]?.index === title.index + 1 ||
      isLastOfKind(headings, position)
    );
  for (let later = position + 2; headings[later]?.level > label.level; later++) {
    if (headings[later].level <= title.level)
      return label.role === 'part' && !!headings[later].label;
  }
  return true;
}

/** Under a part, a heading of the same rank is its title only if no more such headings follow. */
function isLastOfKind(headings: Heading[], position: number): boolean {
  const next = headings[position + 2];
  return (
    !next ||
    next.label !== undefined ||
    next.level !== headings[position].level ||
    next.role !== 'chapter'
  );
}

/** Most bare numbers have a short line under them that stands out, and each line is different. */
function titlesTypedUnder(items: NormalizedBlock[], bare: Heading[]): Set<Heading> {
  const lineUnder = ({ index }: Heading): NormalizedBlock | undefined => items[index + 1];
  const titled = bare.filter((heading) => {
    const line = lineUnder(heading);
    if (!isPlain(line) || line.text.length > LONGEST_TITLE_LINE || /[.,;:"”]$/.test(line.text))
      return false;
    if (!standsOut(line) || !isPlain(items[heading.index + 2])) return false;
    return heading.role !== 'part' || !headsFirstChapter(items, heading.index + 1);
  });
  const names = new Set(titled.map((heading) => comparable((lineUnder(heading) as Passage).text)));
  return new Set(
    titled.length > Math.max(1, bare.length * 0.6) && names.size > titled.length * 0.7
      ? titled
      : [],
  );
}

function standsOut(line: Passage): boolean {
  return line.align === 'center' || isWhollyIn(line, STYLE.strong) || isCapitals(line.text);
}

/** The line under a part is its first chapter's if prose follows, and then another such line. */
function headsFirstChapter(items: NormalizedBlock[], index: number): boolean {
  if ((items[index + 1] as Passage).text.length <= LONGEST_TITLE_LINE) return false;
  for (let at = index + 2; at < items.length && !hasRole(items[at], 'heading'); at++) {
    const line = items[at];
    const isShort = isPlain(line) && line.text.length <= LONGEST_TITLE_LINE;
    if (isShort && !endsSentence(line.text) && standsOut(line)) return true;
  }
  return false;
}
