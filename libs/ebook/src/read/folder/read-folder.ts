import { ManuscriptError } from '../../model/manuscript-error';
import type { ReadContext } from '../../model/reader';
import { shows, type SourceDocument } from '../../model/source/blocks';
import { TexConverter } from '../../support/math/tex';
import type { Surroundings } from '../surroundings';
import { findCover, fromReadme, takeBookMetadata } from './book-metadata';
import type { Chapter } from './chapters/chapter';
import { arrangeHeadings, withoutSpareHeadings } from './chapters/headings';
import { linkChapters, scoped } from './chapters/links';
import { markTypedTitles } from './chapters/own-title';
import {
  dropPageTurns,
  takeRunningTitle,
  withoutCompilations,
  withoutDuplicates,
} from './chapters/repetitions';
import type { Folder } from './folder';
import { reportFiles } from './omitted-files';
import type { Entry, Plan } from './plan/plan';

export interface FolderManuscript {
  folder: Folder;
  plan: Plan;
  /** Reads one file, in whatever format it has. */
  readFile: (path: string, surroundings: Surroundings) => SourceDocument;
}

/** Enough to find a title page, or a title that every file repeats. */
const OPENING_FILES = 3;

export function readFolder(manuscript: FolderManuscript, context: ReadContext): SourceDocument {
  const { folder, plan } = manuscript;
  const files = readEntries(manuscript, context);
  const metadata = takeBookMetadata(files, plan);
  const written = files.filter(
    ({ path, title, source }) =>
      !path || (title ?? source.metadata.title) || source.blocks.some(shows),
  );
  const distinct = plan.unordered?.length ? withoutDuplicates(written, plan.unordered) : written;
  const chapters = withoutSpareHeadings(
    plan.source === 'names' ? withoutCompilations(distinct) : written,
  );
  if (chapters.length === 0)
    throw new ManuscriptError(
      'EMPTY',
      'The manuscript is empty: its files have neither text nor images.',
    );

  const kept = new Set(chapters.map(({ path }) => path));
  const dropped = new Set(written.map(({ path }) => path).filter((path) => !kept.has(path)));
  const used = folder.paths.filter((path) => folder.wasRead(path) && !dropped.has(path));
  const unordered = chapters.length > 1 ? plan.unordered : [];
  reportFiles(folder, { ...plan, unordered }, new Set(used), context.warnings);
  if (plan.source === 'names' && chapters.length === 1 && dropped.size > 0)
    return chapters[0].source;

  chapters.forEach(dropPageTurns);
  const runningTitle = takeRunningTitle(chapters);
  metadata.title ??= runningTitle;
  if (plan.source !== 'joined') markTypedTitles(chapters);
  arrangeHeadings(chapters, plan, context.submitted.title ?? metadata.title);
  linkChapters(chapters, folder, plan.base);

  const named = { ...metadata, ...fromReadme(folder, metadata, chapters, context) };
  return {
    blocks: chapters.flatMap(({ source }) => source.blocks),
    notes: merged(chapters, ({ notes }) => notes),
    images: merged(chapters, ({ images }) => images),
    metadata: Object.fromEntries(Object.entries(named).filter(([, value]) => value !== undefined)),
    properties: { author: chapters[0].source.properties?.author },
    cover: findCover(folder, plan) ?? files[0].source.cover,
    inferFromLayout:
      chapters.filter(({ source }) => source.inferFromLayout).length * 2 > chapters.length,
    headingsAreComplete: true,
  };
}

function readEntries(
  { folder, plan, readFile }: FolderManuscript,
  context: ReadContext,
): Chapter[] {
  const shared = { isChapter: true, tool: plan.tool, tex: new TexConverter() };
  const bases = [plan.base, `${plan.base}/resources`, ''];
  const read = ({ path }: Entry): SourceDocument => {
    if (path === undefined) {
      return {
        blocks: [],
        notes: new Map(),
        images: new Map(),
        metadata: {},
        inferFromLayout: false,
      };
    }
    try {
      return readFile(path, folder.around(path, bases, shared));
    } catch (error) {
      if (!(error instanceof ManuscriptError)) throw error;
      throw new ManuscriptError(error.code, `"${path}": ${error.message}`);
    }
  };
  const wanted = context.paragraphLimit ? plan.entries.slice(0, OPENING_FILES) : plan.entries;
  return wanted.map((entry) => ({ ...entry, source: read(entry) }));
}

function merged<T>(
  chapters: Chapter[],
  of: (source: SourceDocument) => Map<string, T>,
): Map<string, T> {
  return new Map(
    chapters.flatMap(({ path, source }) =>
      [...of(source)].map(([key, value]) => [scoped(path, key), value] as const),
    ),
  );
}
