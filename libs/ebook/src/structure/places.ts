import type { SourceBlock, SourceParagraph } from '../model/source/blocks';
import type { Place } from '../model/warnings';
import type { ParagraphFinder } from './corrections/paragraph-finder';
import { type NormalizedBlock, type Passage, passagesIn } from './paragraphs/passage';
import type { PlacedWarnings } from './placed-warnings';
import type { BuiltSections } from './sections/build-sections';

/** Tells the warnings and the pictures where they stand: at which paragraph, and in which chapter. */
export function assignPlaces(
  items: NormalizedBlock[],
  built: BuiltSections,
  finder: ParagraphFinder,
  warnings: PlacedWarnings,
): void {
  let chapters: Map<Passage, string> | undefined;
  const chapterOf = (passage: Passage): string | undefined => {
    chapters ??= chapterTitles(items, built);
    return chapters.get(passage);
  };
  const placeOf = (passage: Passage): Place => {
    const chapter = chapterOf(passage);
    return { ...finder.placeOf(passage), ...(chapter && { chapter }) };
  };
  let worded: Passage | undefined;
  for (const passage of finder.passages) {
    if (passage.text !== '') worded = passage;
    if (!passage.illustration) continue;
    // An author finds a picture more easily by the words above it than by a description it may lack.
    const place = {
      ...placeOf(worded ?? passage),
      ...(chapterOf(passage) && { chapter: chapterOf(passage) }),
    };
    for (const { atom } of passage.runs)
      if (typeof atom !== 'string' && atom.kind === 'image') atom.place = place;
  }
  warnings.report(placeOf);
}

function chapterTitles(
  items: NormalizedBlock[],
  { outline, starts }: BuiltSections,
): Map<Passage, string> {
  const titles = new Map<Passage, string>();
  outline.forEach(({ title }, at) => {
    const stretch = items.slice(at === 0 ? 0 : starts[at], starts[at + 1]);
    for (const passage of passagesIn(stretch)) titles.set(passage, title);
  });
  return titles;
}

/** A paragraph that shows nothing has no place of its own, so its warnings stand at the one above. */
export function passOnReadersWarnings(
  blocks: SourceBlock[],
  passages: Passage[],
  warnings: PlacedWarnings,
): void {
  let bySource: Map<SourceParagraph, Passage> | undefined;
  const visit = (list: SourceBlock[]): void =>
    list.forEach((block, index) => {
      if (block.kind === 'container') {
        block.finish((inner) => {
          visit(inner);
          return [];
        });
        return;
      }
      if (!block.warnings) return;
      bySource ??= new Map(passages.toReversed().map((passage) => [passage.source, passage]));
      let passage: Passage | undefined;
      for (let at = index; at >= 0 && at > index - 20 && !passage; at--)
        passage = bySource.get(list[at] as SourceParagraph);
      for (const { code, message } of block.warnings) {
        if (passage) warnings.add(code, message, passage);
        else warnings.addUnplaced(code, message);
      }
    });
  visit(blocks);
}
