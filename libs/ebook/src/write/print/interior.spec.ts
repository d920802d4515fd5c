import { THEMES } from '../../model/design';
import { embeddedFonts, type PrintedPage } from './testing/opened-pdf';
import { printed, prose } from './testing/paperbacks';

const NOVEL = `# Preface

Written for the second printing.

# Part One: Ebb

## Chapter 1: The Harbour

Opening of the first chapter. ${prose(70)}

## Chapter 2: The Search

Opening of the second chapter. ${Array.from({ length: 40 }, (_, at) => `${prose(1 + (at % 3))}\n\n### Day ${at}\n\n`).join('')}${prose(1)}

# Part Two: Flood

## Chapter 3: The Return

Opening of the third chapter. ${Array.from({ length: 40 }, (_, at) => prose(1 + (at % 3))).join('\n\n* * *\n\n')}
`;

/** Without the running head and the folio. */
const bodyOf = ({ lines }: PrintedPage) =>
  lines.filter(({ baseline }) => baseline > 62 && baseline < 592);

describe("a novel's interior", () => {
  let book: Awaited<ReturnType<typeof printed>>;
  let textPages: PrintedPage[];
  beforeAll(async () => {
    book = await printed(NOVEL, {
      metadata: { isbn: '9781861972712', rights: '© 2026 Maren Holt' },
      pages: { dedication: 'For Ansel' },
      print: { isbn: '978-0-306-40615-7' },
    });
    textPages = book.pages.filter(({ text }) => text.includes('Alpha'));
  });

  it('has an even number of pages of the trim, and reports them with the spine', () => {
    const { length } = book.pages;
    expect(length % 2).toBe(0);
    expect(new Set(book.pages.map(({ width, height }) => `${width}x${height}`))).toEqual(
      new Set(['432x648']),
    );
    expect(book.report.print).toEqual({
      pages: length,
      spineInches: expect.closeTo(length * 0.002252, 5),
    });
  });

  it('opens with half title, title, copyright, dedication and contents', () => {
    expect(book.pages.slice(0, 8).map(({ text }) => text)).toEqual([
      'LOW TIDE',
      '',
      'LOW TIDE\nMAREN HOLT',
      'Low Tide\nMaren Holt\n© 2026 Maren Holt\nISBN 978-0-306-40615-7',
      'For Ansel',
      '',
      expect.stringMatching(/^Contents\n/),
      '',
    ]);
  });

  it('lists the page on which each chapter opens, in roman numerals before the body', () => {
    const listed = (title: string) =>
      new RegExp(`${title}[ .]*(\\w+)$`, 'm').exec(book.pages[6].text)?.[1];
    const folio = (words: string) => book.pageWith(words).lines.at(-1)?.text;
    expect([listed('Preface'), folio('second printing')]).toEqual(['ix', 'ix']);
    expect([listed('The Harbour'), folio('first chapter')]).toEqual(['3', '3']);
    expect(listed('The Search')).toBe(folio('second chapter'));
    expect(listed('The Return')).toBe(folio('third chapter'));
  });

  it('starts parts and their first chapters on the right, after a blank page', () => {
    for (const [part, chapter] of [
      ['Ebb', 'first chapter'],
      ['Flood', 'third chapter'],
    ]) {
      const { number } = book.pageWith(part);
      expect(number % 2).toBe(1);
      expect(book.pages[number].lines).toEqual([]);
      expect(book.pageWith(chapter).number).toBe(number + 2);
    }
  });

  it('has running heads, but none on an opening page', () => {
    const { number } = book.pageWith('first chapter');
    const heads = book.pages
      .slice(number - 1, number + 2)
      .map(({ lines }) => lines.find(({ baseline }) => baseline < 62)?.text);
    expect(heads).toEqual([undefined, 'Low Tide 4', 'The Harbour 5']);
  });

  it('justifies and hyphenates the text', () => {
    const lines = bodyOf(textPages[1]).filter(({ text }) => !text.endsWith('omega.'));
    const ends = lines.map(({ right }) => right);
    expect(Math.max(...ends) - Math.min(...ends)).toBeLessThan(4);
    const lineEnds = textPages.flatMap(bodyOf).map(({ text }) => text.split(' ').at(-1));
    expect(lineEnds).toContainEqual(
      expect.stringMatching(/^(cir|circum|under|through|neigh|extra|neces)\W?$/),
    );
  });

  it('leaves no widow, orphan or stranded heading', () => {
    for (const page of textPages) {
      const lines = bodyOf(page).map(({ text }) => text);
      expect(lines[0]).not.toMatch(/omega\.$/);
      expect(lines.at(-1)).not.toMatch(/^Alpha|^Day \d+$/);
    }
  });

  it('shows every scene break, wherever on the page it falls', () => {
    expect(book.text.match(/⁂/g)).toHaveLength(39);
  });

  it('carries its fonts, and has no links', () => {
    expect(embeddedFonts(book.interior)).toContain('EBGaramond-Regular');
    expect(Buffer.from(book.interior).includes('/Annots')).toBe(false);
  });
});

describe('the title page', () => {
  it("holds a long subtitle and an anthology's many names within its margins", async () => {
    const contributors = Array.from({ length: 50 }, (_, at) => ({
      name: `Translator Number ${at}`,
      role: 'translator' as const,
    }));
    const metadata = {
      subtitle: 'Being a True Account of the Tides, '.repeat(8),
      publisher: 'Gull Press',
      contributors,
    };
    const { pages } = await printed('Short.', { metadata, print: { trim: '5x8' } });
    expect(pages[2].text).toMatch(/49\nGULL PRESS$/);
    expect(pages[2].lines.at(-1)?.baseline).toBeLessThan(7.5 * 72);
  });
});

describe('hyphenation', () => {
  it("follows the book's language", async () => {
    const words = 'Достопримечательности обстоятельно перечислялись путешественниками, а '.repeat(
      30,
    );
    const isWhole = async (language: string) => {
      const { text } = await printed(words, { metadata: { language } });
      return text.match(/\p{sc=Cyrillic}+/gu)?.length === 150;
    };
    expect([await isWhole('ru'), await isWhole('en')]).toEqual([false, true]);
  });
});

describe('themes', () => {
  const chapter = `# Chapter 1: Fog\n\n${prose(3)}\n\n* * *\n\n${prose(1)}`;

  it('set the same chapter each in its own way', async () => {
    const openings = [];
    for (const { name } of THEMES)
      openings.push((await printed(chapter, { theme: name })).pageWith('Fog').lines);
    const [classic, modern, romance, nonfiction] = openings;
    expect(new Set(openings.map((lines) => `${lines[1].baseline} ${lines[1].size}`)).size).toBe(4);
    expect(classic[1].left).toBeGreaterThan(180);
    expect(modern[1].left).toBeLessThan(65);
    expect(modern[2].text).toMatch(/^ALPHA SAID/);
    expect(romance.map(({ text }) => text)).toContain('❦');
    expect(nonfiction.map(({ text }) => text)).toContain('• • •');
  });

  it.each(THEMES)('keep long headings within the text’s width: $name', async ({ name }) => {
    const titles = ['Schools and Schoolmasters.', 'A Grave INCOMPREHENSIBILITIES', 'W'.repeat(40)];
    const text = titles.map((title) => `# ${title}\n\n${prose(1)}`).join('\n\n');
    const { pages } = await printed(text, { theme: name, print: { trim: '5x8' } });
    const headings = pages
      .flatMap(({ lines }) => lines)
      .filter(({ size }) => size > 12 && size < 40);
    expect(Math.max(...headings.map(({ right }) => right))).toBeLessThan(360 - 48);
    expect(Math.min(...headings.map(({ left }) => left))).toBeGreaterThan(48);
  });

  it('drop a capital by three lines, and lose no word beside it', async () => {
    const { lines } = (await printed(chapter, { theme: 'romance' })).pageWith('Fog');
    const at = lines.findIndex(({ text }) => text.startsWith('lpha said'));
    const [first, second, third] = lines.slice(at);
    expect(third.size).toBeGreaterThan(4 * second.size);
    expect(Math.min(first.left, second.left)).toBeGreaterThan(third.left + 30);
    const words = lines
      .slice(at, at + 3)
      .map(({ text }) => text)
      .join(' ')
      .replace(/ A ?(?=[a-z])/, ' ');
    expect(`A${words}`).toBe(prose(1));
  });
});
