import type { ListMarker } from '../../model/document';
import type { ListItem, SourceParagraph } from '../../model/source/blocks';
import { hasWords, sharedStyles, STYLE, textRun } from '../../model/source/runs';
import { formatNumber } from './number-formats';

export interface ParagraphNumber extends ListItem {
  /** As the page shows it, such as "Chapter 4" or "2.1". Empty for a bullet. */
  text: string;
}

export interface Level {
  start: number;
  /** By Word's name for it, such as `upperRoman` or `bullet`. */
  format: string;
  /** `%1` stands for the number of the first level, and so on. */
  pattern: string;
  /** Restarts after any level above this depth. */
  restartsBelow: number;
  /** Shows the levels above it in digits. */
  legal?: boolean;
  language?: string;
}

export interface List {
  levels: (Level | undefined)[];
  /** Shared by lists that continue one another. */
  counters: (number | undefined)[];
  /** By depth, the number that the next item takes instead of counting on. */
  restarts: Map<number, number>;
}

export const DEPTHS = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const LONGEST_PATTERN = 100;
const MARKERS = new Map<string, ListMarker>([
  ['decimal', 'decimal'],
  ['lowerLetter', 'lower-alpha'],
  ['upperLetter', 'upper-alpha'],
  ['lowerRoman', 'lower-roman'],
  ['upperRoman', 'upper-roman'],
]);

/** Counts a numbered paragraph. Word processors store the rules, and seldom the numbers. */
export function nextNumber(
  list: List,
  depth: number,
  language?: string,
): ParagraphNumber | undefined {
  const level = list.levels[depth];
  if (!level) return undefined;
  const number = advance(list, level, depth);
  const pattern = level.pattern.slice(0, LONGEST_PATTERN);
  if (level.format === 'bullet') {
    return { depth, number, marker: 'bullet', text: '', continuation: pattern.trim() === '' };
  }
  const text = pattern.replace(/%([1-9])/g, (_, digit: string) => {
    const shown = Number(digit) - 1;
    const format = level.legal ? 'decimal' : (list.levels[shown]?.format ?? 'decimal');
    return formatNumber(list.counters[shown] ?? 1, format, level.language ?? language);
  });
  if (text.trim() === '') return undefined;
  const simple = pattern === `%${depth + 1}.` || pattern === `%${depth + 1}`;
  return { depth, number, text, marker: (simple && MARKERS.get(level.format)) || 'none' };
}

function advance({ levels, counters, restarts }: List, level: Level, depth: number): number {
  const number = restarts.get(depth) ?? (counters[depth] ?? level.start - 1) + 1;
  restarts.delete(depth);
  counters[depth] = number;
  for (const other of DEPTHS) {
    if (other < depth) counters[other] ??= levels[other]?.start;
    if (other > depth && depth < (levels[other]?.restartsBelow ?? other))
      counters[other] = undefined;
  }
  return number;
}

/** "Chapter 4" and "Figure 2" are part of the text; only a bare number or bullet makes a list. */
export function applyNumber(block: SourceParagraph, { text, ...item }: ParagraphNumber): void {
  const worded = /\p{L}{2}.*\s|[第章]/u.test(text.trim());
  const listed = block.role !== 'heading' && block.role !== 'caption' && block.align !== 'center';
  if (listed && !worded) block.listItem = item;
  if (text === '' || (block.listItem && item.marker !== 'none')) return;
  const styles = sharedStyles(block.runs) & (STYLE.strong | STYLE.emphasis);
  const { size, language } = block.runs.find(hasWords) ?? {};
  block.runs = [{ ...textRun(`${text.trim()} `, styles), size, language }, ...block.runs];
}
