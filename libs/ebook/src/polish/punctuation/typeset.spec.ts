import fc from 'fast-check';
import type { BookDocument, Inline } from '../../model/document';
import { documentText } from '../../model/plain-text';
import { anyDocument } from '../../testing/arbitrary-document';
import { chapter, convertFile, paragraph } from '../../testing/books';
import { typeset } from './typeset';

const bookOf = (...content: Inline[]): BookDocument => ({
  metadata: {},
  sections: [chapter('', paragraph(...content))],
  notes: new Map(),
  images: new Map(),
});
const contentOf = (...content: Inline[]) => typeset(bookOf(...content), 'en').sections[0].blocks[0];
const italic = (...content: Inline[]): Inline => ({ kind: 'styled', style: 'emphasis', content });

/** Shows a no-break space as "~" and a word joiner as "^". */
const set = (text: string, language = 'en') =>
  documentText(typeset(bookOf(text), language))
    .replaceAll('\u00a0', '~')
    .replaceAll('\u2060', '^');
const straightened = (text: string) => text.replace(/[“”]/g, '"').replace(/[‘’]/g, "'");

describe('English quotation marks', () => {
  it.each([
    '“It’s late,” said Ida. “The ferry’s gone.”',
    '“He shouted ‘Cast off!’ and jumped.”',
    '‘He shouted “Cast off!” and jumped,’ said Ida.',
    '“‘Never’ is a long time.”',
    '“This speech runs on into the next paragraph.',
    '‘So does this one, and it’s British.',
    '“‘And this is a tale within a tale, still going.',
    '’Tis the winter of ’89, and the ’90s are near.',
    '“’Twas nothin’ but rock ’n’ roll to ’em.”',
    '‘’Ere, I was goin’ to the ’ouse,’ he said.',
    '‘The boys’ boat is Jess’s,’ she said.',
    'They call it ‘slack water’ in the pilots’ guide.',
    '“Fine boat. ’Reckon she’s leakin’ an’ rottin’, though.”',
    'Turn at the ‘T’ junction (the “Fork”).',
    '“Go to room 12” was all she said, in the 1960’s.',
    '“…and then?”',
    '‘You must know,’ said he, ‘that this speech runs on.',
    '‘No!’ He thought a while. ‘It’s a long story, and it goes on.',
    'They carved ‘L. W.’ and ‘Turpin’ there, and read ‘Don’t’ aloud.',
    '‘’Tis nothin’’ was all he said.',
  ])('are set in %s', (text) => expect(set(straightened(text))).toBe(text));

  it.each([
    [`He is 6'2" and she is 5' 4".`, `He is 6'2" and she is 5' 4".`],
    [`"I bought a 12" record," he said.`, `“I bought a 12" record,” he said.`],
    [`"She is 5'4"," he said.`, `“She is 5'4",” he said.`],
    [`A 30' mast at 51° 28' 38" N.`, `A 30' mast at 51° 28' 38" N.`],
    [`”Backwards“ and ‘tis stay, "as" typed.`, `”Backwards“ and ‘tis stay, “as” typed.`],
    [`“Half curled," he said.`, `“Half curled,” he said.`],
    [
      'Write to o\'hara@example.org or run `echo "a"`.',
      'Write to o\'hara@example.org or run `echo "a"`.',
    ],
  ])('leave measures, addresses and curled marks in %s', (typed, text) => {
    expect(set(typed)).toBe(text);
  });

  it('may be typed as in old plain texts', () => {
    expect(set("`Well,' she said, `it's ``late''.'")).toBe('‘Well,’ she said, ‘it’s “late”.’');
  });

  it('are judged across italics, notes and code', () => {
    const code: Inline = { kind: 'styled', style: 'code', content: ['say("--")'] };
    const note: Inline = { kind: 'noteReference', note: 'n' };
    expect(contentOf('"', italic('Gull'), "'s gone.", note, '" Type "', code, '".')).toEqual(
      paragraph('“', italic('Gull'), '’s gone.', note, '” Type “', code, '”.'),
    );
  });

  it('pair up over the lines of a stanza', () => {
    const lines = (...texts: string[]) => texts.map((text) => ({ content: [text], indent: 0 }));
    const sections = [
      chapter('', { kind: 'verse', lines: lines("She sang 'come", "home to me'") }),
    ];
    expect(documentText(typeset({ ...bookOf(), sections }, 'en'))).toBe(
      'She sang ‘come\nhome to me’',
    );
  });
});

