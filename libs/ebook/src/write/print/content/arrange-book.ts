import type { BookDocument, BookMetadata, Inline, Section } from '../../../model/document';
import { shorten, singleLine } from '../../../support/xml/escape';
import { seriesLine, titlePageCredits } from '../../credits';
import { fixedWords } from '../../epub/fixed-words';
import { imprintLines, ownCopyrightPage, withImprint } from '../../imprint';
import type { Context } from './context';
import { Divider, type Outlined } from './divisions';
import type { ContentsEntry, Division, PrintBook } from './print-book';
import { hasShortChapters } from './short-chapters';
import { textWidth } from './text';
import { withoutTypedContents } from './typed-contents';

/** Subsections are listed in non-fiction, and where the chapters alone would say little. */
const FEW_CHAPTERS = 3;
const MOST_ENTRIES_WITH_SUBSECTIONS = 150;
/** The share of a line that a running head may take, were it set like the text. */
const RUNNING_HEAD_SHARE = 0.72;

/** The book in the customary order of a printed one. `metadata` has the paperback's own ISBN. */
export function arrangeBook(
  document: BookDocument,
  metadata: BookMetadata,
  context: Context,
): PrintBook {
  const words = fixedWords(metadata.language);
  const divider = new Divider(context, hasShortChapters(document.sections));
  const all = divider.divide(withImprint(withoutTypedContents(document), metadata).sections);
  if (!ownCopyrightPage(document)) all.unshift(...divider.divide([copyrightPage(metadata)]));
  const uncited = context.footnotes.uncited().flatMap(({ blocks }) => blocks);
  if (uncited.length > 0) divider.divide([plainSection('backmatter', [words.notes], uncited)], all);

  const copyright = all.splice(
    all.findIndex(({ division }) => division.style === 'copyright'),
    1,
  );
  const bodyStart = Math.max(
    all.findIndex(({ source }) => source.role !== 'frontmatter'),
    0,
  );
  const [front, body] = [all.slice(0, bodyStart), all.slice(bodyStart)];
  const preliminary = front.splice(0, front.findLastIndex(isPreliminary) + 1);
  const contents = contentsOf(front, body, context);
  const [contentsPage] = divider.divide([plainSection('frontmatter', [words.contents], [])]);
  contentsPage.division.style = 'contents';
  const opening = [...preliminary, ...(contents.length > 1 ? [contentsPage] : []), ...front];
  chooseSides(opening, body);

  const { title, author, subtitle, publisher } = metadata;
  return {
    titlePage: {
      title,
      author,
      subtitle,
      publisher,
      series: seriesLine(metadata),
      credits: [...titlePageCredits(metadata), ...(document.titlePageLines ?? [])],
    },
    runningTitle: chooseRunningHeads([...opening, ...body], metadata, context),
    contents,
    front: divisionsOf([...copyright, ...opening]),
    body: divisionsOf(body),
  };
}

function divisionsOf(outlined: Outlined[]): Division[] {
  return outlined.map(({ division }) => division);
}

function plainSection(role: Section['role'], title: Inline[], blocks: Section['blocks']): Section {
  return { role, title, blocks, children: [] };
}

function copyrightPage(metadata: BookMetadata): Section {
  const name: Inline[] = [
    { kind: 'styled', style: 'emphasis', content: [metadata.title] },
    { kind: 'lineBreak' },
    metadata.author,
  ];
  const lines = [name, ...imprintLines(metadata).map((line) => [line])];
  const blocks = lines.map((content) => ({ kind: 'paragraph' as const, content }));
  return { ...plainSection('frontmatter', [], blocks), kind: 'copyright' };
}

/** It stands before the contents. */
function isPreliminary({ source, entries }: Outlined, at: number, front: Outlined[]): boolean {
  const belongs =
    source.kind === 'dedication' || source.kind === 'epigraph' || entries.length === 0;
  return belongs && (at === 0 || isPreliminary(front[at - 1], at - 1, front));
}

function contentsOf(front: Outlined[], body: Outlined[], { theme }: Context): ContentsEntry[] {
  const entries = [
    ...front.flatMap(({ entries }) => entries.map((entry) => ({ ...entry, front: true }))),
    ...body.flatMap(({ entries }) => entries),
  ];
  const main = entries.filter(({ depth }) => depth === 0);
  const wantsDetail = theme.paragraphs === 'spaced' || main.length <= FEW_CHAPTERS;
  return wantsDetail && entries.length <= MOST_ENTRIES_WITH_SUBSECTIONS ? entries : main;
}

/** Front matter, parts, and the first of each run of chapters or back matter start on the right. */
function chooseSides(front: Outlined[], body: Outlined[]): void {
  for (const { division } of front) division.recto = true;
  body.forEach(({ division, source }, at) => {
    const previous = body[at - 1]?.source;
    const followsPrologue = previous?.kind === 'prologue' || previous?.kind === 'introduction';
    division.recto = source.role === 'part' || source.role !== previous?.role || followsPrologue;
  });
}

/**
 * Where chapters have titles, the book's stands on the left and the chapter's on the right.
 * Otherwise the author faces the book's title. Answers with the left-hand head.
 */
function chooseRunningHeads(
  all: Outlined[],
  { title, author }: BookMetadata,
  context: Context,
): string {
  const fit = (text: string): string => {
    const [line, room] = [singleLine(text), (context.room / context.fontSize) * RUNNING_HEAD_SHARE];
    const width = (words: string): number => textWidth(words.toLowerCase());
    if (width(line) <= room) return line.replace(/(?<!\.)\.$/, '');
    const clause = /^.{8,}?(?=[:;.] |\u2060?—| \()/.exec(line)?.[0] ?? line;
    if (width(clause) <= room) return clause;
    return shorten(line, Math.floor((line.length * room) / width(line))).replace(/[,;:]…$/, '…');
  };
  const chapters = all.filter(({ source }) => source.role === 'chapter');
  const areTitled =
    chapters.filter(({ division }) => division.title.length > 0).length > chapters.length / 2;
  for (const { division, source } of all) {
    const isOwn = areTitled || source.role !== 'chapter';
    division.runningHead = fit((isOwn && division.runningHead) || title);
  }
  return fit(areTitled ? title : author);
}
