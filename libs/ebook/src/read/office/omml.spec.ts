import type { MathNode } from '../../model/document';
import { DEFAULT_LIMITS } from '../../model/limits';
import { parseXml } from '../../support/xml/parse-xml';
import { readOmml } from './omml';

const m = (name: string, ...content: string[]) => `<m:${name}>${content.join('')}</m:${name}>`;
const r = (text: string) => m('r', m('t', text));
const setting = (name: string, value: string) => `<m:${name} m:val="${value}"/>`;
const show = (node: MathNode | string): string =>
  typeof node === 'string' ? node : `${node.name}(${node.children.map(show).join(' ')})`;

it.each([
  ['a number cut between runs', r('1') + r('2.5x'), 'mn(12.5) mi(x)'],
  ['a root', m('rad', m('deg', r('3')), m('e', r('x'))), 'mroot(mi(x) mn(3))'],
  [
    'a sum',
    m('nary', m('naryPr', setting('chr', '∑')), m('sub', r('i')), m('sup', r('n')), m('e', r('x'))),
    'mrow(munderover(mo(∑) mi(i) mi(n)) mi(x))',
  ],
  [
    'an integral',
    m('nary', m('sub', r('a')), m('sup'), m('e', r('x'))),
    'mrow(msub(mo(∫) mi(a)) mi(x))',
  ],
  ['brackets', m('d', m('dPr', setting('endChr', ']')), m('e', r('x'))), 'mrow(mo(() mi(x) mo(]))'],
  [
    'an accent',
    m('acc', m('accPr', setting('chr', '\u20d7')), m('e', r('v'))),
    'mover(mi(v) mo(→))',
  ],
  [
    'a matrix',
    m('m', m('mr', m('e', r('1')), m('e', r('0')))),
    'mtable(mtr(mtd(mn(1)) mtd(mn(0))))',
  ],
  ['a tracked deletion', `${r('a')}<w:del>${r('b')}</w:del>`, 'mi(a)'],
])("turns Word's notation for %s into MathML", (_, omml, expected) => {
  const [formula] = readOmml(
    parseXml(m('oMath', omml), { name: 'formula', limits: DEFAULT_LIMITS }),
  );
  expect(formula.nodes.map(show).join(' ')).toBe(expected);
});
