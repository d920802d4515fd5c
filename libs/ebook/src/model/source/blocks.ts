import type { Alignment, Block, BookDocument, BookMetadata, ListMarker } from '../document';
import type { OutlineRole } from '../outline';
import type { Warning } from '../warnings';
import { isVisible, type Run } from './runs';

/** What every reader makes: what the file holds, with nothing decided about the book. */
export interface SourceDocument extends Pick<BookDocument, 'metadata' | 'images' | 'printedPages'> {
  blocks: SourceBlock[];
  notes: Map<string, SourceBlock[]>;
  /** A word processor's own record, which often describes a template or a computer instead. */
  properties?: Partial<BookMetadata>;
  /** A picture that the file names as the book's cover. */
  cover?: Uint8Array;
  /** False where the author's markup is the whole truth, as in Markdown. */
  inferFromLayout: boolean;
  /** As in a folder: no heading is the book's title, and no unmarked line is a heading. */
  headingsAreComplete?: boolean;
  /** As in plain text with `#` marks: no unmarked line is a heading, short of a whole numbered series. */
  onlyMarkedHeadings?: boolean;
  /** For plain text, which is kept as typed: the file's own text less these paragraphs. */
  textWithout?(omitted: ReadonlySet<SourceParagraph>): string;
}

/** The size of text whose file gives none. */
export const USUAL_POINTS = 12;

/** What a reader finds, before neighbours are grouped into blocks and sections. */
export type SourceBlock = SourceParagraph | SourceContainer;

export type ParagraphRole =
  | 'body'
  | 'heading'
  | 'title'
  | 'subtitle'
  | 'author'
  | 'quote'
  | 'aside'
  | 'verse'
  | 'code'
  | 'caption'
  | 'sceneBreak';

/** May be empty: blank paragraphs are evidence of stanzas, scenes and chapters. */
export interface SourceParagraph {
  kind: 'paragraph';
  runs: Run[];
  role: ParagraphRole;
  /** Of a heading; the smaller, the higher. */
  level?: number;
  /** What a heading starts, where the file's own markup says so. */
  opens?: OutlineRole;
  align?: Alignment;
  /** From the left margin, in ems. */
  indent?: number;
  /** Of the first line alone, in ems. Negative where the later lines hang. */
  firstLineIndent?: number;
  /** Empty lines above it, from a reader that makes no empty paragraphs of them. */
  blankBefore?: number;
  /** In plain text: the character with which a rule under it is typed. */
  underline?: string;
  /** In points. */
  spaceBefore?: number;
  spaceAfter?: number;
  borderAbove?: boolean;
  borderBelow?: boolean;
  /** It holds a horizontal line that was drawn as a shape. */
  drawnLine?: boolean;
  direction?: 'ltr' | 'rtl';
  /** As the author sees it in the word processor. */
  styleName?: string;
  /** About this paragraph. They are reported once its chapter is known. */
  warnings?: Pick<Warning, 'code' | 'message'>[];
  pageBreakBefore?: boolean;
  /** It holds a picture, or the words that stand in for a missing one. */
  illustration?: boolean;
  listItem?: ListItem;
}

/** A word processor's list is a row of paragraphs that each know their depth and number. */
export interface ListItem {
  depth: number;
  marker: ListMarker;
  number: number;
  /** A further paragraph of the item above it at this depth. */
  continuation?: boolean;
}

/** A block whose shape is already known. Its contents wait until the whole text has been seen. */
export interface SourceContainer {
  kind: 'container';
  /** What a quotation or a text box holds. */
  box?: { kind: 'quote' | 'aside'; blocks: SourceBlock[] };
  finish(assemble: (blocks: SourceBlock[]) => Block[]): Block;
}

export function paragraph(runs: Run[], role: ParagraphRole = 'body'): SourceParagraph {
  return { kind: 'paragraph', runs, role };
}

export function container(finish: SourceContainer['finish']): SourceContainer {
  return { kind: 'container', finish };
}

export function box(kind: 'quote' | 'aside', blocks: SourceBlock[]): SourceContainer {
  const finish: SourceContainer['finish'] = (assemble) => ({ kind, blocks: assemble(blocks) });
  return { kind: 'container', box: { kind, blocks }, finish };
}

export function hasRole<T extends SourceBlock, Role extends ParagraphRole>(
  block: T | undefined,
  role: Role,
): block is T & SourceParagraph & { role: Role } {
  return block?.kind === 'paragraph' && block.role === role;
}

export function shows(block: SourceBlock): boolean {
  return block.kind === 'container' || block.runs.some(isVisible);
}

export function append<T>(target: T[], items: readonly T[]): void {
  for (const item of items) target.push(item);
}
