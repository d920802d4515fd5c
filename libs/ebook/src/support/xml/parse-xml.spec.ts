import { DEFAULT_LIMITS } from '../../model/limits';
import { parseXml, type XmlOptions } from './parse-xml';
import { children, descendants, textOf } from './xml-element';

const parse = (source: string | Uint8Array, options: Partial<XmlOptions> = {}) =>
  parseXml(source, { name: 'part.xml', limits: DEFAULT_LIMITS, ...options });

describe('parseXml', () => {
  it('keeps elements, attributes, text and CDATA', () => {
    const root = parse(
      '\n<?xml version="1.0"?><a k="&lt;">x &amp; <b><![CDATA[<y>]]></b><!-- no --></a>\n',
    );
    expect(root.attributes.k).toBe('<');
    expect(textOf(root)).toBe('x & <y>');
    expect(descendants(root, 'b')).toHaveLength(1);
  });

  it.each(['utf8', 'utf16le'] as const)('decodes %s with a byte order mark', (encoding) => {
    expect(textOf(parse(Buffer.from('\ufeff<a>né</a>', encoding)))).toBe('né');
  });

  it('gives a namespace its usual prefix, within the scope that declares it', () => {
    const root = parse('<r><a xmlns="urn:w" xmlns:x="urn:w" x:k="1"><x:b/></a><c/></r>', {
      prefixes: new Map([['urn:w', 'w']]),
    });
    const [renamed, outside] = children(root);
    expect([renamed.name, children(renamed)[0].name, outside.name]).toEqual(['w:a', 'w:b', 'c']);
    expect(renamed.attributes['w:k']).toBe('1');
  });

  it('leaves out what the caller consumes', () => {
    const root = parse('<a><b/><c/></a>', { consume: ({ name }) => name === 'b' });
    expect(children(root).map(({ name }) => name)).toEqual(['c']);
  });

  it.each([
    ['UNSAFE', '<!DOCTYPE a [<!ENTITY e "ha">]><a>&e;</a>'],
    ['OVER_LIMIT', '<a>'.repeat(201)],
    ['DAMAGED', '<a><b></a>'],
    ['DAMAGED', ''],
  ])('refuses as %s', (code, source) => {
    expect(() => parse(source)).toThrow(expect.objectContaining({ code }));
  });
});
