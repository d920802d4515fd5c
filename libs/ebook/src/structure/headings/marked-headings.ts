import { textOfRuns, STYLE } from '../../model/source/runs';
import { authorOfByline, isPlainlyName } from '../../support/language/labels/bylines';
import { matterOf } from '../../support/language/labels/matter';
import { parseLabel } from '../../support/language/labels/parse-label';
import { groupBy, shareOf } from '../../support/statistics';
import { endsSentence, isCapitals, isTitleCase } from '../../support/typography';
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
import { closesInstalment, mayCloseStory } from './closing-lines';
import { type Heading, headingOf } from './heading';
import { guessRole, splitHeading } from './heading-text';
import { withTitlesJoined } from './titles-below';

const LONGEST_SENTENCE_HEADING = 160;
const LONGEST_ODD_TITLE = 40;
const SPEECH_WITH_TAG = /^["“‘].+[,?!]["”’] .*\p{Ll}\.$/u;

/** Takes the heading style off what is a caption, a paragraph of prose, "The End" or a mere picture. */
export function demoteFalseHeadings(items: NormalizedBlock[], warnings: PlacedWarnings): void {
  const headings = items.filter((item) => hasRole(item, 'heading'));
  const longAreUsual =
    shareOf(headings, readsAsParagraph) > 0.5 &&
    headings.length > 2 &&
    headings.length < items.length / 3;
  const strays = straySentences(headings);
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
    } else if (
      closesInstalment(item.text) ||
      creditsPiece(item, above) ||
      (mayCloseStory(item.text) && headsNothing(items, index))
    ) {
      Object.assign(passage, { role: 'body', align: 'center' });
    } else if (strays.has(item) || (!longAreUsual && readsAsParagraph(item))) {
      passage.role = 'body';
      warnings.add(
        'HEADING_IN_DOUBT',
        'This paragraph is marked as a heading but reads as text, so it is set as text.',
        item,
      );
    }
  });
}

/** In an anthology, the smaller heading under each title that names its author. */
function creditsPiece({ text, level = 1 }: Passage, above: NormalizedBlock | undefined): boolean {
  if (!hasRole(above, 'heading') || (above.level ?? 1) >= level || !/^by:? /i.test(text))
    return false;
  return isPlainlyName(authorOfByline(text) ?? '');
}

function headsNothing(items: NormalizedBlock[], index: number): boolean {
  const { level = 1 } = items[index] as Passage;
  const [above, below] = [-1, 1].map((step) =>
    hasRole(items[index + step], 'sceneBreak') ? items[index + 2 * step] : items[index + step],
  );
  if (!isPlain(above)) return false;
  if (!below) return true;
  return (
    hasRole(below, 'heading') && (below.level ?? 1) <= level && !splitHeading(below.text).label
  );
}

/** A whole sentence where the other headings of its level are numbered has that style by accident. */
function straySentences(headings: Passage[]): Set<Passage> {
  const isSentence = ({ text }: Passage): boolean =>
    text.length > LONGEST_ODD_TITLE &&
    /\p{Ll}\.["”’]?$/u.test(text) &&
    !isTitleCase(text) &&
    !matterOf(text) &&
    !parseLabel(text);
  const strays = [...groupBy(headings, ({ level }) => String(level)).values()].flatMap((peers) => {
    const sentences = peers.filter(isSentence);
    if (sentences.length === 0) return [];
    return shareOf(peers, ({ text }) => parseLabel(text)?.kind === 'chapter') > 0.6
      ? sentences
      : [];
  });
  return new Set(strays);
}

function readsAsParagraph({ text }: Passage): boolean {
  if (SPEECH_WITH_TAG.test(text)) return true;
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
  const joined = withTitlesJoined(items, headings);
  dropLoneNumbers(joined);
  return joined;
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
