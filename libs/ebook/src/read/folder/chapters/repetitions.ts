import { hasRole, shows, type SourceBlock } from '../../../model/source/blocks';
import { type Chapter, isHeading, wordsOf } from './chapter';
import { firstShown, isLabelled } from './own-title';

const PAGE_TURN =
  /\b(?:next|prev(?:ious)?|from the (?:start|beginning)|back|home|contents|index|toc|continue|suivant|précédent|weiter|zurück|siguiente|anterior)\b|[←→«»⬅➡◀▶⏮⏭]|[上下]一[章页节]|目录|[前次]へ/i;
const LONGEST_NAVIGATION = 200;
const TELLING_LENGTH = 100;
/** Paragraphs. Fewer may be a refrain. */
const LEAST_SHARED = 10;

/** Takes out a first line that most files share, which is the book's title, and returns it. */
export function takeRunningTitle(chapters: Chapter[]): string | undefined {
  const files = chapters.filter(({ path }) => path);
  const lines = files.map(({ source }) => firstShown(source.blocks, 1)[0]);
  const title = wordsOf(lines[Math.floor(lines.length / 2)]);
  const repeats = lines.filter(
    (line) => wordsOf(line) === title && (isHeading(line) || hasRole(line, 'title')),
  );
  if (title === '' || isLabelled(title) || repeats.length < Math.max(files.length * 0.6, 2))
    return undefined;
  const dropped = new Set(repeats);
  for (const { source } of files)
    source.blocks = source.blocks.filter((block) => !dropped.has(block));
  return title;
}

/** Takes out the "previous" and "next" links at the head and the foot of a file. */
export function dropPageTurns({ source }: Chapter): void {
  const shown = source.blocks.filter(shows);
  const dropped = new Set([...shown.slice(0, 4), ...shown.slice(-3)].filter(isPageTurn));
  if (dropped.size > 0) source.blocks = source.blocks.filter((block) => !dropped.has(block));
}

/** Leaves out a file that repeats several others, as the whole book does that a script has joined. */
export function withoutCompilations(chapters: Chapter[]): Chapter[] {
  const owners = new Map<string, Chapter>();
  for (const chapter of chapters.toSorted(
    (a, b) => b.source.blocks.length - a.source.blocks.length,
  )) {
    const telling = chapter.source.blocks.find((block) => wordsOf(block).length >= TELLING_LENGTH);
    if (telling) owners.set(wordsOf(telling), chapter);
  }
  return chapters.filter(({ source: { blocks } }) => {
    if (blocks.filter(isHeading).length < 2) return true;
    const repeated = new Set(blocks.flatMap((block) => owners.get(wordsOf(block)) ?? []));
    const others = [...repeated].filter(({ source }) => source.blocks.length * 2 <= blocks.length);
    return others.length < Math.max((chapters.length - 1) / 2, 2);
  });
}

/** Of files that nothing puts in order, leaves out those that are copies of an earlier one. */
export function withoutDuplicates(chapters: Chapter[], unordered: readonly string[]): Chapter[] {
  const suspects = new Set<string | undefined>(unordered);
  const seen = new Set<string>();
  const inTurn = chapters.toSorted(
    (a, b) => Number(suspects.has(a.path)) - Number(suspects.has(b.path)),
  );
  const copies = new Set(
    inTurn.filter(({ path, source }) => {
      const texts = [...new Set(source.blocks.map(wordsOf))].filter(
        ({ length }) => length >= TELLING_LENGTH,
      );
      const repeated = texts.filter((text) => seen.has(text)).length;
      for (const text of texts) seen.add(text);
      return suspects.has(path) && repeated >= Math.max(texts.length * 0.7, LEAST_SHARED);
    }),
  );
  return chapters.filter((chapter) => !copies.has(chapter));
}

function isPageTurn(block: SourceBlock): boolean {
  const words = wordsOf(block);
  if (!hasRole(block, 'body') || words.length > LONGEST_NAVIGATION || !PAGE_TURN.test(words))
    return false;
  const isLocal = block.runs.some(
    ({ link }) => link?.kind === 'externalLink' && !/^(?:https?|mailto):/.test(link.url),
  );
  const unlinked = block.runs
    .flatMap(({ atom, link }) => (!link && typeof atom === 'string' ? atom : []))
    .join(' ');
  return (
    isLocal &&
    !/\p{L}/u.test(unlinked.replace(new RegExp(`${PAGE_TURN.source}|chapter|to`, 'gi'), ''))
  );
}
