import { structure } from '../testing/shorthand';

describe('the odd line among the headings of a Word file', () => {
  const contentsOf = (shorthand: string) => structure('docx', shorthand).contents;

  it('makes a part of a larger title that the contents list', () => {
    const titles = ['Salt', 'Tar', 'Oak'];
    const pieces = titles.map((title) => `{page bold}${title}|@@`).join('|');
    expect(
      contentsOf(
        `{title}Low Water|{page bold}Contents|Tales|${titles.join('|')}|{page large}Tales|${pieces}`,
      ),
    ).toBe('<Contents>, Tales [Salt, Tar, Oak]');
  });

  it('takes the stars off a chapter that was typed among marked ones', () => {
    expect(contentsOf('# Chapter 1|@|*** Chapter 2 ***|@|# Chapter 3|@')).toBe(
      'Chapter 1, Chapter 2, Chapter 3',
    );
  });

  it('takes the name under a quotation for no title', () => {
    expect(contentsOf('Salt|@|||— Ann Rook|@|||Tar|@|||Oak|@')).not.toContain('Rook');
  });

  it('finds clear titles after an opening that is longer than they are', () => {
    const pieces = ['Salt', 'Tar', 'Oak', 'Ash'].map((title) => `{page bold}${title}|@`);
    expect(contentsOf(`@@@@@@|${pieces.join('|')}`)).toMatch(/Salt, Tar, Oak, Ash$/);
  });

  it('takes no numbers with a full stop for page numbers, though poems in lower case follow', () => {
    const poem = 'the tide goes out|and leaves the sand|to gulls and me';
    expect(contentsOf(`{title}Three Poems||1.||${poem}|||2.||${poem}|||3.||${poem}`)).toBe(
      '1., 2., 3.',
    );
  });

  it('sets a line of speech as text, though it has a heading style', () => {
    expect(contentsOf('{title}Low Water|@@|# “Not yet,” she says.|@')).toBe('…');
  });

  it('finds the front pages that are printed as a familiar one is', () => {
    expect(
      contentsOf(
        '{title}Low Water|{bold}INTRODUCTION|@|{bold}READ THIS FIRST|@|{bold}Chapter 1|@@|{bold}Chapter 2|@@',
      ),
    ).toBe('<INTRODUCTION>, <READ THIS FIRST>, Chapter 1, Chapter 2');
  });

  it('finds the titles of poems after a letter, though one has no room above it', () => {
    const poem = 'The tide goes out|and leaves the sand|to gulls and me|'.repeat(6);
    const poems = ['Salt', 'Tar', 'Oak', 'Ash', 'Elm'].map(
      (title, at) => `${at === 2 ? '' : '|||'}{bold}${title}|${poem}`,
    );
    expect(contentsOf(`@|${poems.join('')}`)).toMatch(/Salt, Tar, Oak, Ash, Elm$/);
  });

  it('follows a diary over the days that it leaves out', () => {
    const days = ['Day One', 'Day Two', 'Day Three', 'Day Twelve', 'Day Forty'];
    expect(contentsOf(`${days.join('|@@|')}|@@`)).toBe(days.join(', '));
  });

  it('keeps in the last chapter the note that every chapter has', () => {
    const chapters = [1, 2, 3].map((n) => `Chapter ${n}|@@|Author's Note|@`);
    expect(contentsOf(chapters.join('|'))).toBe('Chapter 1, Chapter 2, Chapter 3');
  });

  it('keeps titled chapters though one of them is in acts', () => {
    const titles = ['Salt', 'Tar', 'Oak', 'Ash', 'Elm', 'Fog', 'Net'];
    const text = (title: string) => (title === 'Ash' ? '@|Act 1|@@|Act 2|@@' : '@@');
    const book = structure(
      'docx',
      `{title}Low Water|${titles.map((title) => `{page bold}${title}|${text(title)}`).join('|')}`,
    );
    expect(book.contents).toBe(titles.join(', '));
  });

  it('knows a list of contents that numbers the bare titles', () => {
    expect(contentsOf('1. Salt|2. Tar|3. Oak|Salt|@@|Tar|@|NO ENTRY|@|Oak|@@')).toMatch(
      />, Salt, Tar, Oak$/,
    );
  });

  it('keeps in the last chapter the subheadings that the others have too', () => {
    const chapters = ['SALT', 'TAR', 'OAK', 'ASH'].map(
      (name, at) => `|||Chapter ${at + 1}|@@|||ON ${name}|@@`,
    );
    expect(contentsOf(chapters.join('|'))).toBe('Chapter 1, Chapter 2, Chapter 3, Chapter 4');
  });

  it('finds a last chapter with no number that is bold and spaced as the others are', () => {
    expect(
      contentsOf('|{bold}Chapter 1|@@||{bold}Chapter 2|@@||{bold}Chapter 3|@@||{bold}Landfall|@@'),
    ).toMatch(/Chapter 3, <?Landfall>?$/);
  });

  it('finds a title that asks a question among titles in capitals and without', () => {
    const titles = ['SALT', 'Low Tide', 'TAR', 'Who Goes There?', 'OAK', 'ASH', 'ELM'];
    expect(contentsOf(titles.map((title) => `||${title}|@@`).join('|'))).toBe(titles.join(', '));
  });

  it('keeps a title that starts with "I" before a piece in numbered sections', () => {
    const pieces = [
      'Salt|@',
      'I Remember Tar|@',
      'Oak|I. Root|@|II. Bark|@|III. Leaf|@',
      'Ash|@',
      'Elm|@',
    ];
    expect(contentsOf(pieces.map((piece) => `{page bold}${piece}`).join('|'))).toBe(
      'Salt, I Remember Tar, Oak, Ash, Elm',
    );
  });

  it('makes no parts of titles that each have a line under them', () => {
    const pieces = ['Salt|On the quay', 'Tar|In the yard', 'Oak|At the mill'];
    expect(contentsOf(pieces.map((piece) => `|||${piece}|@@`).join('|'))).toBe('Salt, Tar, Oak');
  });

  it('finds chapters that are named for their narrators, each over a place', () => {
    const names = ['Mara', 'Tom', 'Mara', 'Tom', 'Mara', 'Tom'];
    const chapters = names.map(
      (name, at) => `|{bold}${name}|On the quay, berth ${'ABCDEF'[at]}|@@@@`,
    );
    expect(contentsOf(chapters.join('|'))).toBe(names.join(', '));
  });

  it.each(['bold', 'center'])(
    'finds an unnumbered chapter that opens a page in %s as the others do',
    (look) => {
      const titles = ['Chapter 1', 'Chapter 2', 'Then', 'Chapter 3'];
      expect(contentsOf(titles.map((title) => `{page ${look}}${title}|@@`).join('|'))).toBe(
        titles.join(', '),
      );
    },
  );

  it('gives a part the title on its page', () => {
    expect(
      contentsOf(
        '{page}PART ONE|Summer|{page}1|@@|{page}2|@@|{page}PART TWO|Winter|{page}3|@@|{page}4|@@',
      ),
    ).toBe('PART ONE: Summer [1, 2], PART TWO: Winter [3, 4]');
  });

  it('keeps in the typed contents the chapters that are still to come', () => {
    expect(
      contentsOf(
        'Contents|Chapter 1: Salt|Chapter 2: Tar|Chapter 3: Oak|Chapter 4: Ash|Chapter 1: Salt|@@|Chapter 2: Tar|@@',
      ),
    ).toBe('<Contents>, Chapter 1: Salt, Chapter 2: Tar');
  });

  it('takes no "Chapter Text" from a copied web page for a chapter', () => {
    expect(contentsOf('Chapter 1|@@|Chapter 2|@@|Chapter Text|@@')).toBe('Chapter 1, Chapter 2');
  });

  it('sets as text a sentence in the style of the numbered chapters', () => {
    const stray = '# It was raining when the ferry came back at last.';
    const book = structure('docx', `# Chapter 1|@|${stray}|@|# Chapter 2|@|# Chapter 3|@`);
    expect(book.contents).toBe('Chapter 1, Chapter 2, Chapter 3');
    expect(book.warnings.map(({ code }) => code)).toContain('HEADING_IN_DOUBT');
  });

  it('lets no pasted mark outrank the true chapters', () => {
    expect(contentsOf('# Low Water|## Salt|@|## Tar|@|\\# Oak|@|\\## Ash|@')).toBe(
      'Salt, Tar, Oak, Ash',
    );
  });
});
