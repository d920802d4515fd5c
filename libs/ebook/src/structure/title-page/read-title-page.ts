import { isOnlyText } from '../../model/source/runs';
import { isName } from '../../support/language/labels/bylines';
import { isDate } from '../../support/language/labels/dates';
import { endsSentence } from '../../support/typography';
import { isAttribution } from '../blocks/quotations';
import type { KnownNames } from '../headings/typed-headings';
import type { BodyFormatting } from '../paragraphs/body-formatting';
import {
  hasRole,
  isPassage,
  type NormalizedBlock,
  type Passage,
  passagesIn,
} from '../paragraphs/passage';
import type { PlacedWarnings } from '../placed-warnings';
import { findContactDetails } from './contact-details';
import { copyrightHolder, isCopyrightLine } from './copyright';
import { leadingFields, type Names, readFields } from './fields';
import {
  type Byline,
  findByline,
  findTitle,
  headsText,
  joined,
  opensSection,
  sameWords,
} from './find-title';
import { openingLines, type TitleLine } from './title-lines';

const LONGEST_SUBTITLE = 120;
const LONGEST_BLURB = 1200;
const COPYRIGHT_PAGE_WITHIN = 40;
const TITLE_AND_BYLINE = /^(.{2,100}?),? (?:[-–—] )?by (.{5,60})$/i;

export interface TitlePageOptions {
  body: BodyFormatting;
  /** What the request, or the file's own metadata, already says. */
  known: KnownNames;
  warnings: PlacedWarnings;
  /** Whether a correction says what this paragraph is. */
  isCorrected(passage: Passage): boolean;
}

/**
 * Reads the title and author from the opening, and keeps its lines out of the navigation. Contact
 * details are left out, and so are the lines that the book's own title page will repeat.
 */
export function readTitlePage(items: NormalizedBlock[], options: TitlePageOptions): Names {
  const { body, known, warnings } = options;
  demoteRepeatedTitles(items);
  const fields = readFields(leadingFields(items));
  const opening = openingLines(items, body);
  const contact = omitContactDetails(opening, options);
  const lines = opening.filter(
    (line) => !contact.includes(line) && !fields.passages.includes(line.passage),
  );
  let byline = findByline(lines, items, known.author);
  const title = fields.names.title ? [] : findTitle(lines, items, byline, known.title);
  const names: Names = {};
  if (title.length > 0)
    names.title = joined(title).replace(/^《(.*)》$|^["“](.*)["”]$|[;,:]$/, '$1$2');
  const inOneLine = byline ? null : TITLE_AND_BYLINE.exec(names.title ?? lines[0]?.text ?? '');
  if (inOneLine && isName(inOneLine[2])) {
    byline = { name: inOneLine[2], lines: [] };
    names.title = inOneLine[1];
    if (title.length === 0) title.push(lines[0]);
  }
  if (!byline && title.length > 0) {
    byline = findBareName(lines, title, items);
    if (byline && !known.author) {
      const message = `"${byline.name}" stands by the title, so it was taken for the author. If it is not, give the author when you submit the book.`;
      warnings.add('AUTHOR_IN_DOUBT', message, byline.lines[0].passage);
    }
  }
  const author =
    byline?.name ??
    holderOf(items) ??
    contact
      .map(({ text }) => text.replace(/\s*(?:about|approx\S*)? ?[\d,]+ words$/i, ''))
      .find(isName);
  if (author) names.author = author;
  const page = title.length > 0 ? linesOfPage(lines, title, byline, items) : (byline?.lines ?? []);
  const subtitle = findSubtitle(page, title, byline);
  if (subtitle) names.subtitle = subtitle.text;

  const result = { ...names, ...fields.names };
  const isBooks = (field: 'title' | 'author'): boolean =>
    !known[field] || sameWords(known[field], result[field]);
  const repeated = new Set([
    ...(isBooks('title') ? [...title, ...(subtitle ? [subtitle] : [])] : []),
    ...(isBooks('author') ? (byline?.lines ?? []) : []),
  ]);
  if (isBooks('title'))
    for (const line of lines)
      if (
        line.page !== title[0]?.page &&
        sameWords(line.text, result.title) &&
        !opensText(items, line)
      )
        repeated.add(line);
  setLines(
    items,
    page,
    repeated,
    page.length === 1 && !byline && headsStory(items, page[0]),
    options,
  );
  if (isBooks('title') && isBooks('author') && fields.passages.length < items.length)
    for (const passage of fields.passages) passage.leftOut = 'repeated';
  return result;
}

