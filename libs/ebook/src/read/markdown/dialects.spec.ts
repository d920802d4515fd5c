import { PROSE, sketch } from '../../testing/sketch';
import { readMarkdown } from './read-markdown';

const read = (text: string) => sketch((context) => readMarkdown(text, context));
const TWO = `${PROSE} Nobody waved.`;

describe('Markdown as novelists type it', () => {
  it('keeps paragraphs apart though most are one sentence long', () => {
    const lines = [TWO, ...Array.from({ length: 7 }, (_, at) => `The ferry left on day ${at}.`)];
    const text = `${lines.slice(0, 4).join('\n')}\n\n${lines.slice(4, 6).join('\n')}\n\n${lines.slice(6).join('\n')}`;
    expect(read(text).blocks).toEqual(lines);
  });

  it.each(['**Chapter 1**', 'Chapter 1'])('parts %s from the text on its next line', (line) => {
    const text = `${line}\n${TWO}\n\n${TWO}\n\n${line.replace('1', '2')}\n${TWO}\n\n${TWO}`;
    expect(read(text).blocks).toEqual([TWO, TWO, TWO, TWO]);
  });

  it.each([
    ['It was _far too _late, and _cold_.', 'It was emphasis(far too) late, and emphasis(cold).'],
    ['** Tide:** low', 'strong(Tide:) low'],
    ['**Tide:**low', 'strong(Tide:)low'],
    ['It is 2 * 3 * 4 feet.', 'It is 2 * 3 * 4 feet.'],
    ['Fares* and tolls* are extra.', 'Fares* and tolls* are extra.'],
  ])('reads the marks of %s', (text, block) => {
    expect(read(text).blocks).toEqual([block]);
  });

  it('takes the closing marks off a heading', () => {
    expect(read('##Salt##\n\nWet.\n\n##Learning C#\n\nDry.').outline).toEqual([
      'chapter Salt',
      'chapter Learning C#',
    ]);
    expect(read('#Chapter 1#\n\nWet.\n\n#Chapter 2#\n\nDry.').outline).toEqual(
      read('# Chapter 1\n\nWet.\n\n# Chapter 2\n\nDry.').outline,
    );
  });

  it('finds headings with no space, but not tags or numbers', () => {
    const { outline, blocks } = read('#Quay\n\n#draft\n\n#1 was missing.\n\n#Open Water\n\nWet.');
    expect(outline).toEqual(['chapter Quay', 'chapter Open Water']);
    expect(blocks).toEqual(['#draft', '#1 was missing.', 'Wet.']);
  });

  it.each([
    ['one Enter between paragraphs', `${TWO}\n"Go."\n"No."\n${TWO}`, [TWO, '"Go."', '"No."', TWO]],
    ['indented paragraphs', `\t${TWO}\n\t*Go*.\n\t${TWO}`, [TWO, 'emphasis(Go).', TWO]],
    [
      'a sentence to a line',
      'It rained all day.\nWe stayed in.\n\nThen it stopped.',
      ['It rained all day. We stayed in.', 'Then it stopped.'],
    ],
    ['wrapped lines', PROSE.replace('to ask ', 'to ask\n'), [PROSE]],
    [
      'a stanza',
      'Low tide,\nand grey sand\nto the sky.',
      ['verse(Low tide, / and grey sand / to the sky.)'],
    ],
    [
      'tildes between scenes',
      `${PROSE}\n\n~~~\n\n*So*.\n\n${PROSE}\n~~~\nEnd.`,
      [PROSE, '⁂', 'emphasis(So).', PROSE, '⁂', 'End.'],
    ],
    ['tildes around code', 'So:\n\n~~~\nx = 1\n\ny = 2\n~~~', ['So:', 'pre(x = 1\n\ny = 2)']],
    [
      'a rule under a paragraph',
      `${PROSE}\n---\n"Go."\n---\nEnd.`,
      [PROSE, '⁂', '"Go."', '⁂', 'End.'],
    ],
    ['one star between scenes', 'Go.\n\n*\n\nNow.\n\n-\n\nEnd.', ['Go.', '⁂', 'Now.', '⁂', 'End.']],
    ['one dash under a paragraph', `${PROSE}\n-\nEnd.`, [PROSE, '⁂', 'End.']],
    ['a speaker in brackets', '[Ilse]: Coming.\n\n[TODO]: rewrite.', ['[Ilse]: Coming.']],
    ['speeches one Enter apart', '—¿Vienes?\n—Ya voy.', ['—¿Vienes?', '—Ya voy.']],
    [
      'italics over three paragraphs',
      'She read.\n\n*Come home.\n\nThe roof leaks.\n\nSo do I.*',
      ['She read.', 'emphasis(Come home.)', 'emphasis(The roof leaks.)', 'emphasis(So do I.)'],
    ],
    [
      'stars for two notes',
      '*A coin.\n\nHe paid a groat.*\n\n*Another coin.',
      ['*A coin.', 'He paid a groat.*', '*Another coin.'],
    ],
    ['one star with no blank lines', `${PROSE}\n*\n${PROSE}`, [PROSE, '⁂', PROSE]],
    ['an indented mark', 'Go.\n\n\t\t\t#\n\nNow.', ['Go.', '⁂', 'Now.']],
    ['a dash before a signature', 'Yours,\n\n- Bram\n\nNow.', ['Yours,', '- Bram', 'Now.']],
    ['a year that opens a paragraph', '1984. It rained.', ['1984. It rained.']],
    [
      'speeches with dashes',
      'Il vint.\n\n- Toi ?\n- Oui.\n\nElle rit.\n\n- Entre !\n- Non.',
      ['Il vint.', '- Toi ?', '- Oui.', 'Elle rit.', '- Entre !', '- Non.'],
    ],
  ])('reads %s', (_, text, blocks) => {
    expect(read(text).blocks).toEqual(blocks);
  });

  it('makes chapters of numbers that stand alone', () => {
    const text = [1, 2, 3].map((number) => `${number}.\n\n${`${TWO}\n\n`.repeat(9)}`).join('');
    expect(read(text).outline).toHaveLength(3);
  });

  it('parts scenes at a few lone line breaks', () => {
    const text = Array(4).fill(`${TWO}\n\n`.repeat(9)).join('<br>\n\n');
    expect(read(text).blocks.filter((block) => block === '⁂')).toHaveLength(3);
  });

  it('takes a dashed name under a quotation for no list', () => {
    const quoted = (dash: string) => read(`Go.\n\n> The sea is wide.\n${dash} Ilse Rook\n\nNow.`);
    expect(quoted('> -').blocks).toEqual(quoted('>\n> \\-').blocks);
    expect(read('> Bring\n> - Rope\n> - Tar\n\nNow.').blocks.join()).not.toContain('- Tar');
  });

  it('keeps a short underlined line a heading', () => {
    expect(read('Who Goes?\n---\nA.\n\nQuay\n---\nB.').outline).toEqual([
      'chapter Who Goes?',
      'chapter Quay',
    ]);
  });

  it("makes chapters of joined files' front matter", () => {
    const file = (title: string) => `---\ntitle: ${title}\npov: Ann\n---\n\n${PROSE}\n\n`;
    expect(read(file('Quay') + file('Water'))).toMatchObject({
      outline: ['chapter Quay', 'chapter Water'],
      blocks: [PROSE, PROSE],
    });
  });
});

