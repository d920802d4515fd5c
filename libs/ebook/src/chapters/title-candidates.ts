import type { ReadContext } from '../model/reader';
import { isDate } from './labels/dates';
import { authorOfByline, isTheEnd, matterOf, type Matter } from './labels/matter';
import { namesOf, type PrintedContents } from './printed-contents';
import { groupBy, median } from './statistics';
import { LONGEST_TITLE, type Survey } from './survey';
import { comparable, endsClause, endsSentence, isCapitals, startsLowerCase, startsSpeech, withoutOrnaments } from './typography';

/** A paragraph that could be a heading with no number. */
export interface Candidate {
  index: number;
  span: number;
  title: string;
  /** The same for candidates that are printed alike. */
  look: string;
  /** How much that look says "heading". */
  strength: number;
  space: number;
  matter?: Matter;
  /** The printed contents name it. */
  listed: boolean;
  /** It repeats the book's title or author, or stands over a by-line. */
  onTitlePage: boolean;
}

const STRENGTH = { capitals: 2, bold: 2, centered: 1, large: 2, underlined: 3, ornamented: 2, date: 1 };
/** A line that comes back after less text than this is a speaker's name or a refrain. */
const LONGEST_SPEECH = 1500;
const TITLE_PAGE_LENGTH = 3000;

export function findCandidates(
  survey: Survey,
  isTaken: (index: number) => boolean,
  contents: PrintedContents | undefined,
  submitted: ReadContext['submitted'],
): Candidate[] {
  const found: Candidate[] = [];
  for (let index = 0; index < survey.count; index++) {
    const candidate = isTaken(index) ? undefined : candidateAt(survey, index, isTaken);
    if (!candidate) continue;
    found.push(candidate);
    index += candidate.span - 1;
  }
  const candidates = withoutSpeakers(survey, found);
  if (contents) markListed(survey, candidates, contents);
  markTitlePage(survey, candidates, submitted);
  return candidates;
}

function candidateAt(survey: Survey, index: number, isTaken: (index: number) => boolean): Candidate | undefined {
  const { text, bold, centered, underline, fontScale = 1 } = survey.paragraphs[index];
  if (text.length > LONGEST_TITLE || (survey.isCrowded(index) && !isTaken(index - 1))) return undefined;
  const space = survey.space(index);
  const capitals = isCapitals(text);
  const formatted = Boolean(bold || underline || fontScale > 1.1);
  if (startsSpeech(text) && endsSentence(text) && !formatted && !(space > 0 && capitals) && space < 2) return undefined;

  const span = capitals && isCapitals(survey.text(index + 1)) && isSecondLine(survey, index + 1) && !isTaken(index + 1) ? 2 : 1;
  const title = withoutOrnaments(span === 2 ? `${text} ${survey.text(index + 1)}` : text);
  if (!/[\p{L}\p{N}]/u.test(title) || /^[[(]/.test(text) || isTheEnd(title)) return undefined;
  const matter = matterOf(title);
  const date = isDate(title);
  if (!matter && !formatted) {
    if (endsClause(title) || (space === 0 && /[:：]$/.test(survey.text(index - 1)))) return undefined;
    if (!capitals && opensStanza(survey, index)) return undefined;
    if (!capitals && !date && space === 0 && (endsSentence(title) || startsLowerCase(title) || /[-–—"”»]$/.test(title))) return undefined;
  }
  const ornamented = /^[*=~+•◆❦<-].*[*=~+•◆❦>-]$/.test(text) && !/^\*[^* ].*[^*]\*$/.test(text);
  const traits = { capitals, bold, centered, large: fontScale > 1.1, underlined: underline, ornamented, date };
  const shown = (Object.keys(STRENGTH) as (keyof typeof STRENGTH)[]).filter((trait) => traits[trait]);
  return {
    index,
    span,
    title,
    look: `${shown.join()} ${underline ?? ''} ${traits.large ? fontScale.toFixed(1) : ''}`,
    strength: shown.reduce((sum, trait) => sum + STRENGTH[trait], 0),
    space,
    matter,
    listed: false,
    onTitlePage: false,
  };
}

function isSecondLine(survey: Survey, index: number): boolean {
  return survey.isCrowded(index) && survey.gap(index + 1) > 0 && survey.text(index).length <= LONGEST_TITLE;
}

/** A first line is about as long as the line close under it. */
function opensStanza(survey: Survey, index: number): boolean {
  const next = survey.text(index + 1);
  if (survey.gap(index + 1) > 0 || next.length > LONGEST_TITLE || next === '') return false;
  if (survey.space(index) > 0 && survey.text(index).length < next.length * 0.6) return false;
  return survey.usualGap > 0 || !endsSentence(next);
}

function withoutSpeakers(survey: Survey, candidates: Candidate[]): Candidate[] {
  const lengths = new Map(
    candidates.map((candidate, at) => [candidate, survey.length(candidate.index, candidates[at + 1]?.index)]),
  );
  const speakers = [...groupBy(candidates, ({ title }) => title).values()].filter(
    (repeats) =>
      repeats.length > 1 &&
      median(repeats.map(({ space }) => space)) < 2 &&
      median(repeats.map((candidate) => lengths.get(candidate) ?? 0)) < LONGEST_SPEECH,
  );
  const spoken = new Set(speakers.flat());
  // In a play, those who speak only once are printed like the rest.
  const playLooks = new Set(
    [...groupBy(candidates, ({ look, space }) => `${look}${space}`)]
      .filter(([, alike]) => alike.filter((candidate) => spoken.has(candidate)).length > alike.length * 0.6)
      .map(([key]) => key),
  );
  return candidates.filter(
    (candidate) => !spoken.has(candidate) && (candidate.matter || !playLooks.has(`${candidate.look}${candidate.space}`)),
  );
}

/** A title that is printed more often than it is listed counts where it has most room. */
function markListed(survey: Survey, candidates: Candidate[], { start, end }: PrintedContents): void {
  const entries = survey.paragraphs.slice(start, end).flatMap(({ text }) => namesOf(text));
  const listings = groupBy(entries, (name) => name);
  const after = candidates.filter(({ index }) => index >= end);
  for (const [name, printings] of groupBy(after, ({ title }) => comparable(title))) {
    const roomiest = printings.reverse().sort((a, b) => b.space - a.space);
    for (const candidate of roomiest.slice(0, listings.get(name)?.length ?? 0)) candidate.listed = true;
  }
}

function markTitlePage(survey: Survey, candidates: Candidate[], { title, author }: ReadContext['submitted']): void {
  const names = [title, author].map((name) => comparable(name ?? ''));
  const isByline = (index: number): boolean =>
    /^by$/i.test(survey.text(index)) ||
    authorOfByline(survey.text(index)) !== undefined ||
    (names[1] !== '' && comparable(survey.text(index).slice(0, LONGEST_TITLE)) === names[1]);
  const credited = candidates.filter(({ index, span }) => isByline(index + span));
  const isAnthology = credited.length > 2;
  for (const candidate of candidates) {
    const { index } = candidate;
    const isEarly = survey.length(0, index) < TITLE_PAGE_LENGTH;
    const namesBook = names.includes(comparable(candidate.title)) || (!isAnthology && credited.includes(candidate));
    candidate.onTitlePage = isByline(index) || (!candidate.listed && isEarly && namesBook);
  }
}
