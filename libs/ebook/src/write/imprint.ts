import type { BookDocument, BookMetadata, Paragraph, Section } from '../model/document';
import { blocksText } from '../model/plain-text';
import { allSections } from '../model/walk';
import { comparable } from '../support/typography';
import { coverCredit } from './credits';

/** What a copyright page states, a line each. It never makes up a copyright claim. */
export function imprintLines(metadata: BookMetadata): string[] {
  const { rights, publisher, isbn } = metadata;
  const lines = [
    ...(rights?.split('\n') ?? []),
    coverCredit(metadata),
    publisher,
    isbn && `ISBN ${isbn}`,
  ];
  return lines.filter((line): line is string => Boolean(line?.trim()));
}

export function ownCopyrightPage({ sections }: BookDocument): Section | undefined {
  return [...allSections(sections)].find(({ kind }) => kind === 'copyright');
}

/** Adds to the manuscript's own copyright page, if it has one, the lines that it lacks. */
export function withImprint(document: BookDocument, metadata: BookMetadata): BookDocument {
  const page = ownCopyrightPage(document);
  if (!page) return document;
  const stated = comparable(blocksText(page.blocks));
  const added = imprintLines(metadata)
    .filter((line) => !stated.includes(comparable(line.replace(/^ISBN /, ''))))
    .map((line): Paragraph => ({ kind: 'paragraph', content: [line] }));
  const complete = (section: Section): Section =>
    section === page
      ? { ...page, blocks: [...page.blocks, ...added] }
      : { ...section, children: section.children.map(complete) };
  return { ...document, sections: document.sections.map(complete) };
}
