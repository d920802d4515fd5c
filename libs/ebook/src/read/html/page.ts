import type { BookDocument, SourceImage } from '../../model/document';
import type { Warnings } from '../../model/warnings';
import type { SourceBlock } from '../../model/source/blocks';
import { anchorRun, type Run } from '../../model/source/runs';
import type { Appearance } from './appearance';
import { type HtmlElement, type HtmlNode, namesOf } from './dom';
import type { PageNotes } from './notes';
import type { Stylesheet } from './stylesheet';

/** What is known about the whole page while its parts are read. */
export interface Page {
  stylesheet: Stylesheet;
  notes: PageNotes;
  /** The names that some link points to. */
  linkedNames: ReadonlySet<string | undefined>;
  /** The one element whose class may name it as the book's title. */
  titleCandidate?: HtmlElement;
  noteDrafts: Map<string, SourceBlock[]>;
  images: Map<string, SourceImage>;
  printedPages: NonNullable<BookDocument['printedPages']>;
  warnings: Warnings;
  /** Reads the inside of a cell, an item or the like. */
  read(nodes: HtmlNode[], look: Appearance): SourceBlock[];
}

export function linkedAnchors(element: HtmlElement, { linkedNames }: Page): Run[] {
  return namesOf(element)
    .filter((name) => linkedNames.has(name))
    .map(anchorRun);
}
