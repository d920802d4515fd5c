import type { Alignment } from '../../model/document';
import { MONOSPACE, STYLE } from '../../model/source/runs';
import { isMonospace } from '../../model/source/style-names';
import { child, type XmlElement } from '../../support/xml/xml-element';

/** A further bit beside those of `STYLE`, which never leaves this reader. */
export const HIDDEN = 512;

export interface RunFormat {
  /** The bits that it sets, and those that it clears. */
  on: number;
  off: number;
  size?: number;
  font?: string;
}

export interface ParagraphFormat {
  align?: Alignment;
  /** In ems. */
  indent?: number;
  hanging?: number;
  pageBreakBefore?: boolean;
  /** From 0; 9 is body text. */
  outlineLevel?: number;
  listId?: string;
  listLevel?: number;
  dropCap?: boolean;
}

export const NO_FORMAT: RunFormat = { on: 0, off: 0 };

const SWITCHES = new Map<string, number>([
  ['w:b', STYLE.strong],
  ['w:i', STYLE.emphasis],
  ['w:u', STYLE.underline],
  ['w:strike', STYLE.strikethrough],
  ['w:dstrike', STYLE.strikethrough],
  ['w:smallCaps', STYLE.smallCaps],
  ['w:caps', STYLE.smallCaps],
  ['w:vanish', HIDDEN],
]);

const ALIGNMENTS = new Map<string | undefined, Alignment>([
  ['center', 'center'],
  ['right', 'right'],
  ['end', 'right'],
]);

const TWIPS_PER_EM = 240;
const TWIPS_PER_UNIT: Record<string, number> = { pt: 20, pc: 240, in: 1440, cm: 567, mm: 56.7 };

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
  return value !== '0' && value !== 'false' && value !== 'off' && value !== 'none';
}

export function readRunFormat(properties: XmlElement | undefined): RunFormat {
  if (!properties) return NO_FORMAT;
  const format: RunFormat = { on: 0, off: 0, size: undefined, font: undefined };
  const set = (bit: number, on: boolean): void => {
    format[on ? 'on' : 'off'] |= bit;
  };
  for (const element of properties.children) {
    if (typeof element === 'string') continue;
    const { name, attributes } = element;
    const bit = SWITCHES.get(name);
    if (bit) {
      set(bit, isOn(element));
    } else if (name === 'w:vertAlign') {
      set(STYLE.superscript, attributes['w:val'] === 'superscript');
      set(STYLE.subscript, attributes['w:val'] === 'subscript');
    } else if (name === 'w:sz') {
      format.size = points(attributes['w:val']);
    } else if (name === 'w:rFonts') {
      format.font = attributes['w:ascii'] ?? attributes['w:asciiTheme'];
      if (format.font) set(MONOSPACE, isMonospace(format.font));
    }
  }
  return format;
}

export function overlay(below: RunFormat, above: RunFormat): RunFormat {
  if (above === NO_FORMAT) return below;
  return {
    on: (below.on & ~above.off) | above.on,
    off: (below.off | above.off) & ~above.on,
    size: above.size ?? below.size,
    font: above.font ?? below.font,
  };
}

/** Holds only what the element states, so that it can be spread over an inherited format. */
export function readParagraphFormat(properties: XmlElement | undefined): ParagraphFormat {
  const format: ParagraphFormat = {};
  for (const element of properties?.children ?? []) {
    if (typeof element === 'string') continue;
    const { attributes } = element;
    switch (element.name) {
      case 'w:jc':
        format.align = ALIGNMENTS.get(attributes['w:val']);
        break;
      case 'w:ind':
        readIndent(attributes, format);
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

function readIndent(attributes: XmlElement['attributes'], format: ParagraphFormat): void {
  const left = attributes['w:left'] ?? attributes['w:start'];
  if (left !== undefined) format.indent = twips(left) / TWIPS_PER_EM;
  const hanging = attributes['w:hanging'] ?? (attributes['w:firstLine'] && '0');
  if (hanging !== undefined) format.hanging = twips(hanging) / TWIPS_PER_EM;
}

/** Strict files give lengths with a unit. */
export function twips(length = ''): number {
  const value = Number.parseFloat(length) * (TWIPS_PER_UNIT[length.slice(-2)] ?? 1);
  return Number.isFinite(value) ? value : 0;
}

function points(size = ''): number | undefined {
  const value = size.endsWith('pt') ? Number.parseFloat(size) : Number(size) / 2;
  return value > 0 ? value : undefined;
}
