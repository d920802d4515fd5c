import { DEFAULT_LIMITS } from '../../model/limits';
import { parseXml } from '../xml/parse-xml';
import { toFormula } from './formula';

const read = (inside: string) =>
  toFormula(parseXml(`<math>${inside}</math>`, { name: 'formula', limits: DEFAULT_LIMITS }));
const token = (name: string, text: string) => ({ name, children: [text] });

describe('toFormula', () => {
  it.each([
    ['<mfrac><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><mn>2</mn></mfrac>', '(a+b)/2'],
    ['<semantics><msqrt><mi>x</mi></msqrt><annotation>sqrt x</annotation></semantics>', '√x'],
    ['<mfenced open="[" close="]"><mi>a</mi><mi>b</mi></mfenced>', '[a,b]'],
    ['<mtable><mtr><mtd><mn>1</mn></mtd><mn>2</mn></mtr><mn>3</mn></mtable>', '1, 2; 3'],
  ])('describes %s', (mathMl, alt) => {
    expect(read(mathMl)?.alt).toBe(alt);
  });

  it('keeps only the attributes and the numbers of children that the schema takes', () => {
    expect(read('<msup href="a"><mi mathvariant="bold" onclick="b">x</mi></msup>')?.nodes).toEqual([
      {
        name: 'msup',
        children: [
          { ...token('mi', 'x'), attributes: { mathvariant: 'bold' } },
          { name: 'mrow', children: [] },
        ],
      },
    ]);
  });

  it('makes nothing of what shows nothing', () => {
    expect(read('<mrow><script>a</script></mrow>')).toBeUndefined();
  });
});
