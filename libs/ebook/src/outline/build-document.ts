import type { Block, BookDocument, Note } from '../model/document';
import type { ReadContext } from '../model/reader';
import { assemble, assembleDrafts } from './assemble';
import type { Draft, Tidy } from './draft';
import { collectHeadings } from './headings';
import { markCaptions, roleGuesser } from './infer-roles';
import { surveyNorms } from './norms';
import { buildSections } from './sections';
import { tidy } from './tidy';
import { readTitlePage } from './title-page';

export interface DraftDocument extends Pick<BookDocument, 'metadata' | 'images'> {
  drafts: Draft[];
  notes: Map<string, Draft[]>;
  /** False where the author's markup is the whole truth, as in Markdown. */
  inferFromLayout: boolean;
}

/** Finds the title page and the sections. The draft's own metadata beats the title page's. */
export function buildDocument(draft: DraftDocument, context: ReadContext): BookDocument {
  const norms = surveyNorms(draft.drafts);
  const tidied = tidy(draft.drafts, norms);
  markCaptions(tidied);
  const { named, items } = readTitlePage(tidied, {
    title: context.submitted.title ?? draft.metadata.title,
    author: context.submitted.author ?? draft.metadata.author,
  });
  const headings = collectHeadings(items, norms, context);
  const guessRoles = draft.inferFromLayout ? roleGuesser(items, norms) : undefined;
  const toBlocks = (text: Tidy[]): Block[] => assemble(guessRoles?.(text) ?? text, norms);
  const notes = new Map<string, Note>();
  for (const [key, drafts] of draft.notes)
    notes.set(key, { blocks: assembleDrafts(drafts, norms) });
  return {
    metadata: { ...named, ...draft.metadata },
    sections: buildSections(items, headings, toBlocks),
    notes,
    images: draft.images,
  };
}
