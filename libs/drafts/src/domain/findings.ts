import type { ChapterSummary, ConversionReport } from '@app/ebook';

/** Chapters are named by their titles. */
export interface Changes {
  added: string[];
  removed: string[];
  changed: string[];
  wordsBefore: number;
  wordsAfter: number;
}

/** What a conversion found. An outline can outgrow a row, so this is stored as a file. */
export interface Findings {
  report: ConversionReport;
  changes?: Changes;
}

export const FINDINGS_KIND = 'draft-findings';

/**
 * Pairs chapters by title and content, then by title alone. A chapter that kept its title and
 * content but not its order among the others counts as changed.
 */
export function compareChapters(before: ChapterSummary[], after: ChapterSummary[]): Changes {
  const places = new Map<ChapterSummary, number>();
  const taken = new Set<number>();
  const pairBy = (keyOf: (chapter: ChapterSummary) => string): void => {
    const free = new Map<string, number[]>();
    for (let place = before.length - 1; place >= 0; place--) {
      const key = keyOf(before[place]);
      if (!taken.has(place)) (free.get(key) ?? free.set(key, []).get(key))?.push(place);
    }
    for (const chapter of after) {
      const place = places.has(chapter) ? undefined : free.get(keyOf(chapter))?.pop();
      if (place === undefined) continue;
      places.set(chapter, place);
      taken.add(place);
    }
  };
  pairBy((chapter) => `${chapter.digest} ${titleKey(chapter)}`);
  pairBy(titleKey);

  const inOrder = longestRising([...after].flatMap((chapter) => places.get(chapter) ?? []));
  const hasChanged = (chapter: ChapterSummary): boolean => {
    const place = places.get(chapter);
    return place !== undefined && (before[place].digest !== chapter.digest || !inOrder.has(place));
  };
  return {
    added: titlesOf(after.filter((chapter) => !places.has(chapter))),
    removed: titlesOf(before.filter((_chapter, place) => !taken.has(place))),
    changed: titlesOf(after.filter(hasChanged)),
    wordsBefore: wordsIn(before),
    wordsAfter: wordsIn(after),
  };
}

/** The longest rising subsequence: the most chapters that can be said to have stayed in place. */
function longestRising(places: number[]): Set<number> {
  const ends: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const place of places) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] < place) low = middle + 1;
      else high = middle;
    }
    previous.set(place, ends[low - 1]);
    ends[low] = place;
  }
  const rising = new Set<number>();
  for (let place = ends.at(-1); place !== undefined; place = previous.get(place)) rising.add(place);
  return rising;
}

/** Case and punctuation may differ between two conversions of one title. */
function titleKey({ title }: ChapterSummary): string {
  return title.toLowerCase().replace(/[\s\p{P}]+/gu, '');
}

function titlesOf(chapters: ChapterSummary[]): string[] {
  return chapters.map(({ title }) => title);
}

function wordsIn(chapters: ChapterSummary[]): number {
  return chapters.reduce((sum, { words }) => sum + words, 0);
}
