import { posix } from 'node:path';
import { matterOf } from '../../../support/language/labels/matter';
import { parseLabel } from '../../../support/language/labels/parse-label';
import { splitFrontMatter } from '../../markdown/front-matter';
import { type Fields, textsAt } from '../../metadata-fields';
import type { Folder } from '../folder';
import { describeName, type FileName } from './file-names';

const LIST_FILE =
  /^(?:readme|index|toc|contents|table[ _-]of[ _-]contents|order|chapters|outline|makefile)(?:\.(?:md|txt|html|ya?ml|json))?$/i;
const MENTION =
  /\]\(<?([^()<>\n]{1,300})>?\)|href="([^"]{1,300})"|\[\[([^\]|#\n]{1,300})|^[ \t-]*([^\n()[\]]{1,200})$|([\w./-]{1,200}\.md)/gm;
const POSITION_KEYS = [
  'order',
  'weight',
  'chapter',
  'chapter-number',
  'number',
  'position',
  'nav-order',
  'sidebar-position',
];
const MOST_LISTS = 10;
const LONGEST_HEADING = 200;

/** The positions of the files in a README or a contents page that names most of them. */
export function positionsInList(folder: Folder, paths: string[]): Map<string, number> | undefined {
  const wanted = new Set(paths);
  const lists = folder.paths
    .filter((path) => LIST_FILE.test(posix.basename(path)))
    .sort((a, b) => a.split('/').length - b.split('/').length);
  for (const list of lists.slice(0, MOST_LISTS)) {
    const named = [...folder.text(list).matchAll(MENTION)].flatMap((match) => {
      const address = match.slice(1).find(Boolean) ?? '';
      const source = `${address.replace(/(?:\.html)?(?:#.*)?$/, '')}.md`;
      const path = [address, source]
        .map((one) => folder.resolve(one, posix.dirname(list)) ?? folder.named(one))
        .find((one) => one && wanted.has(one));
      return path ?? [];
    });
    const order = [...new Set(named)];
    if (order.length >= Math.max(paths.length * 0.6, 2))
      return new Map(order.map((path, index) => [path, index]));
  }
  return undefined;
}

/** The preface, appendix or the like that a file's heading says it is. */
export function matterNamedIn(folder: Folder, path: string): FileName | undefined {
  const heading = openingOf(folder, path)?.heading.slice(0, LONGEST_HEADING) ?? '';
  return matterOf(heading) ? describeName(`${heading.replaceAll('/', ' ')}.md`) : undefined;
}

/** What a file of text says of itself before it is read. */
export function peekAtFile(folder: Folder, path: string): { position?: number; isDraft: boolean } {
  const opening = openingOf(folder, path);
  if (!opening) return { isDraft: false };
  const { fields, heading } = opening;
  const label = parseLabel(heading);
  const stated = textsAt(fields, ...POSITION_KEYS)
    .map(Number)
    .find(Number.isFinite);
  return {
    position: stated ?? (label?.kind === 'chapter' ? label.number : undefined),
    isDraft: says(fields, 'draft', 'true') || says(fields, 'published', 'false'),
  };
}

function openingOf(folder: Folder, path: string): { fields: Fields; heading: string } | undefined {
  if (!/\.(?:md|markdown|txt)$/i.test(path)) return undefined;
  const { fields, body } = splitFrontMatter(folder.text(path));
  // A site's files often repeat the book's title above their own.
  const [first = '', second = ''] = body
    .trimStart()
    .slice(0, 2 * LONGEST_HEADING)
    .split(/\n+/, 2);
  const named = [first, second].map((line) => line.replace(/^#+ */, ''));
  const isSecond =
    /^#/.test(first) && /^#+ *(?:appendix|chapter) /i.test(second) && !parseLabel(named[0]);
  return { fields, heading: textsAt(fields, 'title')[0] ?? named[isSecond ? 1 : 0] };
}

function says(fields: Fields, key: string, value: string): boolean {
  return String(fields.get(key)).toLowerCase() === value;
}
