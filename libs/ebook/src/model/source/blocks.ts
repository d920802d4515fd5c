import type { Alignment, Block, ListMarker } from '../document';
import { isVisible, type Run } from './runs';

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
  align?: Alignment;
  /** From the left margin, in ems. */
  indent?: number;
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
  finish(assemble: (drafts: SourceBlock[]) => Block[]): Block;
}

/** A paragraph that shows something. */
export interface Passage extends SourceParagraph {
  /** Trimmed. */
  text: string;
  blankBefore: number;
}

export type NormalizedBlock = Passage | SourceContainer;

export function paragraph(runs: Run[], role: ParagraphRole = 'body'): SourceParagraph {
  return { kind: 'paragraph', runs, role };
}

export function container(finish: SourceContainer['finish']): SourceContainer {
  return { kind: 'container', finish };
}

export function box(kind: 'quote' | 'aside', drafts: SourceBlock[]): SourceContainer {
  return container((assemble) => ({ kind, blocks: assemble(drafts) }));
}

export function hasRole<T extends SourceBlock, Role extends ParagraphRole>(
  draft: T | undefined,
  role: Role,
): draft is T & SourceParagraph & { role: Role } {
  return draft?.kind === 'paragraph' && draft.role === role;
}

export function shows(draft: SourceBlock): boolean {
  return draft.kind === 'container' || draft.runs.some(isVisible);
}

export function append<T>(target: T[], items: readonly T[]): void {
  for (const item of items) target.push(item);
}
