import { groupBy } from '../../../support/statistics';
import type { Folder } from '../folder';
import {
  type Candidate,
  CHAPTERS_FOLDER,
  chooseFiles,
  folderOf,
  isFolderPage,
} from './choose-files';
import { describeName, type FileName, PLACES, stemOf, titleFromName } from './file-names';
import type { Entry, Plan } from './plan';
import { readSettings } from './settings';
import { peekAtFile, positionsInList } from './stated-order';

interface File extends Candidate {
  position?: number;
}

/** A file, or a subfolder with all that is in it. */
interface Item extends FileName {
  path: string;
  files: File[];
}

const FRONT_ORDER = ['copyright', 'dedication', 'epigraph', 'foreword', 'preface', 'intro'];
const BACK_ORDER = [
  'afterword',
  'appendi',
  'notes',
  'glossary',
  'bibliog',
  'references',
  'acknowl',
  'about',
];

/** Chapter files that nothing lists, in the order that their names or front matter give. */
export function planFromNames(folder: Folder, manuscripts: string[]): Plan {
  const chosen = chooseFiles(folder, manuscripts).map((file) => ({
    ...file,
    ...peekAtFile(folder, file.path),
  }));
  const finished = chosen.some(({ isDraft }) => !isDraft)
    ? chosen.filter(({ isDraft }) => !isDraft)
    : chosen;
  const unnumbered = finished.filter(
    ({ numbers, place }) => numbers.length === 0 && place === 'body',
  );
  const listed =
    unnumbered.length > 0
      ? positionsInList(
          folder,
          finished.map(({ path }) => path),
        )
      : undefined;
  const files = finished.flatMap((file): File[] => {
    if (listed?.has(file.path))
      return [{ ...file, place: 'body', position: listed.get(file.path) }];
    if (listed)
      return file.place !== 'body' || file.numbers.length > 0
        ? [{ ...file, position: undefined }]
        : [];
    return [unnumbered.length > 1 ? file : { ...file, position: undefined }];
  });
  const base = files.reduce(
    (shared, file) => sharedFolder(shared, file.folder),
    files[0]?.folder ?? '',
  );
  const unordered = files.filter(
    (file) =>
      file.place === 'body' &&
      file.numbers.length === 0 &&
      file.position === undefined &&
      !isFolderPage(file),
  );
  const alone = new Set(
    [...groupBy(files, (file) => file.folder).values()].flatMap((all) =>
      all.length === 1 ? all : [],
    ),
  );
  return {
    entries: entriesOf(files, base, 0),
    source: 'names',
    base,
    settings: readSettings(folder, base),
    unordered: unordered.filter((file) => !alone.has(file)).map(({ path }) => path),
  };
}

function entriesOf(files: File[], folder: string, depth: number): Entry[] {
  const prefix = folder === '' ? '' : `${folder}/`;
  const groups = groupBy(files, ({ path }) => prefix + path.slice(prefix.length).split('/', 1)[0]);
  const items = [...groups].map(([path, inside]): Item => {
    if (inside[0].path === path) return { ...inside[0], files: inside };
    return { ...describeName(path), path, files: inside };
  });
  let opener: Item | undefined;
  return items.sort(compareItems).flatMap((item): Entry[] => {
    if (item.files[0].path !== item.path) return subfolderEntries(item, depth);
    if (!opener || !isWithin(item, opener)) {
      opener = item;
      return [{ path: item.path, depth }];
    }
    return [
      { path: item.path, depth: depth + 1, continues: isScene(item) && opener.kind !== 'part' },
    ];
  });
}

function subfolderEntries({ path, files, kind, isMatter, numbers }: Item, depth: number): Entry[] {
  const title = titleFromName(path);
  const onlyGathers =
    CHAPTERS_FOLDER.test(path) || (isMatter && (files.length > 1 || files[0].isMatter));
  if (onlyGathers || (files.length === 1 && numbers.length === 0 && !isMatter))
    return entriesOf(files, path, depth);
  if (files.length === 1 && kind !== 'part') return [{ path: files[0].path, title, depth }];
  const page = files.find((file) => file.folder === path && isFolderPage(file));
  const rest = files.filter((file) => file !== page);
  const isChapter =
    kind === 'chapter' ||
    (kind !== 'part' && rest.every((file) => file.folder === path && isScene(file)));
  const inside = entriesOf(rest, path, depth + 1);
  if (!isChapter) return [{ path: page?.path, title, depth, opens: 'part' }, ...inside];
  return [
    { path: page?.path, title, depth },
    ...inside.map((entry) => ({ ...entry, continues: true })),
  ];
}

function isScene({ kind, words }: FileName): boolean {
  return kind === 'scene' || /^[\d ._]+[a-z]?$/.test(words);
}

/** `02.1 Dawn` after `02 The Quay`. */
function isWithin(item: Item, opener: Item): boolean {
  const leading = ({ path }: Item): string[] =>
    /^\d{1,3}(?:[._-]\d+)*/.exec(stemOf(path))?.[0].split(/[._-]/) ?? [];
  const [inner, outer] = [leading(item), leading(opener)];
  return (
    inner.length > 1 &&
    inner[0] === outer[0] &&
    !Number(outer[1]) &&
    !item.isMatter &&
    !opener.isMatter
  );
}

function compareItems(a: Item, b: Item): number {
  const [first, second] = [sortKey(a), sortKey(b)];
  for (let index = 0; index < Math.max(first.length, second.length); index++) {
    const [x = -1, y = -1] = [first[index], second[index]];
    if (x !== y) return x - y;
  }
  return a.path.localeCompare(b.path, 'en', { numeric: true });
}

function sortKey(item: Item): number[] {
  const { place, files, words } = item;
  if (files[0].path === item.path && isFolderPage(files[0])) return [-1];
  const usual = place === 'front' ? FRONT_ORDER : BACK_ORDER;
  if (place !== 'body')
    return [PLACES.indexOf(place), usual.findIndex((name) => words.toLowerCase().includes(name))];
  const least = (values: number[]): number => values.reduce((x, y) => Math.min(x, y), Infinity);
  const position = least(files.map((file) => file.position ?? Infinity));
  const numbers =
    item.numbers.length > 0
      ? item.numbers
      : [least(files.map((file) => file.numbers[0] ?? Infinity))];
  return [PLACES.indexOf(place), position, ...numbers];
}

function sharedFolder(a: string, b: string): string {
  return a === '' || `${b}/`.startsWith(`${a}/`) ? a : sharedFolder(folderOf(a), b);
}
