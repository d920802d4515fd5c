/**
 * What every reader makes and the one writer consumes. Strings are raw text: never escaped,
 * and free to hold characters that XML forbids.
 */
export interface BookDocument {
  /** What the file says about itself. */
  metadata: Partial<BookMetadata>;
  sections: Section[];
  notes: Map<string, Note>;
  images: Map<string, SourceImage>;
  /** Where the pages of a printed edition begin, in order. */
  printedPages?: { label: string; anchor: string }[];
}

export interface BookMetadata {
  title: string;
  author: string;
  /** A BCP 47 tag. */
  language: string;
  subtitle?: string;
  description?: string;
  series?: string;
  publisher?: string;
  rights?: string;
  isbn?: string;
  /** In words, such as "Science Fiction". */
  subject?: string;
}

export type SectionRole = 'frontmatter' | 'part' | 'chapter' | 'subsection' | 'backmatter';

/** A subsection continues its parent's page; every other role starts a new one. */
export interface Section {
  role: SectionRole;
  /** The numbering as the author wrote it, such as "CHAPTER IV.". */
  label?: string;
  /** With neither label nor title, the section has no heading. */
  title?: Inline[];
  /** Names by which links reach this section. */
  anchors?: string[];
  blocks: Block[];
  children: Section[];
}

export type Alignment = 'left' | 'center' | 'right';

export type Block =
  | Paragraph
  | Verse
  | List
  | Table
  /** A heading that stays out of the navigation, such as one inside a quotation. */
  | { kind: 'heading'; level: number; content: Inline[] }
  | { kind: 'quote'; blocks: Block[] }
  /** A text box or a sidebar. */
  | { kind: 'aside'; blocks: Block[] }
  | { kind: 'code'; text: string; language?: string }
  | { kind: 'figure'; image: InlineImage; caption?: Inline[] }
  | { kind: 'definitions'; entries: { term: Inline[]; blocks: Block[] }[] }
  | { kind: 'sceneBreak' };

export interface Paragraph {
  kind: 'paragraph';
  content: Inline[];
  align?: Alignment;
  /** In a play: the name of who speaks these words. */
  speaker?: string;
}

/** Lines whose breaks matter: a stanza, an address, a cast list. */
export interface Verse {
  kind: 'verse';
  /** `indent` counts steps of about one em from the block's margin. */
  lines: { content: Inline[]; indent: number }[];
}

export type ListMarker =
  | 'bullet'
  | 'decimal'
  | 'lower-alpha'
  | 'upper-alpha'
  | 'lower-roman'
  | 'upper-roman'
  /** The items carry their own numbers as text, such as "1.2.3". */
  | 'none';

export interface List {
  kind: 'list';
  marker: ListMarker;
  start?: number;
  items: Block[][];
}

export interface Table {
  kind: 'table';
  caption?: Inline[];
  rows: TableCell[][];
}

export interface TableCell {
  blocks: Block[];
  header?: boolean;
  columnSpan?: number;
  rowSpan?: number;
  align?: Alignment;
}

export type InlineStyle =
  | 'emphasis'
  | 'strong'
  | 'underline'
  | 'strikethrough'
  | 'superscript'
  | 'subscript'
  | 'smallCaps'
  | 'code';

export type Inline =
  | string
  | InlineImage
  | { kind: 'styled'; style: InlineStyle; content: Inline[] }
  | { kind: 'lineBreak' }
  /** As the manuscript gave it. The writer keeps only addresses that are safe and well formed. */
  | { kind: 'externalLink'; url: string; content: Inline[] }
  /** Becomes plain text, with a warning, when no anchor has that name. */
  | { kind: 'internalLink'; anchor: string; content: Inline[] }
  /** Any name will do: the writer makes the ids. The first of two equal names wins. */
  | { kind: 'anchor'; name: string }
  /** A key of `BookDocument.notes`. */
  | { kind: 'noteReference'; note: string };

export interface InlineImage {
  kind: 'image';
  /** A key of `BookDocument.images`. */
  image: string;
  alt: string;
  /** The share of the text's width that the manuscript gave it, from 0 to 1. */
  widthShare?: number;
}

export interface Note {
  blocks: Block[];
}

/** An image as the manuscript holds it, in any format. */
export interface SourceImage {
  bytes: Uint8Array;
  /** What the author would call it, for warnings. */
  name: string;
}
