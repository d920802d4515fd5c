import type { BookMetadata } from './metadata';
import type { Place } from './warnings';

export type { BookMetadata };

/**
 * What the structure stage makes and the writers consume. Strings are raw text: never escaped,
 * and free to hold characters that XML forbids.
 */
export interface BookDocument {
  /** What the file says about itself. */
  metadata: Partial<BookMetadata>;
  /** What else the manuscript's title page says, such as a series, a draft or a date. */
  titlePageLines?: string[];
  sections: Section[];
  notes: Map<string, Note>;
  images: Map<string, SourceImage>;
  /** Where the pages of a printed edition begin, in order. */
  printedPages?: { label: string; anchor: string }[];
}

export type SectionRole = 'frontmatter' | 'part' | 'chapter' | 'subsection' | 'backmatter';

/** What a section is, where its heading, its words or the request say so. */
export type SectionKind =
  | 'copyright'
  | 'dedication'
  | 'epigraph'
  | 'contents'
  | 'foreword'
  | 'preface'
  | 'introduction'
  | 'cast'
  | 'prologue'
  | 'epilogue'
  | 'afterword'
  | 'appendix'
  | 'glossary'
  | 'notes'
  | 'bibliography'
  | 'index'
  | 'acknowledgments'
  | 'aboutAuthor'
  | 'alsoBy'
  | 'colophon';

/** A subsection continues its parent's page; every other role starts a new one. */
export interface Section {
  role: SectionRole;
  kind?: SectionKind;
  /** The manuscript's paragraph at which it starts. */
  place?: Place;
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
  | { kind: 'quote'; blocks: Block[]; attribution?: Inline[]; epigraph?: boolean }
  /** A text box or a sidebar. */
  | { kind: 'aside'; blocks: Block[] }
  | { kind: 'code'; text: string; language?: string }
  | { kind: 'figure'; image: InlineImage; caption?: Inline[] }
  | { kind: 'definitions'; entries: { term: Inline[]; blocks: Block[] }[] }
  /** With no ornament of the author's own, the theme supplies one. */
  | { kind: 'sceneBreak'; ornament?: string | InlineImage };

export interface Paragraph {
  kind: 'paragraph';
  content: Inline[];
  align?: Alignment;
  /** Set only where the manuscript states it. `align` always means the side of the page. */
  direction?: 'ltr' | 'rtl';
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
  | 'highlight'
  | 'code';

export type Inline =
  | string
  | InlineImage
  | { kind: 'styled'; style: InlineStyle; content: Inline[] }
  /** A phrase in another language than the book's, named by a BCP 47 tag. */
  | { kind: 'phrase'; language: string; content: Inline[] }
  | { kind: 'ruby'; base: string; annotation: string }
  | Formula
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
  /** It says nothing, so it needs no description. */
  decorative?: boolean;
  /** For warnings about the picture. */
  place?: Place;
}

export interface Formula {
  kind: 'math';
  /** The children of `<math>`, in Presentation MathML. */
  nodes: MathNode[];
  /** The formula as one line of text. */
  alt: string;
  /** Set on a line of its own. */
  display: boolean;
}

export interface MathNode {
  name: string;
  attributes?: Record<string, string>;
  children: (MathNode | string)[];
}

export interface Note {
  blocks: Block[];
}

/** An image as the manuscript holds it, in any format. */
export interface SourceImage {
  bytes: Uint8Array;
  /** What the author would call it, for warnings. */
  name: string;
  /** The share cut from each side, from 0 to 1. It comes first, then mirroring, then rotation. */
  crop?: { left: number; top: number; right: number; bottom: number };
  mirrorHorizontally?: boolean;
  mirrorVertically?: boolean;
  /** Clockwise, in degrees. */
  rotation?: number;
}
