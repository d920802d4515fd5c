import { ManuscriptError } from '../../model/manuscript-error';
import type { ReadContext } from '../../model/reader';
import type { Archive } from '../../support/zip/open-archive';
import { findCover } from '../folder/book-metadata';
import { Folder } from '../folder/folder';
import { reportFiles } from '../folder/omitted-files';
import { planFolder } from '../folder/plan/plan-folder';
import { formatByExtension, readSource } from '../formats';
import { toMetadata } from '../metadata-fields';
import type { Surroundings } from '../surroundings';
import { isEpubName, isManuscriptName } from './archive-kind';
import { type IdentifiedManuscript, identifyFile } from './identify-file';
import { refuseMainDocument } from './refuse-unsupported-format';

/** A folder of several chapters is read as a folder; one that holds a single manuscript is that manuscript. */
export function identifyFolder(archive: Archive, context: ReadContext): IdentifiedManuscript {
  const folder = new Folder(archive, context.limits);
  const plan = planFolder(folder, isManuscriptName);
  const open = (path: string, surroundings: Surroundings): IdentifiedManuscript => {
    const isMarkdown =
      plan.tool === 'leanpub' ||
      (plan.source !== 'names' && formatByExtension(path) === 'markdown');
    const format = isMarkdown ? 'markdown' : undefined;
    const file = identifyFile({ bytes: folder.read(path), fileName: path, format }, context);
    if (file.format === 'zip') throw notAChapter('a ZIP archive');
    if ('archive' in file) folder.countNested(file.archive);
    return 'text' in file ? { ...file, surroundings } : file;
  };

  const paths = plan.entries.flatMap(({ path }) => path ?? []);
  if (plan.source === 'names' && paths.length <= 1) {
    const isOnlyNotice = paths.length === 0 || /^(?:readme|licen[cs]e)\b/i.test(paths[0]);
    const path = (isOnlyNotice && folder.paths.find(isEpubName)) || paths[0];
    if (isOnlyNotice && !isEpubName(path ?? '')) refuseMainDocument(folder.paths);
    if (path === undefined) throw new ManuscriptError('EMPTY', 'The folder holds no manuscript.');
    reportFiles(folder, plan, new Set([path]), context.warnings);
    const file = open(path, folder.around(path, [''], {}));
    if (file.format === 'epub') return file;
    const metadata = toMetadata(plan.settings ?? new Map());
    return { ...file, described: { metadata, cover: findCover(folder, plan) } };
  }
  return {
    format: 'folder',
    folder,
    plan,
    readFile: (path, surroundings) => {
      const file = open(path, surroundings);
      if (file.format === 'epub') throw notAChapter('an EPUB');
      return readSource(file, context);
    },
  };
}

function notAChapter(kind: string): ManuscriptError {
  return new ManuscriptError(
    'UNSUPPORTED_FORMAT',
    `The file is ${kind}, which cannot be one of a folder's chapters. Unpack it, or take it out.`,
  );
}
