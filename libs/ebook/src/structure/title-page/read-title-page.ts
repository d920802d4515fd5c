import { isName } from '../../support/language/labels/bylines';
import type { KnownNames } from '../headings/typed-headings';
import type { BodyFormatting } from '../paragraphs/body-formatting';
import { hasRole, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import type { PlacedWarnings } from '../placed-warnings';
import { findContactDetails } from './contact-details';
import { leadingFields, type Names, readFields } from './fields';
import {
  type Byline,
  findBareName,
  findByline,
  findCopyrightHolder,
  findCourseHeading,
} from './find-byline';
import { findTitle, joined } from './find-title';
import { opensSection, opensText, sameWords } from './neighbours';
import { openingLines, type TitleLine } from './title-lines';
import { findSubtitle, headsStory, linesOfPage, setLines } from './title-page-lines';

const TITLE_AND_BYLINE = /^(.{2,100}?),? (?:[-–—] )?by (.{5,60})$/i;
const ENCLOSED = /^《(.*)》$|^["“]([^"”]*)["”]$|[;,:]$/;

export interface TitlePageOptions {
  body: BodyFormatting;
  /** False where a box is a note for certain, and never a way to place a title. */
  inferFromLayout: boolean;
  /** What the request, or the file's own metadata, already says. */
  known: KnownNames;
  warnings: PlacedWarnings;
  /** Whether a correction says what this paragraph is. */
  isCorrected: (passage: Passage) => boolean;
}

interface Credits {
  title: TitleLine[];
  titleText?: string;
  byline?: Byline;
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
  const { title, titleText, byline } = fields.names.title
    ? { title: [], titleText: undefined, byline: findByline(lines, items, known.author) }
    : findCredits(lines, items, options);
  const page = linesOfPage(lines, title, byline, items);
  const subtitle = findSubtitle(page, title, byline);
  const author = byline?.name ?? findCopyrightHolder(items) ?? senderOf(contact);
  const names: Names = {
    ...(titleText && { title: titleText }),
    ...(subtitle && { subtitle: subtitle.text }),
    ...(author && { author }),
    ...fields.names,
  };

  const isPrinted = (field: 'title' | 'author'): boolean =>
    !known[field] || sameWords(known[field], names[field]);
  const halfTitles = lines.filter(
    (line) =>
      line.page !== title[0]?.page &&
      sameWords(line.text, names.title) &&
      !opensText(items, line.index),
  );
  const repeated = [
    ...(isPrinted('title') ? [...title, ...halfTitles, ...(subtitle ? [subtitle] : [])] : []),
    ...(isPrinted('author') ? (byline?.lines ?? []) : []),
  ];
  const isFree = ({ passage }: TitleLine): boolean => !isCorrected(passage);
  if (page.length > 1 || byline || !title[0] || !headsStory(items, title[0]))
    setLines(items, page.filter(isFree), repeated.filter(isFree));
  if (fields.names.title)
    setFields(items, isPrinted('title') && isPrinted('author') ? fields.passages : []);
  return names;
}

function findCredits(
  lines: TitleLine[],
  items: NormalizedBlock[],
  { known, warnings }: TitlePageOptions,
): Credits {
  const byline = findByline(lines, items, known.author);
  const course = byline ? undefined : findCourseHeading(lines);
  if (course) return { ...course, titleText: joined(course.title) };
  const title = findTitle(lines, items, byline, known.title);
  const titleText = joined(title).replace(ENCLOSED, '$1$2');
  if (byline) return { title, titleText, byline };
  const candidate = title.length > 0 ? title : lines.slice(0, 1);
  const both = TITLE_AND_BYLINE.exec(joined(candidate));
  if (both && isName(both[2]) && !sameWords(both[0], known.title)) {
    return {
      title: candidate,
      titleText: both[1].replace(ENCLOSED, '$1$2'),
      byline: { name: both[2], lines: [] },
    };
  }
  // Where the author is known, a line with another name is a subtitle or a place.
  const bare = title.length > 0 && !known.author ? findBareName(lines, title, items) : undefined;
  if (bare && !sameWords(bare.name, findCopyrightHolder(items))) {
    const message = `"${bare.name}" stands by the title, so it was taken for the author. If it is not, give the author when you submit the book.`;
    warnings.add('AUTHOR_IN_DOUBT', message, bare.lines[0].passage);
  }
  return { title, titleText, byline: bare };
}

/** Some authors set every chapter's heading in the Title style. */
function demoteRepeatedTitles(items: NormalizedBlock[]): void {
  const isSecondLine = (title: Passage, index: number): boolean =>
    hasRole(items[index - 1], 'title') && !title.pageBreakBefore && !opensSection(title);
  const [first, ...rest] = items.filter(
    (item, index): item is Passage => hasRole(item, 'title') && !isSecondLine(item, index),
  );
  const others = rest.filter(({ text }) => !sameWords(text, first.text));
  if (others.length === 0) return;
  const hasHeadings = items.some((item) => hasRole(item, 'heading'));
  const namesBook =
    !opensSection(first) &&
    (opensSection(others[0]) ||
      (hasHeadings && others.length === 1) ||
      !opensText(items, items.indexOf(first)));
  for (const title of namesBook ? others : [first, ...rest])
    Object.assign(title, { role: 'heading', level: 0 });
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

/** The name that opens the contact details, often on one line with the word count. */
function senderOf([line]: TitleLine[]): string | undefined {
  const name = line?.text.replace(/\s*(?:about|approx\S*)? ?[\d,]+ words$/i, '');
  return name && isName(name) ? name : undefined;
}

/** A line such as "Year: 1865" under "Title:" heads no chapter, even in a heading style. */
function setFields(items: NormalizedBlock[], repeated: Passage[]): void {
  for (const item of leadingFields(items))
    if (hasRole(item, 'heading') && !opensSection(item)) (item as Passage).role = 'body';
  if (repeated.length < items.length) for (const passage of repeated) passage.leftOut = 'repeated';
}
