import type { SourceBlock } from '../../model/source/blocks';
import type { XmlElement } from '../../support/xml/xml-element';
import type { OfficeDocument } from '../office/office-document';
import type { Lists } from './lists';
import type { OdtPackage } from './package';
import type { Styles } from './styles';

/** What is needed to read the text of an OpenDocument file. */
export interface Story {
  document: OfficeDocument;
  parts: OdtPackage;
  styles: Styles;
  lists: Lists;
  /** The ids of tracked deletions, and of those among them that the text is inside just now. */
  deletions: { all: Set<string | undefined>; open: Set<string | undefined> };
  /** How many notes have been met. */
  notes: number;
  /** The page that the text has reached, as the program last laid it out. */
  page: number;
  /** Reads the paragraphs of a text box, a note or a cell. */
  readBlocks(parent: XmlElement | undefined): SourceBlock[];
}