/** Some authors set every chapter's heading in the Title style. */
function demoteRepeatedTitles(items: NormalizedBlock[]): void {
  const titles = items.filter(
    (item, index): item is Passage =>
      hasRole(item, 'title') &&
      !(hasRole(items[index - 1], 'title') && !item.pageBreakBefore && !opensSection(item)),
  );
  const others = titles.filter((title, at) =>
    at === 0 ? opensSection(title) && titles.length > 1 : !sameWords(title.text, titles[0].text),
  );
  if (others.length === 0) return;
  const hasHeadings = items.some((item) => hasRole(item, 'heading'));
  const keepsFirst =
    !opensSection(titles[0]) && (opensSection(others[0]) || (hasHeadings && others.length === 1));
  for (const title of titles.slice(Number(keepsFirst)))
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

/** A line with nothing but a name, close to the title and with no prose straight under it. */
function findBareName(
  lines: TitleLine[],
  title: TitleLine[],
  items: NormalizedBlock[],
): Byline | undefined {
  const [first, last] = [lines.indexOf(title[0]), lines.indexOf(title[title.length - 1])];
  const near = [...lines.slice(last + 1, last + 5), ...lines.slice(Math.max(0, first - 2), first)];
  const names = near.filter(
    (line) =>
      line.page === title[0].page &&
      isName(line.text) &&
      !isDate(line.text) &&
      !(
        line.passage.role === 'heading' &&
        headsText(items, line.index) &&
        hasPeers(items, line.passage)
      ),
  );
  const holder = holderOf(items);
  const line =
    names.find(({ text }) => sameWords(text, holder)) ??
    (holder
      ? undefined
      : (names.findLast(
          ({ index }) =>
            index > title[0].index && names.length === 2 && names[0].passage.role === 'subtitle',
        ) ?? names[0]));
  return line && { name: line.text, lines: [line] };
}

function hasPeers(items: NormalizedBlock[], heading: Passage): boolean {
  return items.some(
    (item) =>
      item !== heading &&
      hasRole(item, 'heading') &&
      item.level === heading.level &&
      !opensSection(item),
  );
}

function holderOf(items: NormalizedBlock[]): string | undefined {
  return passagesIn(items.slice(0, COPYRIGHT_PAGE_WITHIN))
    .map(({ text }) => copyrightHolder(text))
    .find(Boolean);
}

/** The title, and the lines round it that belong to no section. */
function linesOfPage(
  lines: TitleLine[],
  title: TitleLine[],
  byline: Byline | undefined,
  items: NormalizedBlock[],
): TitleLine[] {
  const credit = byline?.lines.at(-1);
  const start = lines.indexOf(title[0]);
  const creditAt = credit && credit.page === title[0].page ? lines.indexOf(credit) : -1;
  let end = Math.max(creditAt, start + title.length - 1) + 1;
  const isDisplayLine = ({ passage, page, centered, text, index }: TitleLine): boolean => {
    if (page !== title[0].page || isCopyrightLine(text) || opensSection(passage)) return false;
    if (passage.role === 'heading')
      return (
        !headsText(items, index) ||
        (!hasPeers(items, passage) &&
          lines[end - 1].passage.role !== 'body' &&
          hasRole(
            items.slice(index + 1).find((item) => hasRole(item, 'heading')),
            'heading',
          ) &&
          (passage.level ?? 1) > 2)
      );
    return (
      passage.role === 'subtitle' ||
      passage.role === 'title' ||
      (centered && !opensText(items, lines[end]))
    );
  };
  while (end < lines.length && isDisplayLine(lines[end])) end++;
  return lines.slice(creditAt >= 0 ? Math.min(start, creditAt) : start, end);
}

/** A line in the Subtitle style, or the only line that stands close under the title. */
function findSubtitle(
  page: TitleLine[],
  title: TitleLine[],
  byline: Byline | undefined,
): TitleLine | undefined {
  if (title.length === 0) return undefined;
  const under = page.slice(page.indexOf(title[title.length - 1]) + 1);
  const others = under.filter((line) => !byline?.lines.includes(line));
  const [line] = others;
  const styled = others.find(({ passage }) => passage.role === 'subtitle');
  if (styled) return styled;
  if (
    !line ||
    line !== under[0] ||
    line.text.length > LONGEST_SUBTITLE ||
    isAttribution(line) ||
    isDate(line.text)
  )
    return undefined;
  if (
    /^(?:for|to|by) |draft|version|\d{4}|https?:|@|^["“]/i.test(line.text) ||
    (endsSentence(line.text) && line.passage.role !== 'heading')
  )
    return undefined;
  return line;
}

/** Whether prose follows a line at once, so that it may head the first chapter as well. */
function opensText(items: NormalizedBlock[], { index }: TitleLine): boolean {
  const next = items[index + 1];
  return (
    next !== undefined &&
    (!isPassage(next) ||
      (next.role !== 'heading' &&
        next.role !== 'sceneBreak' &&
        !next.pageBreakBefore &&
        !opensSection(next) &&
        !isCopyrightLine(next.text) &&
        (next.align !== 'center' || next.text.length > LONGEST_SUBTITLE)))
  );
}

/** A marked title stays a heading too, over a whole story or over more than a few words about the book. */
function headsStory(items: NormalizedBlock[], line: TitleLine): boolean {
  if (line.passage.role !== 'heading' || !opensText(items, line)) return false;
  const end = items.findIndex(
    (item, at) =>
      at > line.index && isPassage(item) && (item.role === 'heading' || opensSection(item)),
  );
  const text = passagesIn(items.slice(line.index + 1, end < 0 ? undefined : end));
  return end < 0 || text.reduce((sum, passage) => sum + passage.text.length, 0) > LONGEST_BLURB;
}

function setLines(
  items: NormalizedBlock[],
  page: TitleLine[],
  repeated: Set<TitleLine>,
  isChapterToo: boolean,
  { isCorrected }: TitlePageOptions,
): void {
  if (isChapterToo) return;
  const all = [...new Set([...page, ...repeated])];
  // With nothing after them, these lines are all the text that there is.
  const isWholeText = all.some(({ index }) => index === items.length - 1);
  for (const { passage, index } of all) {
    if (isCorrected(passage)) continue;
    const own = all.filter((line) => line.passage === passage);
    const isRepeated =
      own.length === passage.text.split('\n').length && own.every((line) => repeated.has(line));
    if (isRepeated && !isWholeText && isOnlyText(passage.runs)) passage.leftOut ??= 'repeated';
    else if (!passage.listItem) passage.role = 'author';
    const holder = items[index];
    if (!isPassage(holder) && passagesIn([holder]).every(({ leftOut }) => leftOut))
      holder.leftOut = 'repeated';
  }
}
