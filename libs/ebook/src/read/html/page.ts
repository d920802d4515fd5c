import type { BookDocument, SourceImage } from '../../model/document';
import type { ReadContext } from '../../model/reader';
import type { SourceBlock } from '../../model/source/blocks';
import { anchorRun, type Run } from '../../model/source/runs';
import type { Surroundings } from '../surroundings';
import type { Appearance } from './appearance';
import { type HtmlElement, type HtmlNode, namesOf } from './dom';
import type { PageNotes } from './notes';
import type { Stylesheet } from './stylesheet';

/** What is known about the whole page while its parts are read. */
export interface Page {
  context: ReadContext;
  surroundings?: Surroundings;
  stylesheet: Stylesheet;
  notes: PageNotes;
  comments: ReadonlySet<HtmlElement>;
  /** They say only what the metadata does, which the book's own title page prints. */
  titleLines: HtmlElement[];
  /** The names that some link points to. */
  linkedNames: ReadonlySet<string | undefined>;
  /** The one element whose class may name it as the book's title. */
  titleCandidate?: HtmlElement;
  language?: string;
  /** Its `lang` attributes record a spelling checker's guesses. */
  hasProofingMarks: boolean;
  noteBlocks: Map<string, SourceBlock[]>;
  images: Map<string, SourceImage>;
  printedPages: NonNullable<BookDocument['printedPages']>;
  /** Reads the inside of a cell, an item or the like. */
  read(nodes: HtmlNode[], look: Appearance): SourceBlock[];
}

export function linkedAnchors(element: HtmlElement, { linkedNames, surroundings }: Page): Run[] {
  return namesOf(element)
    .filter((name) => surroundings?.isChapter || linkedNames.has(name))
    .map(anchorRun);
}
