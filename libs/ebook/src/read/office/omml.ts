import type { Formula, MathNode } from '../../model/document';
import { toFormula } from '../../support/math/formula';
import { child, children, textOf, type XmlElement } from '../../support/xml/xml-element';
import { mathTokens, node, operator, row } from './math-nodes';

const INTEGRALS = /[∫-∳]/;
/** An accent is stored as a combining mark, which MathML draws badly on its own. */
const ACCENTS = new Map(
  Object.entries({
    '\u0300': '`',
    '\u0301': '´',
    '\u0302': '^',
    '\u0303': '~',
    '\u0304': '¯',
    '\u0305': '¯',
    '\u0306': '˘',
    '\u0307': '˙',
    '\u0308': '¨',
    '\u030c': 'ˇ',
    '\u20d6': '←',
    '\u20d7': '→',
    '\u20e1': '↔',
  }),
);
const APPLY_FUNCTION = '\u2061';

/** The formulas of an `m:oMath` or an `m:oMathPara`, the notation of Word and of RTF. */
export function readOmml(element: XmlElement): Formula[] {
  const display = element.name === 'm:oMathPara';
  return (display ? children(element, 'm:oMath') : [element]).flatMap(
    (one) => toFormula(node('math', contentOf(one)), display) ?? [],
  );
}

/** Word cuts runs anywhere, even inside a number, so like neighbours are joined first. */
function contentOf(parent: XmlElement | undefined): MathNode[] {
  const pieces: (XmlElement | { text: string; style: string })[] = [];
  for (const element of children(parent)) {
    const last = pieces.at(-1);
    if (element.name !== 'm:r' && element.name !== 'w:r') {
      pieces.push(element);
    } else if (last && 'style' in last && last.style === styleOf(element)) {
      last.text += textOfRun(element);
    } else {
      pieces.push({ text: textOfRun(element), style: styleOf(element) });
    }
  }
  return pieces.flatMap((piece) =>
    'style' in piece ? mathTokens(piece.text, piece.style) : convert(piece),
  );
}

function textOfRun(run: XmlElement): string {
  return children(run)
    .map((one) => {
      if (one.name === 'w:ins') return textOfRun(one);
      return one.name === 'm:t' || one.name === 'w:t' ? textOf(one) : '';
    })
    .join('');
}

/** `text`, or a value of `mathvariant`. */
function styleOf(run: XmlElement): string {
  const properties = child(run, 'm:rPr');
  if (run.name === 'w:r' || isSet(child(properties, 'm:nor'))) return 'text';
  const alphabet = child(properties, 'm:scr')?.attributes['m:val'] ?? 'roman';
  if (alphabet !== 'roman') return alphabet;
  const weight = child(properties, 'm:sty')?.attributes['m:val'];
  if (weight === 'p') return 'normal';
  if (weight === 'b') return 'bold';
  return weight === 'bi' ? 'bold-italic' : 'italic';
}

function isSet(element: XmlElement | undefined): boolean {
  return element !== undefined && !/^(0|off|false)$/.test(element.attributes['m:val'] ?? '');
}

