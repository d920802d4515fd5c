import type { BookMetadata } from '../../model/metadata';
import type { ReadContext } from '../../model/reader';
import { hasRole } from '../../model/source/blocks';
import { authorOfByline } from '../../support/language/labels/bylines';
import { asCover } from '../cover-picture';
import { textsAt, toMetadata } from '../metadata-fields';
import type { Chapter } from './chapters/chapter';
import type { Folder } from './folder';
import { titleFromName } from './plan/file-names';
import type { Plan } from './plan/plan';

type Metadata = Partial<BookMetadata>;

const OPENING_LINES = 12;

/** What the settings say, and failing that the files. A file's title is its chapter's, unless it says more. */
export function takeBookMetadata(chapters: Chapter[], plan: Plan): Metadata {
  const settings = toMetadata(plan.settings ?? new Map());
  const said = chapters.map(({ source }) => source.metadata);
  const sharedTitle = said.length > 1 && said.every(({ title }) => title === said[0].title);
  const [first = {}, ...rest] = said;
  const namesBook = first.author !== undefined && rest.every(({ author }) => !author);
  const own: Metadata = namesBook || sharedTitle ? { ...first } : {};
  const authors = new Set(said.flatMap(({ author }) => author ?? []));
  if (authors.size === 1) [own.author] = authors;
  own.language ??= said.find(({ language }) => language)?.language;
  const metadata = { ...own, ...settings };
  for (const one of said) if (one.title === metadata.title) delete one.title;
  return metadata;
}

/** A README is no part of the book, but its heading is nearly always the book's title. */
export function fromReadme(
  folder: Folder,
  known: Metadata,
  chapters: Chapter[],
  context: ReadContext,
): Metadata {
  const path = folder.resolve('README.md', '');
  const hasTitlePage = chapters[0].source.blocks.some((block) => hasRole(block, 'title'));
  if (!path || hasTitlePage || known.title) return {};
  const lines = folder
    .text(path)
    .split('\n')
    .filter((line) => line.trim() !== '')
    .slice(0, OPENING_LINES);
  const plain = (line: string): string =>
    line
      .slice(0, 300)
      .replace(/\]\([^()]*\)|[*_#[\]]/g, '')
      .trim();
  const heading = lines.find(
    (line, index) => /^# ?[^#]/.test(line) || /^===/.test(lines[index + 1] ?? ''),
  );
  if (!heading || /^(?:read ?me|how to|about|build)/i.test(plain(heading))) return {};
  const title = plain(heading).includes(' ')
    ? plain(heading)
    : titleFromName(`${plain(heading)}.md`);
  const author = lines
    .map((line) => authorOfByline(plain(line).replace(/^Author:/i, 'by')))
    .find(Boolean);
  if (!context.submitted.title) {
    context.warnings.add(
      'METADATA_FROM_PROPERTIES',
      `The title "${title}" comes from ${path}. If it is wrong, give the title when you submit the book.`,
    );
  }
  return { title, ...(author && !known.author && { author }) };
}

/** The picture that the settings name, or that has the name which Leanpub and GitBook look for. */
export function findCover(folder: Folder, { settings, base }: Plan): Uint8Array | undefined {
  const named = textsAt(settings ?? new Map(), 'cover-image', 'cover');
  const usual = ['cover', 'title_page'].flatMap((name) =>
    ['jpg', 'jpeg', 'png'].map((end) => `${name}.${end}`),
  );
  const path = [...named, ...usual]
    .map((name) => folder.resolve(name, base, '', `${base}/images`, `${base}/resources`, 'images'))
    .find((one) => one && /\.(?:jpe?g|png|webp)$/i.test(one) && folder.size(one) > 1000);
  return path === undefined ? undefined : asCover(folder.read(path));
}
