import type { SourceBlock } from '../../model/source/blocks';
import { type Appearance, lengthInPoints } from './appearance';
import type { Declarations } from './declarations';
import type { HtmlElement } from './dom';

const NEW_PAGE = /^(?:always|page|left|right)$/;
const LINE_STYLE = /\b(?:solid|double|dashed|dotted|groove|ridge)\b/;
const NO_WIDTH = /(?:^|\s)0(?:\.0*)?[a-z]*(?:\s|$)/;

/** Gives the space and the rules around a block to the paragraphs at its top and bottom. */
export function applyBoxLayout(
  [first, last]: (SourceBlock | undefined)[],
  { tagName }: HtmlElement,
  css: Declarations,
  look: Appearance,
): void {
  const space = (side: string): number => {
    const margin = css.get(`margin-${side}`) ?? (tagName === 'p' ? '1em' : undefined);
    return lengthInPoints(margin, look) + lengthInPoints(css.get(`padding-${side}`), look);
  };
  if (first?.kind === 'paragraph') {
    first.spaceBefore = Math.max(first.spaceBefore ?? 0, space('top'));
    if (hasBorder(css, 'top')) first.borderAbove = true;
  }
  if (last?.kind === 'paragraph') {
    last.spaceAfter = Math.max(last.spaceAfter ?? 0, space('bottom'));
    if (hasBorder(css, 'bottom')) last.borderBelow = true;
  }
}

/** Google Docs writes an empty line as an empty paragraph with a height. */
export function showsWhenEmpty(css: Declarations, look: Appearance): boolean {
  return (
    lengthInPoints(css.get('height'), look) > 0 || hasBorder(css, 'top') || hasBorder(css, 'bottom')
  );
}

export function breaksPage(css: Declarations, side: 'before' | 'after'): boolean {
  return (
    css.size > 0 && NEW_PAGE.test(css.get(`page-break-${side}`) ?? css.get(`break-${side}`) ?? '')
  );
}

function hasBorder(css: Declarations, side: 'top' | 'bottom'): boolean {
  const part = (name: string): string =>
    css.get(`border-${side}-${name}`) ??
    css.get(`border-${side}`) ??
    css.get(`border-${name}`) ??
    '';
  return LINE_STYLE.test(part('style')) && !NO_WIDTH.test(part('width'));
}
