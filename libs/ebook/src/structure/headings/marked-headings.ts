import { textOfRuns, STYLE } from '../../model/source/runs';
import { isTheEnd } from '../../support/language/labels/matter';
import { parseLabel } from '../../support/language/labels/parse-label';
import { shareOf } from '../../support/statistics';
import { comparable, endsSentence, isCapitals } from '../../support/typography';
import { SECTION_ROLES } from '../corrections/apply-corrections';
import { nameOf } from '../corrections/openings';
import {
  hasRole,
  isPlain,
  isWhollyIn,
  type NormalizedBlock,
  type Passage,
} from '../paragraphs/passage';
import type { PlacedWarnings } from '../placed-warnings';
import { type Heading, headingOf } from './heading';
import { guessRole, splitHeading } from './heading-text';

const LONGEST_SENTENCE_HEADING = 160;
const LONGEST_TITLE_LINE = 80;

/** Takes the heading style off what is a caption, a paragraph of prose, "The End" or a mere picture. */
export function demoteFalseHeadings(items: NormalizedBlock[], warnings: PlacedWarnings): void {
  const headings = items.filter((item) => hasRole(item, 'heading'));
  const longAreUsual =
    shareOf(headings, readsAsParagraph) > 0.5 &&
    headings.length > 2 &&
    headings.length < items.length / 3;
  items.forEach((item, index) => {
    if (!hasRole(item, 'heading')) return;
    const passage: Passage = item;
    const [above, below] = [items[index - 1], items[index + 1]];
    const isUnderPicture = hasRole(above, 'body') && above.illustration && (item.level ?? 1) >= 3;
    if (isUnderPicture && (isWhollyIn(item, STYLE.emphasis) || above.text === item.text)) {
      passage.role = 'caption';
    } else if (item.text === '') {
      const decorates = [above, below].some(
        (other) =>
          hasRole(other, 'heading') &&
          other.text !== '' &&
          (other.level ?? 1) <= (item.level ?? 1) + 1,
      );
      if (!item.illustration || decorates || !below || (item.level ?? 1) > 2) passage.role = 'body';
    } else if (isTheEnd(item.text) && headsNothing(item, below) && isPlain(above)) {
      Object.assign(passage, { role: 'body', align: 'center' });
    } else if (!longAreUsual && readsAsParagraph(item)) {
      passage.role = 'body';
      warnings.add(
        'HEADING_IN_DOUBT',
        'This paragraph is marked as a heading but reads as text, so it is set as text.',
        item,
      );
    }
  });
}

function headsNothing({ level = 1 }: Passage, below: NormalizedBlock | undefined): boolean {
  if (!below) return true;
  return (
    hasRole(below, 'heading') && (below.level ?? 1) <= level && !splitHeading(below.text).label
  );
}

function readsAsParagraph({ text }: Passage): boolean {
  return (
    text.length > LONGEST_SENTENCE_HEADING &&
    endsSentence(text) &&
    !isCapitals(text) &&
    !splitHeading(text).label
  );
}

/** The headings that the author marked, each bare number with the title that stands under it. */
export function markedHeadings(items: NormalizedBlock[]): Heading[] {
  const headings: Heading[] = [];
  items.forEach((item, index) => {
    if (!hasRole(item, 'heading') || item.leftOut) return;
    const role = item.opens ? SECTION_ROLES[item.opens] : guessRole(nameOf(item));
    headings.push({
      index,
      span: 1,
      level: item.level ?? 1,
      role,
      hasFirmRole: !!item.opens,
      ...headingOf([item]),
    });
  });
  const bare = new Set(
    headings.filter(({ label, runs }) => label && !splitHeading(textOfRuns(runs)).title),
  );
  const typedTitles = titlesTypedUnder(items, [...bare]);
  const joined: Heading[] = [];
  for (let position = 0; position < headings.length; position++) {
    const heading = headings[position];
    joined.push(heading);
    if (!bare.has(heading)) continue;
    const below = items[heading.index + 1];
    const titled =
      headings[position + 1]?.index === heading.index + 1 && namesLabel(headings, position);
    if (!titled && !hasRole(below, 'subtitle') && !typedTitles.has(heading)) continue;
    const { runs } = headingOf([items[heading.index], below] as Passage[]);
    Object.assign(heading, { runs, span: 2 });
    if (titled) position++;
  }
  dropLoneNumbers(joined);
  return joined;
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
    const standsOut =
      line.align === 'center' || isWhollyIn(line, STYLE.strong) || isCapitals(line.text);
    return standsOut && isPlain(items[heading.index + 2]);
  });
  const names = new Set(titled.map((heading) => comparable((lineUnder(heading) as Passage).text)));
  return new Set(
    titled.length > Math.max(1, bare.length * 0.6) && names.size > titled.length * 0.7
      ? titled
      : [],
  );
}

/** "C. S. Lewis" and "1984: A Year" start with no number unless other headings count with them. */
function dropLoneNumbers(headings: Heading[]): void {
  const labels = headings.map(({ label }) => (label ? parseLabel(label) : undefined));
  const counted = new Set(labels.map((label) => `${label?.series} ${label?.number}`));
  labels.forEach((label, at) => {
    if (label?.kind !== 'number' || headings[at].span > 1) return;
    const { series, number = 0 } = label;
    const hasNeighbour = [-2, -1, 1, 2].some((step) => counted.has(`${series} ${number + step}`));
    if (!hasNeighbour && splitHeading(textOfRuns(headings[at].runs)).title)
      headings[at].label = undefined;
  });
}
