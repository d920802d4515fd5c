import { dropText, keepText, textOfRuns } from '../../model/source/runs';
import { parseLabel } from '../../support/language/labels/parse-label';
import { startsLowerCase } from '../../support/typography';
import { hasRole, isPlain, type NormalizedBlock } from '../paragraphs/passage';

const MARKED_LINE = /^(#{1,6}) +(\*\*|)([^#\s].{0,160}?)\2$/;

/**
 * Markdown that was pasted into a word processor keeps its `##` marks, and an export escapes them.
 * Single marks alone may be the comments of a listing, unless they count chapters.
 */
export function markTypedHeadings(items: NormalizedBlock[]): void {
  const lines = items.flatMap((item) => {
    if (!isPlain(item) || item.text[0] !== '#') return [];
    const [, marks, , words = ''] = MARKED_LINE.exec(item.text) ?? [];
    const isTitle = /[\p{L}\p{N}]/u.test(words) && !startsLowerCase(words);
    return isTitle ? [{ item, level: marks.length, words }] : [];
  });
  const areHeadings =
    lines.length > 1 &&
    lines.some(({ level, words }) => level > 1 || parseLabel(words)?.kind === 'chapter');
  if (!areHeadings) return;
  // Their levels need not agree with those of the true headings, the first of which may be the title.
  const levels = items.flatMap((item) => (hasRole(item, 'heading') ? (item.level ?? 1) : []));
  const top = levels.slice(1).reduce((a, b) => Math.min(a, b), levels.at(-1) ?? 1);
  for (const { item, level, words } of lines) {
    const start = textOfRuns(item.runs).indexOf(words);
    const runs = dropText(keepText(item.runs, start + words.length), start);
    Object.assign(item, { role: 'heading', level: Math.max(level, top), runs, text: words });
  }
}
