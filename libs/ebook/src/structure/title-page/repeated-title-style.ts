import { hasRole, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import { hasProseUnder, opensSection, opensText, sameWords } from './neighbours';

/** Some authors set every chapter's heading in the Title style. */
export function demoteRepeatedTitles(items: NormalizedBlock[]): void {
  const last = items.findLastIndex((item) => hasRole(item, 'title'));
  const isSecondLine = (title: Passage, index: number): boolean =>
    hasRole(items[index - 1], 'title') &&
    !title.pageBreakBefore &&
    !opensSection(title) &&
    !(index < last && hasProseUnder(items, index) && !hasRole(items[last - 1], 'title'));
  const [first, ...rest] = items.filter(
    (item, index): item is Passage => hasRole(item, 'title') && !isSecondLine(item, index),
  );
  const others = rest.filter(({ text }) => !sameWords(text, first.text));
  if (others.length === 0) return;
  const at = items.indexOf(first);
  const hasHeadings = items.some((item) => hasRole(item, 'heading'));
  const namesBook =
    !opensSection(first) &&
    (opensSection(others[0]) ||
      (hasHeadings && others.length === 1) ||
      items[at + 1] === others[0] ||
      !opensText(items, at));
  for (const title of namesBook ? others : [first, ...rest])
    Object.assign(title, { role: 'heading', level: 0 });
}