describe('private notes', () => {
  it.each([
    ['Go %%he lies%% now.', ['Go now.']],
    ['Go.\n\n%%\nhe lies\n\n# Plan\n%%\n\nNow.', ['Go.', 'Now.']],
    ['%% he lies\n\nGo.\n\n%% so does she\n\nNow.', ['Go.', 'Now.']],
    ['Go <!-- he\n\nlies -->now{>>cut?<<}.', ['Go now.']],
  ])('are left out of %j, with a warning', (text, blocks) => {
    expect(read(text)).toMatchObject({ blocks, codes: ['COMMENTS_OMITTED'] });
  });

  it('are not looked for in code', () => {
    expect(read('`a %% b` or `c %% d`\n\n```\n<!-- e -->\n```')).toMatchObject({
      blocks: ['code(a %% b) or code(c %% d)', 'pre(<!-- e -->)'],
      codes: [],
    });
  });
});

describe('mathematics', () => {
  it.each([
    ['$a*b*c$ and $x_1$', 'math(a∗b∗c) and math(x_1)'],
    ['So\n$$\ny = p\n- q\n$$', 'So display(y = p−q)'],
    ['\\(\\sqrt{n+1}\\) \\[sic\\]', 'math(√(n+1)) [sic]'],
    ['{$$}\\frac{a}{b}{/$$}', 'math(a/b)'],
    ['$\\newcommand{\\R}{r}$ $\\R^2$', 'math(r^2)'],
    [
      '| $|x|$ |\n|---|\n| a | \n\n'.replace(
        '| $|x|$ |\n|---|\n| a | ',
        '| a | b |\n|---|---|\n| $|x|$ | 1 |',
      ),
      'table(th:a | th:b / math(|x|) | 1)',
    ],
  ])('is typeset in %j', (text, block) => {
    expect(read(text).blocks).toEqual([block]);
  });

  it.each([
    'A fare was $5 and a crate $6.',
    'From $5-$10, or 5$ to 10$.',
    'It cost $5 here and more in CA$.',
    'Inn: $$, hotel: $$, palace: $$$.',
    'Set $HOME/$USER first.',
  ])('leaves %j as typed', (text) => {
    expect(read(text)).toMatchObject({ blocks: [text], codes: [] });
  });

  it('keeps TeX that it cannot understand, with a warning', () => {
    expect(read('$\\nosuch{a_1}$')).toMatchObject({
      blocks: ['code(\\nosuch{a_1})'],
      codes: ['EQUATION_AS_TEXT'],
    });
  });
});

