import type { SourceImage } from '../../model/document';
import type { Warnings } from '../../model/warnings';
import type { SourceBlock } from '../../model/source/blocks';
import { child, type XmlElement } from '../../support/xml/xml-element';
import type { NoteCitations } from './note-citations';
import type { Numbering } from './numbering';
import type { Relationships, WordPackage } from './package';
import type { Styles } from './styles';

/** What is needed to read one of a Word file's texts: the body, the footnotes or the endnotes. */
export interface Story {
  parts: WordPackage;
  relationships: Relationships;
  styles: Styles;
  numbering: Numbering;
  images: Map<string, SourceImage>;
  citations: NoteCitations;
  warnings: Warnings;
  /** Reads the paragraphs of a text box, a note or the like. */
  readBlocks(parent: XmlElement): SourceBlock[];
}

/** Word saves newer features twice, the second time for older programs. One copy is enough. */
export function chosenAlternative(element: XmlElement): XmlElement | undefined {
  const choice = child(element, 'mc:Choice');
  const understood = /^(wps|wpg|wpc|w14|wp14|a14)$/.test(choice?.attributes.Requires ?? '');
  return understood ? choice : (child(element, 'mc:Fallback') ?? choice);
}

export function warnOfTrackedChanges(warnings: Warnings): void {
  warnings.add(
    'TRACKED_CHANGES',
    'The file has tracked changes. Insertions were kept and deletions left out; accept or reject them in Word to be sure of the text.',
  );
}

export function warnOfContents(warnings: Warnings): void {
  warnings.add(
    'CONTENTS_REPLACED',
    "Word's table of contents was replaced by the book's own navigation.",
  );
}