describe('other languages', () => {
  it.each([
    [
      'de',
      `"Er rief 'Halt!', geht's noch?" -- Hans' Boot`,
      '„Er rief ‚Halt!‘, geht’s noch?“~– Hans’ Boot',
    ],
    ['de', '»Schon gesetzt«, sagte sie.', '»Schon gesetzt«, sagte sie.'],
    ['de-CH', `"Er rief 'Halt'."`, '«Er rief ‹Halt›.»'],
    [
      'fr',
      `"Qu'as-tu dit?" Il dit : "l'"eau" monte!"`,
      '«~Qu’as-tu dit~?~» Il dit~: «~l’“eau” monte~!~»',
    ],
    ['fr', '- À 10:30 ; " vraiment " ?!', '— À 10:30~; «~vraiment~»~?!'],
    ['fr-CA', 'Voici: quoi?', 'Voici~: quoi?'],
    ['es', `--Dijo "¿es 'eso'?" --añadió.`, '—Dijo «¿es “eso”?» —^añadió.'],
    ['es', '-Ven -dijo él-. Es pre- y posguerra.', '—Ven —^dijo él^—. Es pre- y posguerra.'],
    ['es', 'Ana -su hija mayor- usa el sufijo -ito.', 'Ana —^su hija mayor^— usa el sufijo -ito.'],
    ['es', "Dijo: ''Vete ya''.", 'Dijo: «Vete ya».'],
    [
      'de',
      "Im Akt 'Erwachen als Prinzessin' kam sie.",
      'Im Akt ‚Erwachen als Prinzessin‘ kam sie.',
    ],
    ['it', `"Un po' d'acqua", disse.`, '«Un po’ d’acqua», disse.'],
    ['ru', '"Судно "Чайка"" - наше.', '«Судно „Чайка“»~— наше.'],
    ['fi', `"Hei" -- vaa'an...`, `"Hei" -- vaa'an...`],
  ])('%s: %s', (language, typed, text) => expect(set(typed, language)).toBe(text));

  it('are followed in a paragraph that is wholly in one', () => {
    const phrase = (text: string): Inline => ({ kind: 'phrase', language: 'de', content: [text] });
    expect(contentOf(phrase('"Ja."'))).toEqual(paragraph(phrase('„Ja.“')));
  });
});

describe('dashes and ellipses', () => {
  it.each([
    ['"Wait--" "No---never."', '“Wait^—” “No^—never.”'],
    ['He said--"go"--and went.', 'He said^—“go”^—and went.'],
    ['Late - very late -- now.', 'Late~– very late~— now.'],
    ['Pages 10--12, Mr. B----', 'Pages 10–12, Mr. B^—^—'],
    ['Well... so . . . end....', 'Well… so~… end.…'],
    ...['A well-kept 5 - 3, x - y', 'Use --force --> done', 'Tides ........ 7', '-----'].map(
      (text) => [text, text],
    ),
  ])('%s', (typed, text) => expect(set(typed)).toBe(text));
});

describe('a bare web address', () => {
  it.each([
    ['See ', "https://example.org/a--b's...c?q=1", '.'],
    ['(', 'www.example.org/Tide_(sea)', '), then'],
  ])('becomes a link, unchanged: %s%s%s', (before, url, after) => {
    expect(contentOf(before + url + after)).toEqual(
      paragraph(before, { kind: 'externalLink', url, content: [url] }, after),
    );
  });
});

describe('any text', () => {
  const typed = fc
    .array(
      fc.constantFrom(
        ...`""''  “”‘’„«»-–—.,:!?(\n\u00a05a`,
        '--',
        "''",
        '...',
        'tis',
        'Word',
        'www.a.org/',
        'a@b.c',
        '`',
      ),
      { maxLength: 14 },
    )
    .map((units) => units.join(''));
  const content = fc.array(
    fc.oneof(
      typed,
      typed.map((text) => italic(text)),
    ),
    { maxLength: 3 },
  );
  const language = fc.constantFrom('en', 'de', 'fr', 'es', 'it', 'ru');
  const letters = (book: BookDocument) => documentText(book).match(/[\p{L}\p{N}]+/gu);

  it('is the same typeset twice as once, and keeps every word whole', () => {
    const property = fc.property(content, language, (inlines, tag) => {
      const once = typeset(bookOf(...inlines), tag);
      expect(documentText(typeset(once, tag))).toBe(documentText(once));
      expect(letters(once)).toEqual(letters(bookOf(...inlines)));
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it('keeps every character as typed, on request', () => {
    const book = fc.oneof(
      anyDocument,
      content.map((inlines) => bookOf(...inlines)),
    );
    const property = fc.property(book, language, (document, tag) => {
      expect(documentText(typeset(document, tag, 'as-typed'))).toBe(documentText(document));
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});

describe('a converted book', () => {
  const markdown = `# It's Late\n\n"Go."[^1]\n\n# Two\n\nEnd.\n\n[^1]: Ida's word.\n`;
  const input = {
    fileName: 'a.md',
    metadata: { title: "Ida's Boat", author: "Al O'Hara", language: 'en' },
  };

  it('is typeset in its headings, notes and title page, but not in its text or metadata', async () => {
    const { book, text, metadata } = await convertFile(markdown, input);
    expect(book.contents[0]).toBe('It’s Late');
    expect(book.text).toMatch(/“Go.”[^]*Ida’s word/);
    expect(book.textOf('titlepage.xhtml')).toMatch(/Ida’s Boat\s+Al O’Hara/);
    expect(text + metadata.title + book.opf).not.toMatch(/[“”’]/);
  });

  it('has no curled mark when its punctuation is as typed', async () => {
    const { book } = await convertFile(markdown, { ...input, punctuation: 'as-typed' });
    expect(book.text + book.textOf('titlepage.xhtml')).not.toMatch(/[“”’]/);
  });
});