describe('dialects of Markdown', () => {
  it.each([
    ['wiki links', '[[Ann Lee|Ann]] left [[places/Quay]].', ['Ann left Quay.']],
    ['highlights', '==very *dark*== if a == b', ['highlight(very emphasis(dark)) if a == b']],
    [
      'emphasis in Chinese',
      '说：**“走。”**他看**「灯」**了',
      ['说：strong(“走。”)他看strong(「灯」)了'],
    ],
    [
      'ruby',
      '{灯|ひ}と｜岬《みさき》と港《みなと》',
      ['ruby(灯|ひ)とruby(岬|みさき)とruby(港|みなと)'],
    ],
    ['a title in Chinese', '他读《红楼梦》', ['他读《红楼梦》']],
    ["a phrase's language", 'So [*au* revoir]{lang=fr}.', ['So fr(emphasis(au) revoir).']],
    [
      'Leanpub',
      '{mainmatter}\n\n# Chapter 1\n\nT> Mind.\n\n{blurb, class: tip}\nLook.\n{/blurb}\n\n{width=50%}\nGo.',
      ['aside(strong(Tip) ¶ Mind.)', 'aside(Look.)', 'Go.'],
    ],
    ['VuePress', ':::tip Low tide\nMind.\n:::', ['aside(strong(Low tide) ¶ Mind.)']],
    ['GitBook', '{% hint style="info" %}\nMind.\n{% endhint %}', ['aside(Mind.)']],
    [
      'Quarto',
      '::: {.callout-tip}\nMind.\n:::\n\n::: {.content-hidden}\nNo.\n:::\n\n{{< pagebreak >}}',
      ['aside(Mind.)'],
    ],
    [
      'R Markdown',
      '```{r setup, include=FALSE}\na()\n```\n\n```{r}\n#| label: b\nb()\n```',
      ['pre(b())'],
    ],
  ])('include %s', (_, text, blocks) => {
    expect(read(text).blocks).toEqual(blocks);
  });

  it.each(['# (PART) Sea {-}', '-# Sea', '{class: part}\n# Sea'])('open a part at %j', (part) => {
    const text = `${part}\n\n# Quay\n\nA.\n\n${part.replace('Sea', 'Land')}\n\n# Hill\n\nB.`;
    expect(read(text).outline).toEqual([
      'part Sea',
      '  chapter Quay',
      'part Land',
      '  chapter Hill',
    ]);
  });

  it('give each chapter the note that its label means there', () => {
    const { blocks, notes } = read(
      '# A\n\na[^1] b[^1]\n\n[^1]: Oil.\n\n# B\n\nc[^1]\n\n[^1]: Iron.',
    );
    expect(blocks).toEqual(['a[^note 1] b[^note 1]', 'c[^note 2]']);
    expect(notes).toEqual({ 'note 1': 'Oil.', 'note 2': 'Iron.' });
  });

  it('name contributors, a series and keywords in TOML', () => {
    const front =
      'title = "Ferry" # for now\nauthor = "Ann Lee"\ntranslator = "Bo Ek"\nseries = "Tides"\nseries_number = 2.5\nkeywords = [\n  "sea",\n  "boats",\n]';
    expect(read(`+++\n${front}\n+++\nText.`).metadata).toEqual({
      title: 'Ferry',
      author: 'Ann Lee',
      contributors: [
        { name: 'Ann Lee', role: 'author' },
        { name: 'Bo Ek', role: 'translator' },
      ],
      series: 'Tides',
      seriesNumber: 2.5,
      keywords: ['sea', 'boats'],
    });
  });
});

