import fc from 'fast-check';
import type { Block, BookDocument, Inline, Section } from '../model/document';

const few = <T>(item: fc.Arbitrary<T>, maxLength = 3) => fc.array(item, { maxLength });
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const node = (kind: string, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });

/** Any UTF-16 at all, with what markup is made of mixed in. */
export const anyText = fc.string({
  maxLength: 12,
  unit: fc.oneof(
    fc.constantFrom(
      ' ',
      'word',
      '<',
      '&',
      ']]>',
      '"',
      '\0',
      '\f',
      '\x1a',
      '\ud800',
      '\uffff',
      '\n',
    ),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
});

const key = fc.constantFrom('a', 'b', 'c', '1 <odd> key');
const number = fc.oneof(fc.integer({ min: -2, max: 9 }), fc.double());
const align = maybe(fc.constantFrom('left', 'center', 'right'));
const url = fc.oneof(
  fc.webUrl({ withQueryParameters: true, withFragments: true }),
  fc
    .tuple(
      fc.constantFrom('https://example.org/', 'http://', 'mailto:', 'tel:', 'javascript:', ''),
      anyText,
    )
    .map((parts) => parts.join('')),
);
const image = node('image', {
  image: fc.constantFrom('dot', 'lost'),
  alt: anyText,
  widthShare: maybe(number),
});

const { section, block } = fc.letrec((tie) => {
  const inlines = few(tie('inline'));
  const blocks = few(tie('block'), 2);
  const cell = fc.record({
    blocks,
    align,
    header: fc.boolean(),
    columnSpan: maybe(number),
    rowSpan: maybe(number),
  });
  return {
    inline: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: anyText, weight: 5 },
      image,
      node('lineBreak'),
      node('anchor', { name: key }),
      node('noteReference', { note: key }),
      node('styled', {
        style: fc.constantFrom('emphasis', 'smallCaps', 'code', 'superscript'),
        content: inlines,
      }),
      node('externalLink', { url, content: inlines }),
      node('internalLink', { anchor: key, content: inlines }),
    ) as fc.Arbitrary<Inline>,
    block: fc.oneof(
      { maxDepth: 3 },
      node('paragraph', { content: inlines, align, speaker: maybe(anyText) }),
      node('verse', { lines: few(fc.record({ content: inlines, indent: number })) }),
      node('heading', { level: number, content: inlines }),
      node('code', { text: anyText }),
      node('figure', { image, caption: maybe(inlines) }),
      node('sceneBreak'),
      node('quote', { blocks }),
      node('aside', { blocks }),
      node('list', {
        marker: fc.constantFrom('bullet', 'decimal', 'upper-roman', 'none'),
        start: maybe(number),
        items: few(blocks),
      }),
      node('table', { caption: maybe(inlines), rows: few(few(cell, 2)) }),
      node('definitions', { entries: few(fc.record({ term: inlines, blocks }), 2) }),
    ) as fc.Arbitrary<Block>,
    section: fc.record({
      role: fc.constantFrom('frontmatter', 'part', 'chapter', 'subsection', 'backmatter'),
      label: maybe(anyText),
      title: maybe(inlines),
      anchors: few(key, 1),
      blocks: few(tie('block')),
      children: fc.oneof({ maxDepth: 2 }, fc.constant([]), few(tie('section'), 2)),
    }) as fc.Arbitrary<Section>,
  };
});

export const anyDocument: fc.Arbitrary<BookDocument> = fc
  .tuple(few(section), few(fc.tuple(key, fc.record({ blocks: few(block, 2) }))))
  .map(([sections, notes]) => ({
    metadata: {},
    sections,
    notes: new Map(notes),
    images: new Map(),
  }));
