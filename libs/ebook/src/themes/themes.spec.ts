import { generate, parse, walk } from 'css-tree';
import { THEMES } from '../model/design';
import { chapter, convertFile, paragraph } from '../testing/books';
import { stylesheet } from '../write/epub/stylesheet';
import { displayedLabel, initialOf, openingParagraph } from './openings';
import { themeNamed } from './themes';

const PROSE = { paragraph: 100, code: 0 };
const LONG = 'he ferry came in an hour after dark, and nobody met her. '.repeat(3);

/** Each selector's declarations, the last of a property winning. */
function rulesOf(css: string): Record<string, Record<string, string> | undefined> {
  const rules: Record<string, Record<string, string>> = {};
  walk(parse(css, { parseValue: false }), {
    visit: 'Rule',
    enter({ prelude, block }) {
      for (const selector of generate(prelude).split(',')) {
        block.children.forEach((node) => {
          if (node.type === 'Declaration')
            (rules[selector] ??= {})[node.property] = generate(node.value).trim();
        });
      }
    },
  });
  return rules;
}

describe.each(THEMES)('the $name theme', ({ name }) => {
  const theme = themeNamed(name);
  const css = stylesheet(theme, 'en', PROSE);
  const rules = rulesOf(css);

  it('sets on screen what its settings say for print', () => {
    const styles = { '.opening .label': theme.label, '.opening .title': theme.title };
    for (const [selector, { size, bold, italic, letters }] of Object.entries(styles)) {
      const rule = rules[selector] ?? {};
      expect(rule['font-size']).toBe(`${size}em`);
      expect(rule['font-weight'] === 'bold').toBe(Boolean(bold));
      expect(rule['font-style'] === 'italic').toBe(Boolean(italic));
      expect(rule['text-transform'] === 'uppercase').toBe(letters === 'capitals');
      expect(rule['font-variant'] === 'small-caps').toBe(letters === 'smallCaps');
    }
    expect(rules['.opening']?.['text-align']).toBe(
      theme.alignment === 'center' ? 'center' : 'left',
    );
    expect(rules['.subheading.level-1']?.['font-size']).toBe(`${theme.subheading.size}em`);
    expect(rules['p+p']?.['text-indent'] === '0').toBe(theme.paragraphs === 'spaced');
    expect('p.first::first-line' in rules).toBe(Boolean(theme.opening.leadIn));
    expect('p.drop-cap::first-letter' in rules).toBe(Boolean(theme.opening.dropCapLines));
    expect('hr.scene-break::after' in rules).toBe(Boolean(theme.ornament));
  });

  it.each([
    ['.title-page', 'padding-top'],
    ['.title-page h1', 'font-size'],
    ['.copyright-page', 'font-size'],
    ['.dedication p', 'font-style'],
    ['nav.contents ol', 'list-style-type'],
    ['.part .opening .title', 'font-size'],
    ['.opening .label', 'display'],
    ['.ornament', 'text-align'],
    ['blockquote.epigraph', 'font-size'],
    ['blockquote p.attribution', 'text-align'],
    ['.verse p', 'text-indent'],
    ['.notes', 'border-top'],
    ['table', 'border-collapse'],
    ['pre', 'white-space'],
    ['img', 'max-width'],
    ['p.center', 'text-align'],
  ])('gives %s its %s', (selector, property) => expect(rules[selector]).toHaveProperty([property]));

  it.each(['en', 'ar', 'ja'])(
    "leaves the body's font, size and colours to the reader in %s",
    (language) => {
      const all = rulesOf(stylesheet(theme, language, PROSE));
      const ofBody = ['html', 'body', 'section', 'p', 'p+p'].flatMap((each) =>
        Object.keys(all[each] ?? {}),
      );
      expect(ofBody.join(' ')).not.toMatch(/font|color|background|line-height|text-align/);
      for (const { color = 'inherit', position, 'font-size': size = '1em' } of Object.values(
        all,
      ).map((rule) => rule ?? {})) {
        expect([color, position]).toEqual(['inherit', undefined]);
        expect(size).toMatch(/^[\d.]+em$/);
      }
    },
  );

  it('is mirrored for a right-to-left book, whose letters it neither spaces nor slants', () => {
    const arabic = stylesheet(theme, 'ar', PROSE);
    expect(rulesOf(arabic)['.verse p']).toMatchObject({
      'padding-right': '2em',
      'text-align': 'right',
    });
    expect(arabic).not.toMatch(/letter-spacing: 0\.|italic|first-letter/);
  });

  it('reaches the book, and changes none of its words', async () => {
    const markdown = `# CHAPTER ONE: Fog\n\n"T${LONG}"\n\n---\n\nEnd.\n\n# CHAPTER TWO: Rain\n\nWet.`;
    const { book } = await convertFile(markdown, { fileName: 'a.md', theme: name });
    expect(book.file('style.css')).toBe(css);
    expect(book.text.replace(/\s+/g, ' ').trim()).toBe(
      `CHAPTER ONE Fog “T${LONG}” End. CHAPTER TWO Rain Wet.`,
    );
  });
});

describe('an opening', () => {
  it.each([
    ['CHAPTER ONE:', 'CHAPTER ONE'],
    ['Chapter IV. —', 'Chapter IV'],
    ['- 12 -', '- 12 -'],
  ])('shows the label %s as %s', (label, shown) => expect(displayedLabel(label)).toBe(shown));

  it('begins after an epigraph, and not at all in a chapter without a heading', () => {
    const first = paragraph('It was late.');
    const epigraph = { kind: 'quote' as const, blocks: [paragraph('Said.')] };
    expect(openingParagraph(chapter('Ebb', epigraph, first))).toBe(first);
    expect(openingParagraph(chapter('', first))).toBeUndefined();
  });

  it.each([
    [`T${LONG}`, 'drop'],
    [`«\u00a0T${LONG}`, 'drop'],
    ['It rained.', 'raised'],
    [`1912. T${LONG}`, undefined],
  ])('has the initial that its first paragraph can carry (%#)', (text, initial) => {
    expect(initialOf({ kind: 'paragraph', content: [text] })).toBe(initial);
  });
});