describe('Markdown from real books', () => {
  it.each([
    'Tickets were $20/$30, 5$ more at the door.',
    'It fetched $1,000 ($2k). A$ and C$ rose.',
  ])('keeps prices as prices: %s', (text) => {
    expect(read(text).blocks).toEqual([text]);
  });

  it("opens a chapter's own note when it stands above its marks", () => {
    const { blocks, notes } = read(
      '# A\n\n[^1]: Oil.\n\na[^1] b[^1]\n\n# B\n\n[^1]: Iron.\n\nc[^1]',
    );
    expect(blocks).toEqual(['a[^note 1] b[^note 1]', 'c[^note 2]']);
    expect(notes).toEqual({ 'note 1': 'Oil.', 'note 2': 'Iron.' });
  });

  it('warns of a mark that has no note', () => {
    expect(read('The keys[^9] were iron.').codes).toContain('MISSING_NOTE');
  });

  it('takes titles from the TOML of chapters that were joined', () => {
    const file = (title: string) => `+++\ntitle = "${title}"\n+++\n\n${PROSE}\n\n`;
    expect(read(file('Quay') + file('Keys')).outline).toEqual(['chapter Quay', 'chapter Keys']);
  });

  it.each([
    ['a line block', '| Low tide.\n| Grey sand.', ['verse(Low tide. / Grey sand.)']],
    [
      'a chunk with code in its caption',
      '```{r, echo=FALSE, fig.cap="A `b`"}\n# c\n```\n\nWet.',
      ['Wet.'],
    ],
    ['Markdown inside a div', '<div>\n**Wet.**\n</div>', ['strong(Wet.)']],
    ["Leanpub's other directives", 'I> Wet.\n\n{bump-link-number}', ['aside(Wet.)']],
    ["Obsidian's queries", 'Wet.\n\n```dataview\nLIST\n```', ['Wet.']],
  ])('understands %s', (_, text, blocks) => {
    expect(read(text).blocks).toEqual(blocks);
  });
});
