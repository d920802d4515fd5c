import { MONOSPACE, STYLE } from '../../model/source/runs';
import { isMonospace } from '../../model/source/style-names';
import { child, type XmlElement } from '../../support/xml/xml-element';
import {
  COMPLEX_EMPHASIS,
  COMPLEX_SCRIPT,
  COMPLEX_STRONG,
  HIDDEN,
  NO_FORMAT,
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

const SWITCHES = new Map<string, number>([
  ['w:b', STYLE.strong],
  ['w:i', STYLE.emphasis],
  ['w:bCs', COMPLEX_STRONG],
  ['w:iCs', COMPLEX_EMPHASIS],
  ['w:rtl', COMPLEX_SCRIPT],
  ['w:cs', COMPLEX_SCRIPT],
  ['w:em', STYLE.emphasis],
  ['w:u', STYLE.underline],
  ['w:strike', STYLE.strikethrough],
  ['w:dstrike', STYLE.strikethrough],
  ['w:smallCaps', STYLE.smallCaps],
  ['w:caps', STYLE.smallCaps],
  ['w:vanish', HIDDEN],
]);

/** In a right-to-left paragraph, Word's "right" is the left of the page. */
const ALIGNMENTS = new Map<string | undefined, ParagraphFormat['align']>([
  ['center', 'center'],
  ['right', 'end'],
  ['end', 'end'],
]);

/** What Word leaves where the spacing is automatic, as in text that came from a web page. */
const AUTOMATIC_POINTS = 14;

export function valueOf(parent: XmlElement | undefined, name: string): string | undefined {
  return child(parent, name)?.attributes['w:val'];
}

export function integerOf(parent: XmlElement | undefined, name: string): number | undefined {
  const value = Number.parseInt(valueOf(parent, name) ?? '', 10);
  return Number.isSafeInteger(value) ? value : undefined;
}

export function isOn(element: XmlElement | undefined): boolean {
  if (!element) return false;
  const value = element.attributes['w:val'];
  return (
    value !== '0' && value !== 'false' && value !== 'off' && value !== 'none' && value !== 'nil'
  );
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true' || value === 'on' || value === 't';
}

export function readRunFormat(properties: XmlElement | undefined): RunFormat {
  if (!properties?.children.length) return NO_FORMAT;
  const format = runFormat();
  for (const element of properties.children) {
    if (typeof element === 'string') continue;
    const { name, attributes } = element;
    const bit = SWITCHES.get(name);
    if (bit) {
      // Two elements can share a bit, and one that is off does not undo the other.
      if (!(format.on & bit)) setBits(format, bit, isOn(element));
    } else if (name === 'w:vertAlign') {
      setPosition(format, attributes['w:val']);
    } else if (name === 'w:sz') {
      format.size = points(attributes['w:val']);
    } else if (name === 'w:szCs') {
      format.complexSize = points(attributes['w:val']);
    } else if (name === 'w:lang') {
      format.language = attributes['w:val'];
      format.asianLanguage = attributes['w:eastAsia'];
      format.complexLanguage = attributes['w:bidi'];
    } else if (name === 'w:rFonts') {
      format.font = attributes['w:ascii'] ?? attributes['w:asciiTheme'];
      if (format.font) setBits(format, MONOSPACE, isMonospace(format.font));
    }
  }
  // Some programs write one size for every script.
  format.complexSize ??= format.size;
  return format;
}

export function readParagraphFormat(properties: XmlElement | undefined): ParagraphFormat {
  const format: ParagraphFormat = {};
  for (const element of properties?.children ?? []) {
    if (typeof element === 'string') continue;
    const { attributes } = element;
    switch (element.name) {
      case 'w:jc':
        format.align = ALIGNMENTS.get(attributes['w:val']);
        break;
      case 'w:bidi':
        format.rightToLeft = isOn(element);
        break;
      case 'w:ind':
        readIndent(attributes, format);
        break;
      case 'w:spacing':
        readSpacing(attributes, format);
        break;
      case 'w:contextualSpacing':
        format.contextualSpacing = isOn(element);
        break;
      case 'w:pBdr':
        readBorders(element, format);
        break;
      case 'w:pageBreakBefore':
        format.pageBreakBefore = isOn(element);
        break;
      case 'w:outlineLvl':
        format.outlineLevel = Number.parseInt(attributes['w:val'] ?? '', 10);
        break;
      case 'w:framePr':
        format.dropCap = (attributes['w:dropCap'] ?? 'none') !== 'none';
        break;
      case 'w:numPr':
        if (child(element, 'w:numId')) format.listId = valueOf(element, 'w:numId');
        if (child(element, 'w:ilvl')) format.listLevel = integerOf(element, 'w:ilvl');
    }
  }
  return format;
}

function readIndent(attributes: Attributes, format: ParagraphFormat): void {
  const left = attributes['w:left'] ?? attributes['w:start'];
  if (left !== undefined) format.indent = twips(left) / TWIPS_PER_EM;
  const { 'w:hanging': hanging, 'w:firstLine': first, 'w:firstLineChars': characters } = attributes;
  if (twips(hanging) > 0) format.firstLine = -twips(hanging) / TWIPS_PER_EM;
  else if (Number(characters) > 0) format.firstLine = Number(characters) / 100;
  else if (first ?? hanging) format.firstLine = twips(first) / TWIPS_PER_EM;
}

function readSpacing(attributes: Attributes, format: ParagraphFormat): void {
  const { 'w:before': before, 'w:after': after } = attributes;
  if (isTrue(attributes['w:beforeAutospacing'])) format.spaceBefore = AUTOMATIC_POINTS;
  else if (before !== undefined) format.spaceBefore = twips(before) / TWIPS_PER_POINT;
  if (isTrue(attributes['w:afterAutospacing'])) format.spaceAfter = AUTOMATIC_POINTS;
  else if (after !== undefined) format.spaceAfter = twips(after) / TWIPS_PER_POINT;
}

function readBorders(borders: XmlElement, format: ParagraphFormat): void {
  const [top, bottom, left] = ['w:top', 'w:bottom', 'w:left'].map((side) => child(borders, side));
  if (top) format.borderAbove = isOn(top);
  if (bottom) format.borderBelow = isOn(bottom);
  if (left) format.borderBeside = isOn(left);
}

function points(size = ''): number | undefined {
  const value = size.endsWith('pt') ? Number.parseFloat(size) : Number(size) / 2;
  return value > 0 ? value : undefined;
}
