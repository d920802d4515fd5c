import type { Block, BookDocument, Section } from '../../../model/document';
import { headingText } from '../../../model/plain-text';
import { forEachInline } from '../../../model/walk';
import { matterOf } from '../../../support/language/labels/matter';

/**
 * Without the manuscript's own list of chapters, whose links mean nothing on paper and whose page
 * numbers are another edition's. What follows the list on its page stays.
 */
export function withoutTypedContents(document: BookDocument): BookDocument {
  const hasLink = (section: Section, block: Block): boolean => {
    let found = false;
    const sections = [{ role: section.role, blocks: [block], children: [] }];
    forEachInline({ ...document, sections, notes: new Map() }, (inline) => {
      found ||= typeof inline !== 'string' && inline.kind === 'internalLink';
    });
    return found;
  };
  const sections = document.sections.flatMap((section): Section | Section[] => {
    const { role, kind, blocks, children } = section;
    if (kind !== 'contents' && matterOf(headingText(section)) !== 'contents') return section;
    const end = blocks.findLastIndex((block) => hasLink(section, block)) + 1;
    if (end === 0 && blocks.length > 0) return section;
    return end < blocks.length ? { role, blocks: blocks.slice(end), children } : children;
  });
  return { ...document, sections };
}
