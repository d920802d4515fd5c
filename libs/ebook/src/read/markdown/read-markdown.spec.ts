import { sketch } from '../../testing/sketch';
import { readMarkdown } from './read-markdown';

const read = (text: string) => sketch((context) => readMarkdown(text, context));

describe('readMarkdown', () => {
  it('splits one title over chapters at the chapters, and leaves code alone', () => {
    const text = '# Ferry\n\n## Quay\n\n```sh\n# no heading\n\n  *x*\n```\n\n## Water\n\nWet.\n';
    expect(read(text)).toMatchObject({
      metadata: { title: 'Ferry' },
      outline: ['chapter Quay', 'chapter Water'],
      blocks: ['pre(# no heading\n\n  *x*)', 'Wet.'],
    });
    expect(read(text.replaceAll('\n', '\r\n')).document).toEqual(read(text).document);
  });

  it.each([
    [
      '---\ntitle: 1984\nauthor:\n  - name: A\n  - B\nlang: no\n---\n',
      { title: '1984', author: 'A, B', language: 'no', contributors: expect.any(Array) },
    ],
    ['---\ntitle: Ferry: A Life\n---\n', { title: 'Ferry: A Life' }],
    ['+++\ntitle = "Ferry"\n+++\n', { title: 'Ferry' }],
    ['% Ferry\n% Ann Lee\n\n', { title: 'Ferry', author: 'Ann Lee' }],
  ])('uses the front matter %j', (front, metadata) => {
    const result = read(`${front}Text.`);
    expect([result.metadata, result.blocks]).toEqual([metadata, ['Text.']]);
  });

  it('keeps what only looks like front matter, with a warning', () => {
    const { blocks, codes } = read('---\nMonday: rain\nand more of it.\n\n---\nText.');
    expect(blocks).toContain('Monday: rain and more of it.');
    expect(codes).toEqual(['FRONT_MATTER_UNREADABLE']);
  });

  it.each([
    ['emphasis', '*a* **b** ~~c~~ `d`', ['emphasis(a) strong(b) strikethrough(c) code(d)']],
    ['a list that starts at 5', '5. a\n6. b', ['decimal from 5(a | b)']],
    ['a table', '| a | b |\n|---|--:|\n| 1 | 2 |', ['table(th:a | th:right(b) / 1 | right(2))']],
    ['scene breaks', 'a\n\n* * *\n\nb\n\n#\n\nc', ['a', '⁂', 'b', '⁂', 'c']],
    ['comments, one never closed', '<!-- a -->\n\n<!-- b\n\nc', ['<!-- b c']],
    ['hard breaks', 'Low tide,  \ngrey sand.', ['verse(Low tide, / grey sand.)']],
    [
      'indented verse',
      'So:\n\n    Low *tide*,\n      grey sand.',
      ['So:', 'verse(Low emphasis(tide), / >grey sand.)'],
    ],
    [
      'prose wrapped under a deep indent',
      `So:\n\n${['You may copy this tale, and give it to a', 'friend, or read it aloud upon the night', 'ferry, for nothing.'].map((line) => ' '.repeat(24) + line).join('\n')}`,
      [
        'So:',
        'You may copy this tale, and give it to a friend, or read it aloud upon the night ferry, for nothing.',
      ],
    ],
    ['a fence with a name and attributes', ':::wide{.left}\nAnn left.\n:::', ['Ann left.']],
    ['indented code', 'So:\n\n    a = *b*;', ['So:', 'pre(a = *b*;)']],
    ['raw HTML', '<div align="center">H<sub>2</sub>O</div>', ['center(Hsubscript(2)O)']],
    ['words in angle brackets', 'A List<T> has a <title> too.', ['A List<T> has a <title> too.']],
    ["GitHub's alerts", '# Chapter 1\n\n> [!NOTE]\n> Mind.', ['quote(strong(Note) ¶ Mind.)']],
    [
      "pandoc's fences and spans",
      '::: wide\n[Ann]{.smallcaps} left.\n:::\n\n\\newpage',
      ['smallCaps(Ann) left.'],
    ],
  ])('reads %s', (_, text, blocks) => {
    expect(read(text).blocks).toEqual(blocks);
  });

  it('makes notes, one of them cited twice', () => {
    expect(read('a[^x] b^[In *line*.] c[^x]\n\n[^x]: One.\n\n    Two.\n')).toMatchObject({
      blocks: ['a[^note 1] b[^note 2] c[^note 1]'],
      notes: { 'note 1': 'One. ¶ Two.', 'note 2': 'In emphasis(line).' },
    });
  });

  it('keeps a note inside a note, and a mark with no note as text', () => {
    expect(read('a^[b^[c]] [^none]')).toMatchObject({
      blocks: ['a[^note 1] [^none]'],
      notes: { 'note 1': 'b[^note 2]', 'note 2': 'c' },
    });
  });

  it('names headings as GitHub and pandoc do', () => {
    const links = '[a](#été) [b](#été-1) [c](#3-go) [d](#go) [e](#own)';
    const { document, outline } = read(
      `## Été\n${links}\n## Été\nx\n## 3. Go!\nx\n## End {#own}\nx`,
    );
    expect(document.sections.map(({ anchors }) => anchors)).toEqual([
      ['été'],
      ['été-1'],
      ['3-go', 'go'],
      ['own'],
    ]);
    expect(outline[3]).toBe('chapter End');
  });

  it('refuses nesting past the limit, and never drops it', () => {
    expect(() => read(`${'>'.repeat(5000)} deep`)).toThrow(
      expect.objectContaining({ code: 'OVER_LIMIT' }),
    );
  });
});