function convert(element: XmlElement): MathNode[] {
  const properties = child(element, `${element.name}Pr`);
  const setting = (name: string, usual = ''): string =>
    child(properties, name)?.attributes['m:val'] ?? usual;
  const part = (name: string): MathNode => row(contentOf(child(element, name)));
  const of = (name: string, ...parts: string[]): MathNode[] => [node(name, parts.map(part))];
  const marked = (mark: string, above: boolean): MathNode[] => [
    node(above ? 'mover' : 'munder', [part('m:e'), operator(mark)], {
      [above ? 'accent' : 'accentunder']: 'true',
    }),
  ];

  switch (element.name) {
    case 'm:f':
      return [fraction(part('m:num'), part('m:den'), setting('m:type'))];
    case 'm:sSub':
      return of('msub', 'm:e', 'm:sub');
    case 'm:sSup':
      return of('msup', 'm:e', 'm:sup');
    case 'm:sSubSup':
      return of('msubsup', 'm:e', 'm:sub', 'm:sup');
    case 'm:sPre':
      return [
        node('mmultiscripts', [part('m:e'), node('mprescripts', []), part('m:sub'), part('m:sup')]),
      ];
    case 'm:rad': {
      const degree = isSet(child(properties, 'm:degHide'))
        ? []
        : contentOf(child(element, 'm:deg'));
      return degree.length > 0 ? [node('mroot', [part('m:e'), row(degree)])] : of('msqrt', 'm:e');
    }
    case 'm:nary':
      return [
        row([withLimits(element, setting('m:chr') || '∫', setting('m:limLoc')), part('m:e')]),
      ];
    case 'm:d':
      return [
        fenced(
          element,
          setting('m:begChr', '('),
          setting('m:sepChr', '|'),
          setting('m:endChr', ')'),
        ),
      ];
    case 'm:func':
      return [row([part('m:fName'), operator(APPLY_FUNCTION), part('m:e')])];
    case 'm:limLow':
      return of('munder', 'm:e', 'm:lim');
    case 'm:limUpp':
      return of('mover', 'm:e', 'm:lim');
    case 'm:acc':
      return marked(ACCENTS.get(setting('m:chr')) ?? (setting('m:chr') || '^'), true);
    case 'm:bar':
      return setting('m:pos') === 'top' ? marked('¯', true) : marked('_', false);
    case 'm:groupChr':
      return marked(setting('m:chr', '⏟'), setting('m:pos') === 'top');
    case 'm:borderBox':
      return [node('menclose', [part('m:e')], { notation: 'box' })];
    case 'm:phant':
      return /^(0|off|false)$/.test(setting('m:show')) ? of('mphantom', 'm:e') : [part('m:e')];
    case 'm:m':
      return [table(children(element, 'm:mr').map((line) => children(line, 'm:e').map(contentOf)))];
    case 'm:eqArr':
      return [
        table(children(element, 'm:e').map((line) => [contentOf(line).filter(isNotAlignmentMark)])),
      ];
    case 'w:del':
    case 'w:moveFrom':
      return [];
    default:
      return element.name.endsWith('Pr') ? [] : contentOf(element);
  }
}

function fraction(numerator: MathNode, denominator: MathNode, type: string): MathNode {
  if (type === 'lin' || type === 'skw') return row([numerator, operator('/'), denominator]);
  return node(
    'mfrac',
    [numerator, denominator],
    type === 'noBar' ? { linethickness: '0' } : undefined,
  );
}

function withLimits(element: XmlElement, sign: string, location: string): MathNode {
  const [lower, upper] = ['m:sub', 'm:sup'].map((name) =>
    isSet(child(child(element, 'm:naryPr'), `${name}Hide`)) ? [] : contentOf(child(element, name)),
  );
  const limits = [lower, upper].filter((nodes) => nodes.length > 0).map(row);
  if (limits.length === 0) return operator(sign);
  const beside = location ? location === 'subSup' : INTEGRALS.test(sign);
  const [below, above, both] = beside
    ? ['msub', 'msup', 'msubsup']
    : ['munder', 'mover', 'munderover'];
  const single = lower.length > 0 ? below : above;
  return node(limits.length === 2 ? both : single, [operator(sign), ...limits]);
}

function fenced(element: XmlElement, open: string, separator: string, close: string): MathNode {
  const sign = (text: string): MathNode[] => (text ? [operator(text)] : []);
  const inside = children(element, 'm:e').flatMap((one, index) => [
    ...sign(index > 0 ? separator : ''),
    row(contentOf(one)),
  ]);
  return node('mrow', [...sign(open), ...inside, ...sign(close)]);
}

function table(rows: MathNode[][][]): MathNode {
  const line = (cells: MathNode[][]): MathNode =>
    node(
      'mtr',
      cells.map((cell) => node('mtd', cell)),
    );
  return node('mtable', rows.map(line));
}

function isNotAlignmentMark({ name, children: [text] }: MathNode): boolean {
  return name !== 'mo' || (text !== '&' && text !== '#');
}
