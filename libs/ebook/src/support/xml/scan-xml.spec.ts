import fc from 'fast-check';
import { DEFAULT_LIMITS } from '../../model/limits';
import { parseXml } from './parse-xml';
import { scanXml } from './scan-xml';

const OPTIONS = {
  name: 'part',
  limits: DEFAULT_LIMITS,
  prefixes: new Map([['urn:a', 'a']]),
  repeated: 'b',
};
const TEXTS = [
  'x',
  ' ',
  '\r\n',
  '>',
  '&amp;lt;',
  '&#x1F600;',
  '&#233;',
  '灯',
  '<!-- c -->',
  '<![CDATA[<]]>',
];
const ATTRIBUTES = [
  '',
  '',
  ' v="1"',
  " v = '>\"&lt;'",
  ' v="a\r\n\tb&#10;" w=""',
  ' xmlns:n="urn:a" n:v="1"',
];

const { element } = fc.letrec<{ element: string }>((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('b', 'bb', 'n:c'),
      fc.constantFrom(...ATTRIBUTES),
      fc.array(fc.oneof({ maxDepth: 4 }, fc.constantFrom(...TEXTS), tie('element')), {
        maxLength: 4,
      }),
    )
    .map(([name, attributes, inside]) =>
      inside.length === 0
        ? `<${name}${attributes} />`
        : `<${name}${attributes}>${inside.join('')}</${name}>`,
    ),
}));

describe('scanXml', () => {
  it('gives the tree that parseXml gives', () => {
    fc.assert(
      fc.property(element, (xml) => {
        const bytes = Buffer.from(`\ufeff<?xml version="1.0"?>\n<r>${xml}${xml}</r>\n`);
        expect(scanXml(bytes, OPTIONS)).toEqual(parseXml(bytes, OPTIONS));
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each([
    '<a>',
    '<a></ab>',
    '<a></b>',
    '<a v=1/>',
    '<a>&x;</a>',
    '<a>&</a>',
    '<a/><a/>',
    '<a><</a>',
    '<a',
  ])('names the fault in %s', (xml) => {
    expect(() => scanXml(Buffer.from(xml), OPTIONS)).toThrow(/"part" is not well-formed/);
  });

  it('refuses markup that is nested too deeply', () => {
    expect(() => scanXml(Buffer.from('<a>'.repeat(300)), OPTIONS)).toThrow(/200 levels/);
  });
});
