/** Elements that hold text and nothing else. */
export const TOKENS = new Set(['mi', 'mn', 'mo', 'mtext', 'ms']);

/** Elements that hold any number of expressions. */
export const ROWS = new Set(['mrow', 'msqrt', 'mstyle', 'mpadded', 'mphantom', 'menclose']);

/** Elements that hold exactly this many expressions. */
export const ARITIES = new Map(
  Object.entries({
    mfrac: 2,
    mroot: 2,
    msub: 2,
    msup: 2,
    munder: 2,
    mover: 2,
    msubsup: 3,
    munderover: 3,
  }),
);

const BOOLEAN = /^(?:true|false)$/;
const LENGTH = /^(?:0|-?(?:\d{1,4}(?:\.\d{1,20})?|\.\d{1,20})(?:em|ex|px|pt|mm|cm|in))$/;
const SIDES = /^(?:left|center|right)(?: (?:left|center|right)){0,99}$/;
const LINES = /^(?:none|solid|dashed)(?: (?:none|solid|dashed)){0,99}$/;
const VARIANT =
  /^(?:normal|bold|italic|bold-italic|double-struck|(?:bold-)?(?:fraktur|script|sans-serif)|sans-serif-(?:bold-)?italic|monospace)$/;

const RULES: [elements: string, attributes: string, value: RegExp][] = [
  ['mi mn mo mtext ms mstyle', 'mathvariant', VARIANT],
  ['mo', 'fence separator stretchy symmetric largeop movablelimits accent', BOOLEAN],
  ['mo', 'lspace rspace minsize maxsize', LENGTH],
  ['mo', 'form', /^(?:prefix|infix|postfix)$/],
  ['mspace', 'width height depth', LENGTH],
  ['mfrac', 'linethickness', LENGTH],
  ['mfrac', 'bevelled', BOOLEAN],
  ['mover munderover', 'accent', BOOLEAN],
  ['munder munderover', 'accentunder', BOOLEAN],
  ['mstyle mtable', 'displaystyle', BOOLEAN],
  ['mstyle', 'scriptlevel', /^[+-]?\d$/],
  ['menclose', 'notation', /^[a-z][a-z ]{0,99}$/],
  ['mtable mtr', 'columnalign', SIDES],
  ['mtable', 'columnlines rowlines', LINES],
  ['mtd', 'columnalign', /^(?:left|center|right)$/],
  ['mtd', 'columnspan rowspan', /^[1-9]\d{0,2}$/],
];

const VALUES = new Map<string, RegExp>(
  RULES.flatMap(([elements, attributes, value]) =>
    elements
      .split(' ')
      .flatMap((element) =>
        attributes.split(' ').map((name): [string, RegExp] => [`${element} ${name}`, value]),
      ),
  ),
);

/** Whether MathML 3's schema takes this value there, and it only affects the looks. */
export function isAllowedAttribute(element: string, name: string, value: string): boolean {
  return VALUES.get(`${element} ${name}`)?.test(value) ?? false;
}
