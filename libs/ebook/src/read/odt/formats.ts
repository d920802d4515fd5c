import { MONOSPACE, STYLE } from '../../model/source/runs';
import { isMonospace } from '../../model/source/style-names';
import { child, type XmlElement } from '../../support/xml/xml-element';
import {
  COMPLEX_EMPHASIS,
  COMPLEX_STRONG,
  HIDDEN,
  type ParagraphFormat,
  type RunFormat,
  runFormat,
  setBits,
  setPosition,
  twips,
  TWIPS_PER_EM,
  TWIPS_PER_POINT,
} from '../office/formats';

type Attributes = XmlElement['attributes'];

const BOLD = /^(bold|[6-9]00)$/;
const SLANTED = /^(italic|oblique)$/;
const ANY = /^(?!none$)/;

/** Each with the values that turn it on. Of two that share a bit, the later has the last word. */
const SWITCHES: [attribute: string, bit: number, on: RegExp][] = [
  ['style:font-weight-asian', STYLE.strong, BOLD],
  ['fo:font-weight', STYLE.strong, BOLD],
  ['style:font-weight-complex', COMPLEX_STRONG, BOLD],
  ['style:text-emphasize', STYLE.emphasis, ANY],
  ['fo:font-style', STYLE.emphasis, SLANTED],
  ['style:font-style-complex', COMPLEX_EMPHASIS, SLANTED],
  ['style:text-underline-style', STYLE.underline, ANY],
  ['style:text-line-through-style', STYLE.strikethrough, ANY],
  ['fo:font-variant', STYLE.smallCaps, /^small-caps$/],
  ['text:display', HIDDEN, /^none$/],
];

/** LibreOffice means the sides of the page by "start" and "end", in either direction. */
const ALIGNMENTS = new Map<string, ParagraphFormat['align']>([
  ['center', 'center'],
  ['start', 'left'],
  ['left', 'left'],
  ['end', 'right'],
  ['right', 'right'],
]);

/** `fonts` gives the family for each name that the file declares. */
export function readRunFormat(
  attributes: Attributes,
  fonts: ReadonlyMap<string, string>,
): RunFormat {
  const format = runFormat();
  for (const [name, bit, on] of SWITCHES) {
    const value = attributes[name];
    if (value !== undefined) setBits(format, bit, on.test(value));
  }
  if (attributes['fo:text-transform'] === 'uppercase') setBits(format, STYLE.smallCaps, true);
  const position = attributes['style:text-position'];
  if (position !== undefined) setPosition(format, positionOf(position));
  const font = attributes['style:font-name'] ?? attributes['fo:font-family'];
  if (font) {
    format.font = (fonts.get(font) ?? font).replace(/['"]/g, '');
    setBits(format, MONOSPACE, isMonospace(format.font));
  }
  format.size = points(attributes['fo:font-size']) || undefined;
  format.complexSize = points(attributes['style:font-size-complex']) || undefined;
  format.language = tag(attributes['fo:language'], attributes['fo:country']);
  format.asianLanguage = tag(attributes['style:language-asian'], attributes['style:country-asian']);
  format.complexLanguage = tag(
    attributes['style:language-complex'],
    attributes['style:country-complex'],
  );
  return format;
}

export function readParagraphFormat(style: XmlElement | undefined): ParagraphFormat {
  const format: ParagraphFormat = {};
  const attributes = child(style, 'style:paragraph-properties')?.attributes ?? {};
  for (const [name, value = ''] of Object.entries(attributes)) {
    switch (name) {
      case 'fo:text-align':
        format.align = ALIGNMENTS.get(value);
        break;
      case 'style:writing-mode':
        format.rightToLeft = value.startsWith('rl');
        break;
      case 'fo:margin-left':
        format.indent = length(value) / TWIPS_PER_EM;
        break;
      case 'fo:text-indent':
        format.firstLine = length(value) / TWIPS_PER_EM;
        break;
      case 'fo:margin-top':
        format.spaceBefore = points(value);
        break;
      case 'fo:margin-bottom':
        format.spaceAfter = points(value);
        break;
      case 'style:contextual-spacing':
      case 'loext:contextual-spacing':
        format.contextualSpacing = value === 'true';
        break;
      case 'fo:break-before':
        format.pageBreakBefore = value.endsWith('page');
        break;
      case 'fo:break-after':
        format.pageBreakAfter = value.endsWith('page');
    }
  }
  readBorders(attributes, format);
  const { 'style:master-page-name': page, 'style:list-style-name': list } = style?.attributes ?? {};
  // A change of page style starts a page.
  if (page) format.pageBreakBefore = true;
  if (list !== undefined) format.listId = list;
  return format;
}

/** In twips, and whole ones: files round their inches differently from one style to the next. */
export function length(value: string | undefined): number {
  return value?.endsWith('%') ? 0 : Math.round(twips(value));
}

function points(value: string | undefined): number {
  return length(value) / TWIPS_PER_POINT;
}

function readBorders(attributes: Attributes, format: ParagraphFormat): void {
  const sides = { top: 'borderAbove', bottom: 'borderBelow', left: 'borderBeside' } as const;
  for (const [side, property] of Object.entries(sides)) {
    const border = attributes[`fo:border-${side}`] ?? attributes['fo:border'];
    if (border !== undefined) format[property] = !/none|hidden/.test(border);
  }
}

/** The value is a word or a percentage, and then the size. */
function positionOf(value: string): string | undefined {
  const raised = Number.parseFloat(value);
  if (value.startsWith('super') || raised > 0) return 'superscript';
  return value.startsWith('sub') || raised < 0 ? 'subscript' : undefined;
}

function tag(language: string | undefined, country = 'none'): string | undefined {
  return language && country !== 'none' ? `${language}-${country}` : language;
}
