import type { Alignment } from '../../model/document';
import type { ParagraphRole } from '../../model/source/blocks';
import { USUAL_POINTS } from '../../model/source/blocks';
import { type Link, MONOSPACE, STYLE } from '../../model/source/runs';
import { isMonospace } from '../../model/source/style-names';
import { attribute, type HtmlElement } from './dom';
import type { Declarations } from './declarations';

/** What an element passes down to the text inside it. */
export interface Appearance {
  styles: number;
  /** In points. */
  size: number;
  /** In ems. */
  indent: number;
  firstLineIndent?: number;
  direction?: 'ltr' | 'rtl';
  language?: string;
  /** The classes of the nearest block. */
  styleName?: string;
  role: ParagraphRole;
  level?: number;
  opens?: 'part';
  align?: Alignment;
  link?: Link;
  keepsSpace?: boolean;
}

export const PLAIN: Appearance = { styles: 0, size: USUAL_POINTS, indent: 0, role: 'body' };

const TAG_STYLES = new Map(
  Object.entries({
    'b strong summary': STYLE.strong,
    'i em cite dfn var': STYLE.emphasis,
    'u ins': STYLE.underline,
    's strike del': STYLE.strikethrough,
    sup: STYLE.superscript,
    sub: STYLE.subscript,
    'code kbd samp': STYLE.code,
    mark: STYLE.highlight,
    tt: MONOSPACE,
  }).flatMap(([tags, style]) => tags.split(' ').map((tag) => [tag, style] as const)),
);

/** A property, the style that it switches, and the values that switch it on. */
const CSS_STYLES: [string, number, RegExp][] = [
  ['font-weight', STYLE.strong, /bold|\b[6-9]00\b/],
  ['font-style', STYLE.emphasis, /italic|oblique/],
  ['font-variant', STYLE.smallCaps, /small-caps/],
  ['font-variant-caps', STYLE.smallCaps, /small-caps/],
  ['text-decoration', STYLE.underline, /underline/],
  ['text-decoration', STYLE.strikethrough, /line-through/],
  ['vertical-align', STYLE.superscript, /^super$/],
  ['vertical-align', STYLE.subscript, /^sub$/],
];

const SMALL_CAPS_CLASS = /\b(?:smcap|small-?caps|sc)\b/;
const FONT_TAG_POINTS = [8, 10, 12, 14, 18, 24, 36];
const SIZE_KEYWORDS = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];
const POINTS_PER_UNIT = new Map(
  Object.entries({ pt: 1, px: 0.75, in: 72, cm: 28.35, mm: 2.835, rem: 12 }),
);
const POINTS_PER_PERCENT_OF_WIDTH = 4;

export function appearanceOf(
  element: HtmlElement,
  css: Declarations,
  outer: Appearance,
): Appearance {
  const { tagName } = element;
  const look = { ...outer, styles: outer.styles | (TAG_STYLES.get(tagName) ?? 0) };
  if (tagName === 'center') look.align = 'center';
  if (tagName === 'big') look.size *= 1.2;
  if (element.attrs.length > 0) applyAttributes(element, look);
  if (css.size > 0) applyCss(css, look);
  return look;
}

function applyAttributes(element: HtmlElement, look: Appearance): void {
  const align = attribute(element, 'align');
  if (align !== undefined && element.tagName !== 'table') look.align = toAlignment(align);
  setDirection(look, attribute(element, 'dir')?.toLowerCase());
  if (SMALL_CAPS_CLASS.test(attribute(element, 'class') ?? '')) look.styles |= STYLE.smallCaps;
  if (element.tagName !== 'font') return;
  const face = attribute(element, 'face');
  if (face) setStyle(look, MONOSPACE, isMonospace(face));
  const size = attribute(element, 'size') ?? '';
  const step = Number.parseInt(size, 10) + (/^[+-]/.test(size) ? 3 : 0);
  look.size = FONT_TAG_POINTS[Math.min(step, FONT_TAG_POINTS.length) - 1] ?? look.size;
}

function applyCss(css: Declarations, look: Appearance): void {
  for (const [property, style, on] of CSS_STYLES) {
    const value = css.get(property);
    if (value !== undefined && value !== 'inherit') setStyle(look, style, on.test(value));
    else if (on.test(css.get('font') ?? '')) setStyle(look, style, true);
  }
  const family = css.get('font-family');
  if (family) setStyle(look, MONOSPACE, isMonospace(family));
  const align = css.get('text-align');
  if (align) look.align = toAlignment(align);
  const space = css.get('white-space');
  if (space === 'pre' || space === 'pre-line') look.keepsSpace = true;
  const size = css.get('font-size') ?? '';
  look.size =
    FONT_TAG_POINTS[SIZE_KEYWORDS.indexOf(size)] ??
    (points(size, look.size / 100, look) || look.size);
  setDirection(look, css.get('direction'));
  const length = (name: string): number => lengthInPoints(css.get(name), look);
  if (css.has('text-indent')) look.firstLineIndent = length('text-indent') / USUAL_POINTS;
  const left = length('margin-left') + length('padding-left') + Math.min(length('text-indent'), 0);
  look.indent = Math.max(look.indent + left / USUAL_POINTS, 0);
}

export function lengthInPoints(length: string | undefined, look: Appearance): number {
  return points(length, POINTS_PER_PERCENT_OF_WIDTH, look);
}

function setDirection(look: Appearance, value: string | undefined): void {
  if (value === 'ltr' || value === 'rtl') look.direction = value;
}

function setStyle(look: Appearance, style: number, on: boolean): void {
  look.styles = on ? look.styles | style : look.styles & ~style;
}

function toAlignment(value: string): Alignment | undefined {
  const name = value.toLowerCase();
  return name === 'center' || name === 'right' ? name : undefined;
}

function points(length: string | undefined, perPercent: number, { size }: Appearance): number {
  const [, value, unit = ''] = /^(-?\d*\.?\d+)([a-z%]+)$/.exec(length ?? '') ?? [];
  const scale = unit === '%' ? perPercent : unit === 'em' ? size : POINTS_PER_UNIT.get(unit);
  return scale ? Number(value) * scale : 0;
}
