import type { ReadContext } from '../../../model/reader';
import { isDate } from '../../../support/language/labels/dates';
import { authorOfByline } from '../../../support/language/labels/bylines';
import { isTheEnd, matterOf, type Matter } from '../../../support/language/labels/matter';
import { closesInstalment } from '../closing-lines';
import type { PrintedContents } from '../contents/printed-contents';
import { mayBeListed, namesOf } from '../contents/entry-names';
import { isOrnamented, readsAsText } from './reads-as-text';
import { groupBy, median } from '../../../support/statistics';
import { LONGEST_TITLE, type ParagraphIndex } from '../paragraph-index';
import { comparable, endsClause, isCapitals, withoutOrnaments } from '../../../support/typography';

/** A paragraph that could be a heading with no number. */
export interface Candidate {
  index: number;
  span: number;
  title: string;
  /** The same for candidates that are printed alike. */
  look: string;
  /** Its look apart from its words, which may be capitals or a date. Empty for plain type. */
  format: string;
  /** How much that look says "heading". */
  strength: number;
  space: number;
  matter?: Matter;
  /** The printed contents name it. */
  listed: boolean;
  /** It repeats the book's title or author, or stands over a by-line. */
  onTitlePage: boolean;
  /** It lacks the blank line that other paragraphs have above, so it can only join a series. */
  isCrowded: boolean;
}

const STRENGTH = {
  capitals: 2,
  bold: 2,
  centered: 1,
  large: 2,
  underlined: 3,
  ornamented: 2,
  date: 1,
};
/** A line that comes back after less text than this is a speaker's name or a refrain. */
const LONGEST_SPEECH = 1500;
const MOST_LINES_UNDER = 2;
const FEWEST_CUES = 20;
const CUE_SHARE = 0.05;
const TITLE_PAGE_LENGTH = 3000;

export function findCandidates(
  book: ParagraphIndex,
  isTaken: (index: number) => boolean,
  contents: PrintedContents | undefined,
  submitted: ReadContext['submitted'],
): Candidate[] {
  const listings = listingsOf(book, contents);
  const found: Candidate[] = [];
  for (let index = 0; index < book.count; index++) {
    const text = book.text(index);
    if (text.length > LONGEST_TITLE) continue;
    const isCrowded = book.isCrowded(index) && !isTaken(index - 1);
    if (
      isStanza(book, index) ||
      closesInstalment(text) ||
      isTaken(index) ||
      (isCrowded && !book.followsWithoutGap(index) && !opensProse(book, index))
    )
      continue;
    const isListed = listings.size > 0 && mayBeListed(text) && listings.has(comparable(text));
    if (!isListed && readsAsText(book, index)) continue;
    const span = hasSecondLine(book, index) && !isTaken(index + 1) ? 2 : 1;
    const candidate = describe(book, index, span);
    candidate.isCrowded = isCrowded;
    if (isCrowded && !candidate.matter && !isCapitals(text)) continue;
    if (/[\p{L}\p{N}]/u.test(candidate.title) && !isTheEnd(candidate.title)) found.push(candidate);
    index += span - 1;
  }
  const candidates = withoutSpeakers(book, found);
  const isListAtBack = contents !== undefined && book.length(0, contents.start) > book.length() / 2;
  markListed(
    candidates.filter(({ index }) => isListAtBack || index >= (contents?.end ?? 0)),
    listings,
  );
  markTitlePage(book, candidates, submitted);
  return candidates;
}

/** A few words in capitals straight over a paragraph, which no sentence above leads up to. */
function opensProse(book: ParagraphIndex, index: number): boolean {
  const text = book.text(index);
  return (
    book.text(index + 1).length > LONGEST_TITLE &&
    /\p{Lu}{3}$/u.test(text) &&
    isCapitals(text) &&
    !endsClause(book.text(index - 1))
  );
}

/** A title on two lines stands out in some way. */
function isStanza(book: ParagraphIndex, index: number): boolean {
  const { text, bold, centered, fontScale = 1 } = book.paragraphs[index];
  return (
    text.includes('\n') &&
    !bold &&
    fontScale <= 1.1 &&
    !isCapitals(text) &&
    (book.isVerse || !centered)
  );
}

/** How often the printed contents give each name. */
function listingsOf(
  book: ParagraphIndex,
  contents: PrintedContents | undefined,
): Map<string, number> {
  const listings = new Map<string, number>();
  for (let entry = contents?.start ?? 0; entry < (contents?.end ?? 0); entry++) {
    for (const name of namesOf(book, entry)) listings.set(name, (listings.get(name) ?? 0) + 1);
  }
  return listings;
}

