import type { Alignment, InlineStyle, ListMarker, MathNode } from '../../../model/document';

// The book as the templates read it, from JSON. Lengths are in points.

export interface TextLanguage {
  lang: string;
  region?: string;
}

export interface StyledRun {
  kind: 'text';
  text: string;
  styles: (InlineStyle | 'leadIn' | 'raised')[];
  language?: TextLanguage;
}

export interface PictureRun {
  kind: 'picture';
  file: string;
  width: number;
  height: number;
}

export interface MathRun {
  kind: 'math';
  nodes: MathNode[];
  /** The width of the line, to which a longer formula shrinks. */
  room: number;
}

/** Unlike the model's inlines, runs do not nest: Typst bounds the depth of its calls. */
export type Run =
  | string
  | StyledRun
  | PictureRun
  | MathRun
  | { kind: 'break' }
  | { kind: 'ruby'; base: string; annotation: string }
  /** `notes` are those that are printed here: none if this one was cited before. */
  | { kind: 'note'; number: number; notes: PrintNote[] };

export interface PrintNote {
  number: number;
  blocks: PrintBlock[];
}

export interface PrintParagraph {
  kind: 'paragraph';
  runs: Run[];
  /** Its first line is not indented. */
  flush?: boolean;
  /** It is not justified. */
  ragged?: boolean;
  align?: Alignment;
  direction?: 'ltr' | 'rtl';
  speaker?: string;
  /** `words` are the ones that may stand beside the letter, and `runs` what follows them. */
  dropCap?: { punctuation: string; letter: string; words: Run[][] };
}

export interface PrintCell {
  x: number;
  y: number;
  colspan: number;
  rowspan: number;
  header: boolean;
  /** It may not fit on one page, so it may break. */
  long: boolean;
  align?: Alignment;
  blocks: PrintBlock[];
}

export interface PrintTable {
  kind: 'table';
  caption: Run[];
  columns: number[];
  fontSize: number;
  padding: number;
  /** How many rows are repeated on each page. */
  headerRows: number;
  cells: PrintCell[];
}

export type PrintBlock =
  | PrintParagraph
  | PrintTable
  /** `id` is set where the contents lead to it. */
  | { kind: 'heading'; level: number; runs: Run[]; id?: string }
  | { kind: 'verse'; offset: number; lines: { runs: Run[]; indent: number }[] }
  /** `width` is about that of its longest line, were none broken. */
  | { kind: 'quote'; blocks: PrintBlock[]; attribution: Run[]; epigraph: boolean; width: number }
  | { kind: 'aside'; blocks: PrintBlock[] }
  | { kind: 'code'; fontSize: number; lines: string[] }
  /** With a `long` caption it may not fit on one page, so it may break. */
  | { kind: 'figure'; picture: PictureRun; caption: Run[]; long: boolean }
  | { kind: 'formula'; formula: MathRun }
  | {
      kind: 'list';
      marker: ListMarker;
      start: number;
      indent: number;
      nested: boolean;
      items: PrintBlock[][];
    }
  | { kind: 'definitions'; entries: { term: Run[]; blocks: PrintBlock[] }[] }
  | { kind: 'sceneBreak'; ornament?: Run };

/** A run of pages that starts on a new one. */
export interface Division {
  /** A dedication, an epigraph and a copyright page have neither folio nor running head. */
  style: 'chapter' | 'part' | 'dedication' | 'epigraph' | 'copyright' | 'contents';
  id: string;
  /** It starts on a right-hand page. */
  recto: boolean;
  /** Its heading is smaller and higher, as in a book of poems or recipes. */
  compact: boolean;
  label: string;
  title: Run[];
  /** Its heading was typed in capitals. */
  capitals: boolean;
  /** Its heading would take several lines at the usual size. */
  long: boolean;
  /** Of its heading, which shrinks until that fits a line. */
  longestWord: string;
  runningHead: string;
  blocks: PrintBlock[];
}

export interface ContentsEntry {
  id: string;
  label: string;
  title: string;
  depth: number;
  part: boolean;
  /** Its folio is roman. */
  front: boolean;
}

export interface PrintBook {
  titlePage: {
    title: string;
    author: string;
    subtitle?: string;
    series?: string;
    credits: string[];
    publisher?: string;
  };
  runningTitle: string;
  contents: ContentsEntry[];
  front: Division[];
  body: Division[];
}
