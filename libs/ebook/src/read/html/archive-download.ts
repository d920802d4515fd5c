import type { BookMetadata } from '../../model/document';
import { bylineOf } from '../../model/metadata';
import { collapseSpace } from '../../support/typography';
import { attribute, childElements, classesOf, type HtmlElement, textContent } from './dom';

export interface ArchiveDownload {
  names: Pick<Partial<BookMetadata>, 'title' | 'author'>;
  /** The title and the byline, which stand in the middle of the preface. */
  titleLines: HtmlElement[];
}

/** A work as the Archive of Our Own saves it: a preface of tags and notes, the chapters, an afterword. */
export function findArchiveDownload(elements: HtmlElement[]): ArchiveDownload | undefined {
  const preface = elements.find(
    (one) => one.tagName === 'div' && attribute(one, 'id') === 'preface',
  );
  const meta = preface && childElements(preface).find((one) => hasClass(one, 'meta'));
  if (!meta) return undefined;
  const [title] = childElements(meta, 'h1');
  const byline = childElements(meta).find((one) => hasClass(one, 'byline'));
  if (!title || !byline) return undefined;
  const links = childElements(byline, 'a').map(textOf);
  const authors = links.length > 0 ? links : [textOf(byline).replace(/^by /, '')];
  const author = bylineOf(authors.map((name) => ({ name, role: 'author' })));
  return { names: { title: textOf(title), author }, titleLines: [title, byline] };
}

/** The archive hides these headings on the screen, and means them for an e-book's contents. */
export function isHeadingForContents(element: HtmlElement): boolean {
  return hasClass(element, 'toc-heading');
}

function hasClass(element: HtmlElement, name: string): boolean {
  return classesOf(element).includes(name);
}

function textOf(element: HtmlElement): string {
  return collapseSpace(textContent(element));
}
