import { DEFAULT_LIMITS } from '../../../model/limits';
import type { ReadContext } from '../../../model/reader';
import type { SourceDocument, SourceParagraph } from '../../../model/source/blocks';
import { Warnings } from '../../../model/warnings';

/** What a reader gives, before the structure stage. */
export function sourceOf(
  read: (context: ReadContext) => SourceDocument,
  more?: Partial<ReadContext>,
) {
  const source = read({ limits: DEFAULT_LIMITS, warnings: new Warnings(), submitted: {}, ...more });
  const paragraphs = source.blocks.filter(
    (block): block is SourceParagraph => block.kind === 'paragraph',
  );
  return { ...source, paragraphs, pictures: [...source.images.values()] };
}
