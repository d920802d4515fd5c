import { hasRole, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import type { ParagraphEvidence } from './evidence';
import { isMostlyVerse } from './paragraph-index';

const STARS = /^[*⁂✱∗ ]+$/;

/** Stars in the heading style of the poems' titles head a poem that has none. In prose they part scenes. */
export function markUntitledPoems(items: NormalizedBlock[], evidence: ParagraphEvidence[]): void {
  const stars: Passage[] = [];
  const titleLevels = new Set<number | undefined>();
  items.forEach((item, index) => {
    if (item.kind !== 'paragraph' || item.source.role !== 'heading' || item.form) return;
    if (hasRole(items[index + 1], 'heading') || index + 1 === items.length) return;
    if (item.role === 'heading') titleLevels.add(item.level);
    else if (item.role === 'sceneBreak' && STARS.test(item.text)) stars.push(item);
  });
  if (stars.length === 0 || !isMostlyVerse(evidence)) return;
  for (const line of stars) if (titleLevels.has(line.level)) line.role = 'heading';
}
