import type { SectionRole } from '../../model/document';

/** One paragraph of a manuscript, in any format. Leave out the hints that the format lacks. */
export interface ParagraphEvidence {
  /** Its plain text, with LF where a line breaks. Empty for a table, an image and the like. */
  text: string;
  /** The empty lines or empty paragraphs above it, or as much space counted in lines. */
  blankBefore?: number;
  bold?: boolean;
  centered?: boolean;
  /** Its font size over the body text's. */
  fontScale?: number;
  pageBreakBefore?: boolean;
  /** In plain text: the character with which a rule under it is drawn. */
  underline?: string;
}

export interface HeadingText {
  /** The numbering as written, such as "CHAPTER IV.". */
  label?: string;
  title?: string;
}

export interface FoundHeading extends HeadingText {
  /** The heading's first paragraph. */
  index: number;
  /** How many paragraphs it takes up: two when the title stands under the label. */
  span: number;
  /** 0 at the top; a heading belongs to the nearest one before it of a smaller depth. */
  depth: number;
  role: SectionRole;
  /** A subsection too slight for the navigation, such as a stanza's number. */
  minor?: boolean;
}
