import { median } from '../../../support/statistics';
import { endsSentence, isCapitals, isTitleCase, startsSpeech } from '../../../support/typography';
import type { ParagraphIndex } from '../paragraph-index';
import type { Candidate } from './title-candidates';

export const WIDE_SPACE = 2;
/** Times the length of the book's usual poem. */
const LONG_POEM = 4;
const LEAST_OF_USUAL_LENGTH = 0.6;
const SHORTEST_CHAPTER = 400;
const LONGEST_PROSE_POEM = 1500;

/** Titles that the series missed: one misprinted in the contents, or the first under a title page. */
export function peersOf(book: ParagraphIndex, members: Candidate[], all: Candidate[]): Candidate[] {
  const model = members[Math.floor(members.length / 2)];
  const alike = all.filter(({ look }) => look === model.look);
  const space = Math.max(WIDE_SPACE, median(members.map((member) => member.space)));
  const asSpaced = all.filter(
    (candidate) =>
      candidate.index > members[0].index &&
      candidate.space >= space &&
      readsLike(candidate.title, model.title),
  );
  const others = [
    ...asSpaced,
    ...(model.strength > 1 ? lackingRoom(book, members, alike) : []),
    ...formattedAlike(book, members, model, all),
    ...(model.strength > 0 ? firstInParts(members, alike) : []),
  ];
  const peers = [
    ...openingTitle(book, members, alike, all),
    ...others.filter(({ onTitlePage }) => !onTitlePage),
  ];
  const titles = [...new Set([...members, ...peers])].sort((a, b) => a.index - b.index);
  return [...peers, ...restyledTitles(book, titles, all)];
}

/**
 * The odd title in capitals, or with no date, that is set as the rest.
 * Many would be of a lower rank, unless one of them opens the book.
 */
function formattedAlike(
  book: ParagraphIndex,
  members: Candidate[],
  model: Candidate,
  all: Candidate[],
): Candidate[] {
  const usualSpace = median(members.map((member) => member.space));
  const isCentered = ({ index }: Candidate): boolean => !!book.paragraphs[index].centered;
  const isFormatted = model.format !== '';
  if (!isFormatted && usualSpace === 0) return [];
  const ends = new Set(members.map(({ index, span }) => index + span));
  const alike = all.filter(
    (other) =>
      other.format === model.format &&
      isCentered(other) === isCentered(model) &&
      other.look !== model.look &&
      !other.onTitlePage &&
      !ends.has(other.index),
  );
  if (book.isVerse && isFormatted) return alike;
  const space = isFormatted ? Math.min(1, usualSpace) : usualSpace;
  const others = alike.filter((other) => other.space >= space && !isSentence(other.title));
  const opening = others.filter(({ index, matter }) => index < members[0].index && !matter);
  const chapterLength = book.length() / (members.length + others.length);
  const opensBook = ({ index }: Candidate, at: number): boolean =>
    book.length(index, (opening[at + 1] ?? members[0]).index) >
    Math.max(chapterLength / 4, SHORTEST_CHAPTER);
  const first = opening.find(opensBook);
  if (first) return others.filter(({ index }) => index >= first.index);
  const most = members.length * (model.look.includes('date') ? 1.5 : 0.5);
  return alike.length > most ? [] : others.filter(({ index }) => index > members[0].index);
}

/** The odd title whose page break or blank lines were forgotten. It parts two chapters of the usual length. */
function lackingRoom(book: ParagraphIndex, members: Candidate[], alike: Candidate[]): Candidate[] {
  const chosen = new Set(members);
  const others = alike.filter((other) => !chosen.has(other) && other.index > members[0].index);
  if (members.length < 3 || others.length > Math.max(1, members.length / 4)) return [];
  const usual = median(members.map(({ index }, at) => book.length(index, members[at + 1]?.index)));
  return others.filter(({ index, title }) => {
    const next = members.findIndex((member) => member.index > index);
    const above = members[(next < 0 ? members.length : next) - 1];
    const room = Math.min(
      book.length(above.index, index),
      book.length(index, members[next]?.index),
    );
    return room > usual * LEAST_OF_USUAL_LENGTH && !title.endsWith('.');
  });
}

/** A title may trail off, or ask a question in a title's capitals. */
function isSentence(title: string): boolean {
  if (/[?!]$/.test(title) && isTitleCase(title) && !startsSpeech(title)) return false;
  return endsSentence(title) && !/(?:…\.?|\.\.)$/.test(title);
}

/** A poet who changes the look of the titles midway seems to have written one very long poem. */
function restyledTitles(book: ParagraphIndex, members: Candidate[], all: Candidate[]): Candidate[] {
  const lengths = members.map(({ index }, at) => book.length(index, members[at + 1]?.index));
  if (!book.isVerse && median(lengths) > LONGEST_PROSE_POEM) return [];
  const longest = median(lengths) * LONG_POEM;
  return members.flatMap(({ index: start, span }, at) => {
    if (lengths[at] <= longest) return [];
    const end = members[at + 1]?.index ?? book.count;
    const inside = all.filter(
      ({ index, format, space }) =>
        index > start + span && index < end && format !== '' && space >= WIDE_SPACE,
    );
    return inside.length > 1 ? inside : [];
  });
}

function readsLike(title: string, model: string): boolean {
  if (isCapitals(model)) return isCapitals(title);
  return !isCapitals(title) && (endsSentence(model) || !isSentence(title));
}

/** Titles straight under a few of the members. Under most of them, they would be subtitles. */
function firstInParts(members: Candidate[], alike: Candidate[]): Candidate[] {
  const ends = new Set(members.map(({ index, span }) => index + span));
  const followers = alike.filter(({ index }) => ends.has(index));
  return followers.length < members.length / 2 ? followers : [];
}

/** The first chapter's title may have less room above it, or be the book's title too. */
function openingTitle(
  book: ParagraphIndex,
  members: Candidate[],
  alike: Candidate[],
  all: Candidate[],
): Candidate[] {
  const [{ index: start, listed }] = members;
  const title = alike.findLast(({ index }) => index < start);
  if (!title || listed) return [];
  const chapterLength = book.length(start) / members.length;
  const isOverByline = all.some(
    ({ index, onTitlePage }) => onTitlePage && index === title.index + title.span,
  );
  return !isOverByline && book.length(title.index, start) > chapterLength / 4 ? [title] : [];
}
