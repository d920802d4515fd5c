import { comparable } from '../../support/typography';
import type { KnownNames } from '../headings/typed-headings';
import type { BodyFormatting } from '../paragraphs/body-formatting';
import { hasRole, isPassage, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import type { PlacedWarnings } from '../placed-warnings';
import { findContactDetails, senderOf } from './contact-details';
import { findCreditedAuthor } from './credited-author';
import { leadingFields, type Names, readFields } from './fields';
import { type Byline, findByline } from './find-byline';
import { type Credits, findCredits } from './find-credits';
import { NameEvidence } from './name-evidence';
import { opensSection, sameWords } from './neighbours';
import { findReprints, hideRunningSubtitles } from './reprints';
import { demoteRepeatedTitles } from './repeated-title-style';
import { openingLines, type TitleLine } from './title-lines';
import {
  dissolveTextBoxes,
  findSubtitle,
  headsStory,
  linesOfPage,
  setLines,
} from './title-page-lines';

export interface TitlePageOptions {
  body: BodyFormatting;
  /** False where a box is a note for certain, and never a way to place a title. */
  inferFromLayout: boolean;
  /** What the request, or the file's own metadata, already says. */
  known: KnownNames;
  /** Who a word processor says wrote the file. */
  owner?: string;
  /** No word may be lost, so a byline stays in the text, with its title. */
  keepsByline: boolean;
  warnings: PlacedWarnings;
  /** Whether a correction says what this paragraph is. */
  isCorrected: (passage: Passage) => boolean;
}

/**
 * Reads the title and author from the opening, and keeps its lines out of the navigation. Contact
 * details are left out, and so are the lines that the book's own title page will repeat.
 */
export function readTitlePage(items: NormalizedBlock[], options: TitlePageOptions): Names {
  const { body, known, isCorrected } = options;
  demoteRepeatedTitles(items);
  const fields = readFields(leadingFields(items));
  const opening = openingLines(items, body, options.inferFromLayout);
  const contact = omitContactDetails(opening, options);
  const lines = opening.filter(
    (line) => !contact.includes(line) && !fields.passages.includes(line.passage),
  );
  const credited = findCreditedAuthor(items);
  const sender = senderOf(contact);
  const evidence = new NameEvidence(items, [credited, sender, options.owner]);
  const credits: Credits = fields.names.title
    ? { title: [], byline: findByline(lines, items, known.author, evidence) }
    : findCredits(lines, items, known, evidence);
  const byline = settleByline(credits, credited, evidence, options);
  const { title, titleText } = credits;
  const page = linesOfPage(lines, title, byline, items);
  const subtitle = findSubtitle(page, title, byline);
  const author = byline?.name ?? credited ?? sender;
  const names: Names = {
    ...(titleText && { title: titleText }),
    ...(subtitle && { subtitle: subtitle.text }),
    ...(author && { author }),
    ...fields.names,
  };

  const isPrinted = (field: 'title' | 'author'): boolean =>
    !(options.keepsByline && byline) && (!known[field] || sameWords(known[field], names[field]));
  const reprints = findReprints(lines, title, names, items);
  const label = title.length > 0 ? lines.filter(({ text }) => /^title page$/i.test(text)) : [];
  const credit = byline?.lines.every((line) => endsWithName(line, byline)) ? byline.lines : [];
  const signatures = page.filter(({ text }) => sameWords(text, names.author));
  const repeated = [
    ...label,
    ...(isPrinted('title') ? [...title, ...reprints.title, ...(subtitle ? [subtitle] : [])] : []),
    ...(isPrinted('author') ? [...credit, ...signatures, ...reprints.author] : []),
  ];
  const isFree = ({ passage }: TitleLine): boolean => !isCorrected(passage);
  if (page.length > 1 || byline || !title[0] || !headsStory(items, title[0]))
    setLines(items, page.filter(isFree), repeated.filter(isFree));
  if (subtitle?.passage.leftOut) hideRunningSubtitles(items, subtitle, title[0]);
  if (page[0] !== title[0]) endPageAfter(items, page);
  if (fields.names.title)
    setFields(items, isPrinted('title') && isPrinted('author') ? fields.passages : []);
  if (options.inferFromLayout) dissolveTextBoxes(items, page);
  return names;
}

/** A bare name yields to another in the copyright line, unless it is clearly a name. If it stands, it earns a warning. */
function settleByline(
  { byline, doubtful }: Credits,
  credited: string | undefined,
  evidence: NameEvidence,
  { known, warnings }: TitlePageOptions,
): Byline | undefined {
  if (!byline || !doubtful || known.author || sameWords(byline.name, credited)) return byline;
  if (credited && byline.lines.length > 0 && !evidence.isLikely(byline.name)) return undefined;
  const message = `"${byline.name}" stands by the title, so it was taken for the author. If it is not, give the author when you submit the book.`;
  warnings.add('AUTHOR_IN_DOUBT', message, doubtful.passage);
  return byline;
}

/** Lines above the title, such as a student's course, are no part of the story that starts under it. */
function endPageAfter(items: NormalizedBlock[], page: TitleLine[]): void {
  const last = page.at(-1);
  if (!last?.passage.leftOut || page.every(({ passage }) => passage.leftOut)) return;
  const next = items[last.index + 1];
  if (isPassage(next)) next.pageBreakBefore = true;
}

/** A date or an address after the name would be lost with the line. */
function endsWithName({ text }: TitleLine, { name }: Byline): boolean {
  return !text.includes(name) || comparable(text).endsWith(comparable(name));
}

function omitContactDetails(
  opening: TitleLine[],
  { warnings, isCorrected }: TitlePageOptions,
): TitleLine[] {
  const lines = findContactDetails(opening).filter(({ passage }) => !isCorrected(passage));
  if (lines.length === 0) return lines;
  for (const { passage } of lines) passage.leftOut = 'omitted';
  warnings.addOmission(
    'CONTACT_DETAILS_OMITTED',
    'The contact details and word count at the top of the manuscript were left out of the book. To print one of their lines, correct it to text.',
    lines[0].passage,
  );
  return lines;
}

/** A line such as "Year: 1865" under "Title:" heads no chapter, even in a heading style. */
function setFields(items: NormalizedBlock[], repeated: Passage[]): void {
  for (const item of leadingFields(items))
    if (hasRole(item, 'heading') && !opensSection(item)) (item as Passage).role = 'body';
  if (repeated.length < items.length) for (const passage of repeated) passage.leftOut = 'repeated';
}
