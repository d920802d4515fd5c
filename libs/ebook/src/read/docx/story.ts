import type { SourceBlock } from '../../model/source/blocks';
import { child, type XmlElement } from '../../support/xml/xml-element';
import type { OfficeDocument } from '../office/office-document';
import type { Numbering } from './numbering';
import type { Relationships, WordPackage } from './package';
import type { Styles } from './styles';

/** What is needed to read one of a Word file's texts: the body, the footnotes or the endnotes. */
export interface Story {
  document: OfficeDocument;
  parts: WordPackage;
  relationships: Relationships;
  styles: Styles;
  numbering: Numbering;
  /** Reads the paragraphs of a text box, a note or the like. */
  readBlocks(parent: XmlElement): SourceBlock[];
  /** Reads the document that an `altChunk` names by this relationship. */
  readEmbedded(id: string): SourceBlock[];
}

/** Word saves newer features twice, the second time for older programs. One copy is enough. */
export function chosenAlternative(element: XmlElement): XmlElement | undefined {
  const choice = child(element, 'mc:Choice');
  const understood = /^(wps|wpg|wpc|w14|wp14|a14)$/.test(choice?.attributes.Requires ?? '');
  return understood ? choice : (child(element, 'mc:Fallback') ?? choice);
}