function describe(book: ParagraphIndex, index: number, span: number): Candidate {
  const { text, bold, centered, underline, fontScale = 1 } = book.paragraphs[index];
  const title = withoutOrnaments(span === 2 ? `${text} ${book.text(index + 1)}` : text);
  const traits = {
    capitals: isCapitals(text),
    bold,
    centered,
    large: fontScale > 1.1,
    underlined: underline,
    ornamented: isOrnamented(text),
    date: isDate(title),
  };
  const shown = (Object.keys(STRENGTH) as (keyof typeof STRENGTH)[]).filter(
    (trait) => traits[trait],
  );
  return {
    index,
    span,
    title,
    look: `${shown.join()} ${underline ?? ''} ${traits.large ? fontScale.toFixed(1) : ''}`,
    format: bold || underline || traits.large ? [bold, centered, underline, fontScale].join() : '',
    strength: shown.reduce((sum, trait) => sum + STRENGTH[trait], 0),
    space: book.space(index),
    matter: matterOf(title),
    listed: false,
    onTitlePage: false,
    isCrowded: false,
  };
}

function hasSecondLine(book: ParagraphIndex, index: number): boolean {
  const second = book.text(index + 1);
  const standsAlone = book.isCrowded(index + 1) && book.gap(index + 2) > 0;
  return (
    standsAlone &&
    second.length <= LONGEST_TITLE &&
    isCapitals(book.text(index)) &&
    isCapitals(second)
  );
}

function withoutSpeakers(book: ParagraphIndex, candidates: Candidate[]): Candidate[] {
  // A narrator's name may have the place and the date under it.
  const isUnder = (name: Candidate, line: Candidate): boolean =>
    line.index <= name.index + MOST_LINES_UNDER && line.look !== name.look;
  const lengths = new Map(
    candidates.map((name, at) => {
      const next = candidates
        .slice(at + 1, at + 2 + MOST_LINES_UNDER)
        .find((line) => !isUnder(name, line));
      return [name, book.length(name.index, next?.index)];
    }),
  );
  const speakers = [...groupBy(candidates, ({ title }) => title.toLowerCase()).values()].filter(
    (repeats) =>
      repeats.length > (repeats[0].space > 0 || repeats[0].format !== '' ? 2 : 1) &&
      median(repeats.map(({ space }) => space)) < 2 &&
      median(repeats.map((candidate) => lengths.get(candidate) ?? 0)) < LONGEST_SPEECH,
  );
  const spoken = new Set(speakers.flat());
  // In a play, those who speak only once are printed like the rest.
  const playLooks = new Set(
    [...groupBy(candidates, ({ look, space }) => `${look}${space}`)]
      .filter(
        ([, alike]) =>
          alike.filter((candidate) => spoken.has(candidate)).length > alike.length * 0.6,
      )
      .map(([key]) => key),
  );
  // A screenplay also has its places, cuts and noises in capitals.
  const isScript = spoken.size > Math.max(FEWEST_CUES, book.count * CUE_SHARE);
  const isCue = ({ look, format, space }: Candidate): boolean =>
    playLooks.has(`${look}${space}`) || (isScript && format === '' && space < 2);
  return candidates.filter(
    (candidate) => !spoken.has(candidate) && (candidate.matter || !isCue(candidate)),
  );
}

/** A title that is printed more often than it is listed counts where it has most room. */
function markListed(candidates: Candidate[], listings: Map<string, number>): void {
  if (listings.size === 0) return;
  for (const [name, printings] of groupBy(candidates, ({ title }) => comparable(title))) {
    const roomiest = printings.reverse().sort((a, b) => b.space - a.space);
    for (const candidate of roomiest.slice(0, listings.get(name) ?? 0)) candidate.listed = true;
  }
}

function markTitlePage(
  book: ParagraphIndex,
  candidates: Candidate[],
  { title, author }: ReadContext['submitted'],
): void {
  const names = [title, author].map((name) => comparable(name ?? ''));
  const isByline = (index: number): boolean =>
    /^by$/i.test(book.text(index)) ||
    authorOfByline(book.text(index)) !== undefined ||
    (names[1] !== '' && comparable(book.text(index).slice(0, LONGEST_TITLE)) === names[1]);
  const credited = new Set(candidates.filter(({ index, span }) => isByline(index + span)));
  const isAnthology = credited.size > 2;
  for (const candidate of candidates) {
    const { index, span } = candidate;
    const isEarly = book.length(0, index) < TITLE_PAGE_LENGTH;
    const opensStory = isAnthology && book.text(index + span + 1).length > LONGEST_TITLE;
    const namesBook =
      isEarly &&
      (credited.has(candidate) ? !opensStory : names.includes(comparable(candidate.title)));
    candidate.onTitlePage = isByline(index) || (!candidate.listed && namesBook);
  }
}
