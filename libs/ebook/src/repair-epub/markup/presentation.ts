import type { XmlElement } from '../../support/xml/xml-element';

/** Elements that a version lacks: what replaces each, and the style that browsers gave it. */
export const REPLACEMENTS = new Map<string, [name: string, style?: string]>(
  Object.entries({
    acronym: ['abbr'],
    big: ['span', 'font-size: larger'],
    center: ['div', 'text-align: center'],
    dir: ['ul'],
    figure: ['div', 'margin: 1em 0'],
    listing: ['pre'],
    mark: ['span', 'background-color: yellow'],
    menu: ['ul'],
    nobr: ['span', 'white-space: nowrap'],
    rp: ['span', 'display: none'],
    rt: ['span', 'display: ruby-text; font-size: 50%'],
    ruby: ['span', 'display: ruby'],
    s: ['span', 'text-decoration: line-through'],
    strike: ['span', 'text-decoration: line-through'],
    summary: ['div'],
    tt: ['span', 'font-family: monospace'],
    u: ['span', 'text-decoration: underline'],
    xmp: ['pre'],
  }),
);

const FONT_SIZES = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', '300%'];
const LIST_STYLES = new Map(
  Object.entries({
    1: 'decimal',
    a: 'lower-alpha',
    A: 'upper-alpha',
    i: 'lower-roman',
    I: 'upper-roman',
  }),
);
/** Nothing that could end a declaration or open a string. */
const PLAIN_VALUE = /^[\p{L}\p{N}#%+.,_ -]*$/u;

/** The declaration that does what an old presentational attribute did, if any does. */
export function styleFor(
  { name }: XmlElement,
  attribute: string,
  given: string,
): string | undefined {
  const value = given.replace(/["']/g, '').trim();
  if (!PLAIN_VALUE.test(value)) return undefined;
  const rule = (property: string, css: string | undefined): string | undefined =>
    css ? `${property}: ${css}` : undefined;
  const isList = /^(?:ol|ul|li)$/.test(name);
  const number = Number.parseInt(value, 10);
  switch (attribute) {
    case 'align':
      return alignment(name, value.toLowerCase());
    case 'valign':
      return rule('vertical-align', value);
    case 'width':
    case 'height':
      // Kindle's old dialect gave a paragraph its indent and the space above it this way.
      if (name === 'p')
        return rule(attribute === 'width' ? 'text-indent' : 'margin-top', length(value));
      return rule(attribute, length(value));
    case 'bgcolor':
      return rule('background-color', colour(value));
    case 'color':
    case 'text':
      return rule('color', colour(value));
    case 'face':
      return rule(
        'font-family',
        value
          .split(',')
          .map((face) => `'${face.trim()}'`)
          .join(', '),
      );
    case 'size':
      return name === 'hr' ? rule('height', length(value)) : rule('font-size', fontSize(value));
    case 'border':
      return rule('border', number > 0 ? `${number}px solid` : undefined);
    case 'cellspacing':
      return rule('border-spacing', length(value));
    case 'hspace':
      return length(value) && `margin-left: ${length(value)}; margin-right: ${length(value)}`;
    case 'vspace':
      return length(value) && `margin-top: ${length(value)}; margin-bottom: ${length(value)}`;
    case 'clear':
      return rule('clear', value.replace(/^all$/i, 'both'));
    case 'nowrap':
      return 'white-space: nowrap';
    case 'hidden':
      return 'display: none';
    case 'type':
      return isList ? rule('list-style-type', LIST_STYLES.get(value) ?? value) : undefined;
    case 'start':
      return isList && !Number.isNaN(number) ? `counter-reset: list-item ${number - 1}` : undefined;
    case 'value':
      return isList && !Number.isNaN(number) ? `counter-set: list-item ${number}` : undefined;
    default:
      return undefined;
  }
}

function alignment(name: string, side: string): string | undefined {
  const isBox = /^(?:img|table|iframe|object|hr)$/.test(name);
  if (!isBox)
    return /^(?:left|right|center|justify)$/.test(side) ? `text-align: ${side}` : undefined;
  if (name === 'hr') return /^(?:left|right)$/.test(side) ? `margin-${side}: 0` : undefined;
  if (side === 'left' || side === 'right') return `float: ${side}`;
  if (name === 'table')
    return side === 'center' ? 'margin-left: auto; margin-right: auto' : undefined;
  return /^(?:top|middle|bottom)$/.test(side) ? `vertical-align: ${side}` : undefined;
}

function length(value: string): string | undefined {
  const [, amount, unit] = /^(-?[\d.]+) ?(%|[a-z]{2}|)$/i.exec(value) ?? [];
  return amount && `${amount}${unit || 'px'}`;
}

function colour(value: string): string {
  return /^[\da-f]{6}$/i.test(value) ? `#${value}` : value;
}

/** From 1 to 7, or a step from the usual 3. */
function fontSize(value: string): string | undefined {
  const size = Number(value) + (/^[+-]/.test(value) ? 3 : 0);
  return FONT_SIZES[Math.min(Math.max(size, 1), FONT_SIZES.length) - 1];
}
