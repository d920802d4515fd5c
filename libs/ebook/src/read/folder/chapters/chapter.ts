import {
  hasRole,
  type SourceBlock,
  type SourceDocument,
  type SourceParagraph,
} from '../../../model/source/blocks';
import { textOfRuns } from '../../../model/source/runs';
import type { Entry } from '../plan/plan';

/** An entry of the plan with what its file holds. */
export interface Chapter extends Entry {
  source: SourceDocument;
}

export function wordsOf(block: SourceBlock | undefined): string {
  return block?.kind === 'paragraph' ? textOfRuns(block.runs).trim() : '';
}

export function isHeading(
  block: SourceBlock | undefined,
): block is SourceParagraph & { role: 'heading' } {
  return hasRole(block, 'heading') && wordsOf(block) !== '';
}

export function levelOf({ level }: SourceParagraph): number {
  return level ?? 1;
}

/** Every paragraph, those in lists, tables, boxes and notes too. */
export function paragraphsOf({ blocks, notes }: SourceDocument): SourceParagraph[] {
  const found: SourceParagraph[] = [];
  const collect = (list: SourceBlock[]): [] => {
    for (const block of list) {
      if (block.kind === 'paragraph') found.push(block);
      else block.finish(collect);
    }
    return [];
  };
  collect(blocks);
  notes.forEach(collect);
  return found;
}
