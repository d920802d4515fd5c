import type { SourceContainer, SourceParagraph } from '../../model/source/blocks';
import { sharedStyles } from '../../model/source/runs';

/** What a correction may make of a paragraph that stays in the text. */
export type TextForm = 'text' | 'verse' | 'quotation' | 'scene-break';

/** A paragraph that shows something, with the facts about it that every rule asks for. */
export interface Passage extends Omit<SourceParagraph, 'warnings' | 'drawnLine' | 'spaceAfter'> {
  /** Trimmed. */
  text: string;
  /** Empty lines or empty paragraphs above it. */
  blankBefore: number;
  /** The space that styles put between it and the paragraph above, in points. */
  spaceBefore: number;
  /** The paragraph of the file that it is, or is a piece of. */
  source: SourceParagraph;
  /** It follows a line break inside that paragraph, or two of them. */
  followsLineBreak?: boolean;
  /** The author's word on what it is, which no rule overrides. */
  form?: TextForm;
  /** `omitted` is private. `repeated` is printed elsewhere, as a title page's lines are. */
  leftOut?: 'omitted' | 'repeated';
}

/** A table, a list or a box, with the paragraphs of each of its cells or items. */
export interface Container {
  kind: 'container';
  box?: 'quote' | 'aside';
  cells: NormalizedBlock[][];
  source: SourceContainer;
  leftOut?: Passage['leftOut'];
}

export type NormalizedBlock = Passage | Container;

export function isPassage(item: NormalizedBlock | undefined): item is Passage {
  return item?.kind === 'paragraph';
}

export function hasRole<Role extends Passage['role']>(
  item: NormalizedBlock | undefined,
  role: Role,
): item is Passage & { role: Role } {
  return item?.kind === 'paragraph' && item.role === role;
}

/** Body text that is neither an item of a list nor a picture. */
export function isPlain(item: NormalizedBlock | undefined): item is Passage & { role: 'body' } {
  return item?.kind === 'paragraph' && item.role === 'body' && !item.listItem && !item.illustration;
}

export function isAligned({ align, direction }: Passage): boolean {
  return align === 'center' || align === (direction === 'rtl' ? 'left' : 'right');
}

export function isWhollyIn({ runs }: Passage, style: number): boolean {
  return (sharedStyles(runs) & style) !== 0;
}

/** In reading order, those inside containers included. */
export function passagesIn(items: NormalizedBlock[], found: Passage[] = []): Passage[] {
  for (const item of items) {
    if (item.kind === 'paragraph') found.push(item);
    else for (const cell of item.cells) passagesIn(cell, found);
  }
  return found;
}

export function startsPage(item: NormalizedBlock | undefined): boolean {
  if (!item) return false;
  return item.kind === 'paragraph' ? item.pageBreakBefore === true : startsPage(item.cells[0]?.[0]);
}

/** In characters. */
export function textLength(items: NormalizedBlock[]): number {
  return passagesIn(items).reduce((sum, { text }) => sum + text.length, 0);
}
