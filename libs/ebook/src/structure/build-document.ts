import type { Block, BookDocument, Note, Section, SectionRole } from '../model/document';
import type { ReadContext } from '../model/reader';
import { assemble, assembleDrafts } from './assemble';
import { type SourceDocument, hasRole, type NormalizedBlock } from '../model/source/blocks';
import { splitEnvelope } from './envelope';
import { collectHeadings } from './headings';
import { markCaptions, roleGuesser } from './infer-roles';
import { surveyNorms } from './norms';
import { withProperties } from './properties';
import { buildSections } from './sections';
import { tidy } from './tidy';
import { readTitlePage } from './title-page';

const PARAGRAPHS_THAT_NEED_CHAPTERS = 200;

/** Finds the title page and the sections. The draft's own metadata beats the title page's. */
export function buildDocument(draft: SourceDocument, context: ReadContext): BookDocument {
  const norms = surveyNorms(draft.blocks);
  const { header, body, licence } = splitEnvelope(withoutIdleRules(tidy(draft.blocks, norms)));
  for (const block of draft.blocks) {
    if (block.kind !== 'paragraph') continue;
    for (const { code, message } of block.warnings ?? []) context.warnings.add(code, message);
  }
  markCaptions(body);
  const { named, items } = readTitlePage(body, {
    title: context.submitted.title ?? draft.metadata.title,
    author: context.submitted.author ?? draft.metadata.author,
  });
  const headings = collectHeadings(items, norms, context);
  if (headings.length === 0 && items.length >= PARAGRAPHS_THAT_NEED_CHAPTERS) {
    context.warnings.add(
      'NO_CHAPTERS_FOUND',
      'No chapter headings were found, so the book has a single entry in its contents. Mark each one with Heading 1 in Word, # in Markdown or <h1> in HTML.',
    );
  }
  const guessRoles = draft.inferFromLayout ? roleGuesser(items, norms) : undefined;
  const toBlocks = (text: NormalizedBlock[]): Block[] =>
    assemble(guessRoles?.(text) ?? text, norms);
  const untitled = (role: SectionRole, text: NormalizedBlock[]): Section[] =>
    text.length > 0 ? [{ role, blocks: assemble(text, norms), children: [] }] : [];

  const notes = new Map<string, Note>();
  for (const [key, drafts] of draft.notes)
    notes.set(key, { blocks: assembleDrafts(drafts, norms) });
  const sections = buildSections(items, headings, toBlocks);
  const document = {
    metadata: { ...named, ...draft.metadata },
    sections: [
      ...untitled('frontmatter', header),
      ...(notes.size > 0 ? sections.filter((section) => !isEmptiedOfNotes(section)) : sections),
      ...untitled('backmatter', licence),
    ],
    notes,
    images: draft.images,
    printedPages: draft.printedPages,
  };
  return { ...document, metadata: withProperties(document, draft.properties ?? {}, context) };
}

/** A rule between two headings parts no scenes, and would hide that they belong together. */
function withoutIdleRules(items: NormalizedBlock[]): NormalizedBlock[] {
  const isHeading = (index: number): boolean => hasRole(items[index], 'heading');
  return items.filter(
    (item, at) => !(hasRole(item, 'sceneBreak') && isHeading(at - 1) && isHeading(at + 1)),
  );
}

/** The heading over a page's notes heads nothing once they have become the book's notes. */
function isEmptiedOfNotes({ role, blocks, children, anchors }: Section): boolean {
  return role === 'backmatter' && blocks.length + children.length === 0 && !anchors;
}
