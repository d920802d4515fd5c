import { structure } from '../testing/shorthand';

const TITLE = '# Low Water';

describe.each(['markdown', 'docx'] as const)('the levels of marked headings in %s', (format) => {
  const contentsOf = (shorthand: string) => structure(format, shorthand).contents;

  it.each([
    ['names', 'Spring', 'Summer'],
    ['acts', 'Act I', 'Act II'],
  ])('makes parts of %s that share a level with their chapters', (_, first, second) => {
    expect(
      contentsOf(
        `${TITLE}|## ${first}|All is salt.|## Chapter 1|@|## Chapter 2|@|## ${second}|All is water.|## Chapter 3|@|## Epilogue|@`,
      ),
    ).toBe(`${first} [Chapter 1, Chapter 2], ${second} [Chapter 3], Epilogue`);
  });

  it('makes no parts of chapters that are not written yet', () => {
    expect(contentsOf('# Salt|@|# Tar|# Rope|@|# Wire|@|# Oakum|# Pitch|@')).toBe(
      'Salt, Tar, Rope, Wire, Oakum, Pitch',
    );
  });

  it.each([
    ['1', '2', '3', '4'],
    ['Salt', 'Tar', 'Rope', 'Wire'],
  ])('finds the typed chapter "%s" straight under a marked part', (a, b, c, d) => {
    expect(
      contentsOf(`# Part One|{bold}${a}|@@|{bold}${b}|@@|# Part Two|{bold}${c}|@@|{bold}${d}|@@`),
    ).toBe(`Part One [${a}, ${b}], Part Two [${c}, ${d}]`);
  });

  it('does not put the chapters inside a prologue in a larger heading', () => {
    expect(contentsOf(`${TITLE}|# Prologue|@|## Salt|@|## Tar|@|## Rope|@|# Epilogue|@`)).toBe(
      'Prologue, Salt, Tar, Rope, Epilogue',
    );
  });

  it('does not put an epilogue in a smaller heading inside the last chapter', () => {
    expect(contentsOf('# Chapter 1|@|# Chapter 2|@|## Epilogue|@|## Acknowledgments|@')).toBe(
      'Chapter 1, Chapter 2, Epilogue, <Acknowledgments>',
    );
    expect(contentsOf('# Salt|@|# Tar|@|## Epilogue|@')).toBe('Salt, Tar [Epilogue]');
  });

  it('makes parts of headings whose chapters go on counting', () => {
    const { outline } = structure(
      format,
      '# Act I|## 1. Salt|@|## 2. Tar|@|# Act II|## 3. Oak|@|## 4. Ash|@',
    );
    expect(outline.map(({ role }) => role).join(' ')).toBe(
      'part chapter chapter part chapter chapter',
    );
  });

  it('takes the appendices out of the last part', () => {
    expect(
      contentsOf(
        '# Part One|## Salt|@|## Rope|@|# Part Two|## Tar|@|## Appendix A: Tides|@|## Glossary|@',
      ),
    ).toBe('Part One [Salt, Rope], Part Two [Tar], <Appendix A: Tides>, <Glossary>');
  });

  it('keeps the sections of the only chapter under a title page', () => {
    expect(contentsOf('Low Water|by Ida Marsh|# Salt|@|## Morning|@|## Night|@')).toBe(
      'Salt [Morning, Night]',
    );
  });

  it('keeps a summary inside the chapter whose number it has', () => {
    expect(contentsOf('# Chapter 1|@|## Chapter 1 Summary|@|# Chapter 2|@')).toBe(
      'Chapter 1 [Chapter 1 Summary], Chapter 2',
    );
  });

  it('leaves out the title that each joined file repeats', () => {
    const files = [1, 2, 3].map((number) => `${TITLE}|## Chapter ${number}|@`);
    expect(contentsOf(files.join('|'))).toBe('Chapter 1, Chapter 2, Chapter 3');
  });

  it('joins a prologue and an appendix to their titles', () => {
    expect(
      contentsOf('# Prologue|## Ebb|@|# Chapter 1|## Salt|@|# Appendix A|# Tide Tables|@'),
    ).toBe('Prologue: Ebb, Chapter 1: Salt, <Appendix A: Tide Tables>');
  });

  it('joins a title that has sections of its level, where all the others are joined', () => {
    const chapters = ['Salt', 'Tar', 'Rope', 'Wire'].map(
      (title, at) => `# Chapter ${at + 1}|## ${title}|@`,
    );
    expect(contentsOf(`${chapters.join('|')}|# Chapter 5|## Oakum|@|## Later|@`)).toMatch(
      /Chapter 4: Wire, Chapter 5: Oakum \[Later\]$/,
    );
  });

  it('joins a missed number to its title, and finds a last chapter with no number', () => {
    expect(
      contentsOf(
        '# Chapter 1|## Salt|@|{bold}Chapter 2|{bold}Tar|@|# Chapter 3|## Rope|@|{bold}Final Chapter|@',
      ),
    ).toBe('Chapter 1: Salt, Chapter 2: Tar, Chapter 3: Rope, Final Chapter');
  });

  it.each(['End of Chapter 1', '[To be continued…]', 'À suivre'])('sets "%s" as text', (line) => {
    const book = structure(format, `# Chapter 1|@|# ${line}|# Chapter 2|@`);
    expect(book.contents).toBe('Chapter 1, Chapter 2');
    expect(book.text).toContain(line);
  });

  describe('under "Contents"', () => {
    const parts = '# Part One|## Chapter 1|@|## Chapter 2|@|# Part Two|## Chapter 3|@';
    const outline = '<Contents>, Part One [Chapter 1, Chapter 2], Part Two [Chapter 3]';

    it('starts no part at a heading that groups the entries', () => {
      const list = '## Part One|Chapter 1|Chapter 2|## Part Two|Chapter 3';
      expect(contentsOf(`# Contents|${list}|${parts}`)).toBe(outline);
    });

    it('starts no chapter at an entry in a heading style', () => {
      expect(contentsOf(`# Contents|## Chapter 1|## Chapter 2|## Chapter 3|${parts}`)).toBe(
        outline,
      );
    });

    it('starts none at such entries where the list has no title', () => {
      expect(contentsOf(`## Chapter 1|## Chapter 2|## Chapter 3|${parts}`)).toBe(
        outline.replace('Contents', '…'),
      );
    });

    it('makes front matter of the section above it', () => {
      expect(
        contentsOf(`Low Water|by Ida Marsh|# Sharing This Work|@|# Contents|Chapter 1|${parts}`),
      ).toBe(`<Sharing This Work>, ${outline}`);
    });

    it('keeps the first part, though a later volume has one too', () => {
      expect(contentsOf(`# Contents|Chapter 1|${parts}|# Part One|## Chapter 4|@`)).toBe(
        `${outline}, Part One [Chapter 4]`,
      );
    });
  });

  it('keeps a smaller heading that names an earlier chapter as a section', () => {
    expect(contentsOf('# Chapter 2|@|# Chapter 3|@|## Chapter 2, continued|@|# Chapter 4|@')).toBe(
      'Chapter 2, Chapter 3 [Chapter 2, continued], Chapter 4',
    );
  });

  it('ends a part at a title that is larger than its chapters', () => {
    expect(
      contentsOf('# Part One|## Salt|@|## Tar|@|# Part Two|## Oak|@|## Ash|@|# Landfall|@'),
    ).toBe('Part One [Salt, Tar], Part Two [Oak, Ash], Landfall');
  });

  it('takes "End of Book Blues" for a title', () => {
    expect(contentsOf('# Salt|@|# End of Book Blues|@|# Tar|@')).toBe(
      'Salt, End of Book Blues, Tar',
    );
  });

  it('finds a typed "Also by" that has only titles under it', () => {
    expect(contentsOf('# Salt|@|# Tar|@|{bold}Also by Ann Rook|Neap|Ebb')).toBe(
      'Salt, Tar, <Also by Ann Rook>',
    );
  });

  it('leaves a note to the readers in its chapter', () => {
    expect(contentsOf("# Salt|@|# Tar|@|{bold}Author's Note: more next week|@")).toBe('Salt, Tar');
  });

  it('prints once what stands at the top of every chapter', () => {
    const top = `${TITLE}|## A Novel`;
    const book = structure(format, [1, 2, 3].map((n) => `${top}|### Chapter ${n}|@`).join('|'));
    expect(book.metadata).toMatchObject({ title: 'Low Water', subtitle: 'A Novel' });
    expect(book.contents).toBe('Chapter 1, Chapter 2, Chapter 3');
  });

  it('makes one part of a heading that is repeated over each of its chapters', () => {
    const chapters = [1, 2, 3].map((n) => `# Part One|## Chapter ${n}|@`).join('|');
    expect(contentsOf(`${chapters}|# Part Two|## Chapter 4|@`)).toBe(
      'Part One [Chapter 1, Chapter 2, Chapter 3], Part Two [Chapter 4]',
    );
  });

  it('takes stars in a heading for an untitled poem, and in prose for a scene break', () => {
    const poem = 'The tide goes out / and leaves the sand / to gulls and me';
    expect(contentsOf(`# Salt|${poem}|# ***|${poem}|# Tar|${poem}`)).toBe('Salt, ***, Tar');
    expect(contentsOf('# Salt|@|# ***|@|# Tar|@')).toBe('Salt, Tar');
  });

  it('makes parts of the groups in a book of poems, however small one of them is', () => {
    const poems = (titles: string) =>
      [...titles]
        .map(
          (title) =>
            `## Song ${title}${title}|The tide goes out / and leaves the sand / to gulls and me`,
        )
        .join('|');
    const groups = [
      '# Ebb',
      poems('a'),
      ...['Neap', 'Flood', 'Slack', 'Spring'].flatMap((name) => [`# ${name}`, poems('bfghj')]),
    ];
    const { outline } = structure(format, `{title}Low Water|${groups.join('|')}`);
    expect(outline.filter(({ role }) => role === 'part').map(({ title }) => title)).toEqual([
      'Ebb',
      'Neap',
      'Flood',
      'Slack',
      'Spring',
    ]);
  });

  it('makes a part of a title that has a whole novel under it', () => {
    const chapters = ['Salt', 'Tar', 'Rope', 'Oak', 'Ash'].map(
      (name) => `## ${name}|${'@'.repeat(40)}`,
    );
    const { outline } = structure(
      format,
      `# Neap|All is salt.|${chapters.join('|')}|# Flood|## Elm|@`,
    );
    expect(outline.filter(({ role }) => role === 'part').map(({ title }) => title)).toEqual([
      'Neap',
      'Flood',
    ]);
  });

  it('joins a prologue to its title where the chapters have theirs beside the number', () => {
    expect(contentsOf('# Prologue|## Neap|@|# Chapter 1: Salt|@|# Chapter 2: Tar|@')).toBe(
      'Prologue: Neap, Chapter 1: Salt, Chapter 2: Tar',
    );
  });

  it('lists the stories of an anthology, and not their bylines', () => {
    expect(
      contentsOf(`${TITLE}|## Preface|@|## Salt|### by Ann Rook|@|## Tar|### by Tom Reed|@`),
    ).toBe('<Preface>, Salt, Tar');
  });

  it('puts sections with dotted numbers inside their chapter', () => {
    expect(contentsOf('# Chapter 1|@|# 1.1 Salt|@|# 1.2 Tar|@|# Chapter 2|@|# 2.1 Oak|@')).toBe(
      'Chapter 1 [1.1 Salt, 1.2 Tar], Chapter 2 [2.1 Oak]',
    );
  });

  it('leaves dotted numbers in other digits as they are', () => {
    expect(contentsOf('# ১.১ নুন|@|# ১.২ জল|@|# ২.১ ঢেউ|@')).toBe('১.১ নুন, ১.২ জল, ২.১ ঢেউ');
  });
});
