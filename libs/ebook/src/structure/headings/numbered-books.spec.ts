import { book, outlineOf, read } from '../../read/text/testing/manuscripts';

describe('numbered chapters', () => {
  it.each([
    ['CHAPTER III.', 'CHAPTER IV.'],
    ['Chapter Three', 'Chapter Four'],
    ['I', 'II', 'III', 'IV'],
    ['1.', '2.', '3.', '4.'],
    ['One', 'Two', 'Three'],
    ['Chapitre III', 'Chapitre IV'],
    ['Drittes Kapitel', 'Viertes Kapitel'],
    ['1. Kapitel', '2. Kapitel'],
    ['Capítulo III', 'Capítulo IV'],
    ['Глава 3', 'Глава 4'],
    ['Глава первая', 'Глава вторая'],
    ['第三回', '第四回'],
    ['一', '二', '三'],
    ['제1장', '제2장'],
    ['الفصل الأول', 'الفصل الثاني', 'الفصل الثالث'],
    ['Ensimmäinen luku.', 'Toinen luku.', 'Kolmas luku.'],
    ['CHAPTER THE FIRST', 'CHAPTER THE SECOND', 'CHAPTER THE LAST'],
    ['Fit the First', 'Fit the Second'],
    ['Day 1', 'Day 2', 'Day 5'],
    ['LETTER I.', 'LETTER II.'],
    ['BOOK I', 'BOOK II'],
    ['I.', 'II.', 'VIII.', 'IV.', 'V.'],
    ['1', '2', '4', '5'],
    ['Chapter 1', 'Chapter 2', 'Chapter 2', 'Chapter 9'],
    ['Chapter 1'],
  ])('makes a chapter of %s and of those that follow', (...labels) => {
    for (const [above, below] of [
      ['||', '||'],
      ['|||||', '|||'],
      ['||', '|'],
    ]) {
      const sketch = labels.map((label) => `${label}${below}@`).join(above);
      expect(outlineOf(sketch)).toBe(labels.join(', '));
    }
  });

  it.each([
    [
      'beside the label',
      'Chapter 1: Salt||@||Chapter 2 - Iron||@',
      'Chapter 1:/Salt, Chapter 2 -/Iron',
    ],
    [
      'on the next line',
      'CHAPTER I|SALT||@||CHAPTER II|IRON||@',
      'CHAPTER I/SALT, CHAPTER II/IRON',
    ],
    ['after a blank line', '1||The Salt||@||2||Why?||@', '1/The Salt, 2/Why?'],
    ['between ornaments', '*** Chapter 1 ***||@||- Chapter 2 -||@', 'Chapter 1, Chapter 2'],
    [
      'wrapped',
      'CHAPTER I. HOW THE FERRY|WAS LOST||@||CHAPTER II.||HOW IT WAS|FOUND||@',
      'CHAPTER I./HOW THE FERRY WAS LOST, CHAPTER II./HOW IT WAS FOUND',
    ],
    [
      'as a sentence with room under it',
      'Chapter i.||Of a ferry.|||@|||||Chapter ii.||Which tells of nothing.|||@',
      'Chapter i./Of a ferry., Chapter ii./Which tells of nothing.',
    ],
    [
      'under an illustration',
      '[Illustration]||I. SALT||@||[Illustration: A nail]||II. IRON||@',
      'I./SALT, II./IRON',
    ],
  ])('reads a title %s', (_, sketch, expected) => {
    expect(outlineOf(sketch)).toBe(expected);
  });

  it.each([
    [
      'titles for only some chapters',
      '1||@||2. Salt||@||3||@||4. Iron||@',
      '1, 2./Salt, 3, 4./Iron',
    ],
    [
      'a story after its chapters',
      'CHAPTER I||@|||||CHAPTER II||@|||||THE LAMP||@@@@',
      'CHAPTER I, CHAPTER II, THE LAMP',
    ],
    ['tiny chapters', 'Chapter 1||Hi.||Chapter 2||Bye', 'Chapter 1, Chapter 2'],
    [
      'no blank lines',
      'Chapter 1|It rained.|We left.|Chapter 2|It cleared.',
      'Chapter 1, Chapter 2',
    ],
    [
      'a chapter yet to be written',
      'Chapter 1||@||Chapter 2||Chapter 3||@',
      'Chapter 1, Chapter 2, Chapter 3',
    ],
    [
      'an epigraph',
      'I||The tide is out,|The boats lie low.||@||II||The tide is in|And so we go.||@',
      'I, II',
    ],
    [
      'parts',
      'PART ONE||Salt||Chapter 1||@||Chapter 2||@||PART TWO||Iron||Chapter 3||@',
      'PART ONE/Salt [Chapter 1, Chapter 2], PART TWO/Iron [Chapter 3]',
    ],
    [
      'parts with the shortest of chapters',
      'Part I||1||Rain.||2||Sun.||Part II||1||Snow.||2||Wind.',
      'Part I [1, 2], Part II [1, 2]',
    ],
    [
      'volumes, books and chapters',
      'VOLUME I||BOOK FIRST—SALT||CHAPTER I||@||BOOK SECOND—TAR||CHAPTER I||@||CHAPTER II||@||VOLUME II||BOOK FIRST—IRON||CHAPTER I||@',
      'VOLUME I [BOOK FIRST—/SALT [CHAPTER I], BOOK SECOND—/TAR [CHAPTER I, CHAPTER II]], VOLUME II [BOOK FIRST—/IRON [CHAPTER I]]',
    ],
    [
      'parts that have only titles',
      'SUMMER||Chapter 1||@||Chapter 2||@||WINTER||Chapter 1||@||Chapter 2||@',
      'SUMMER [Chapter 1, Chapter 2], WINTER [Chapter 1, Chapter 2]',
    ],
    [
      'parts that have only numbers',
      '— I —||[ 1 ]||@@@@||[ 2 ]||@@@@||— II —||[ 3 ]||@@@@||[ 4 ]||@@@@',
      'I [1, 2], II [3, 4]',
    ],
    [
      'numbered parts over titled chapters',
      'PART I||SALT||@||TAR||@||PART II||IRON||@||ROPE||@',
      'PART I [SALT, TAR], PART II [IRON, ROPE]',
    ],
    [
      'an epilogue in numbered pieces',
      'PART I||CHAPTER I||@||CHAPTER II||@||PART II||CHAPTER I||@||CHAPTER II||@||EPILOGUE||I||@||II||@',
      'PART I [CHAPTER I, CHAPTER II], PART II [CHAPTER I, CHAPTER II], EPILOGUE [I, II]',
    ],
    [
      'letters before chapters',
      'Letter 1||@||Letter 2||@||Chapter 1||@||Chapter 2||@||Chapter 3||@',
      'Letter 1, Letter 2, Chapter 1, Chapter 2, Chapter 3',
    ],
    [
      'a label that changes halfway',
      'CASE I. THE KEY||I.||@||II.||@||CASE II. THE LAMP||@@||CASE III. THE DOG||@@||IV. THE WELL||@@||V. THE BELL||@@',
      'CASE I./THE KEY, CASE II./THE LAMP, CASE III./THE DOG, IV./THE WELL, V./THE BELL',
    ],
    [
      'acts and scenes',
      'ACT I||SCENE I. A quay.||@||SCENE II. A boat.||@||ACT II||SCENE I. The same.||@',
      'ACT I [SCENE I./A quay., SCENE II./A boat.], ACT II [SCENE I./The same.]',
    ],
    [
      'an act and its first scene on one line',
      'ACT I. SCENE I.|A quay.||@||SCENE II.|A boat.||@||ACT II. SCENE I.|A shed.||@||SCENE II.|The same.||@',
      'ACT I./SCENE I. [SCENE II.], ACT II./SCENE I. [SCENE II.]',
    ],
    [
      'acts and scenes in Latin',
      'Actus Primus. Scoena Prima.||@||Scena Secunda.||@||Scena Tertia.||@||Actus Secundus. Scena Prima.||@||Scaena Secunda.||@||Actus Tertius.||@',
      'Actus Primus./Scoena Prima. [Scena Secunda., Scena Tertia.], Actus Secundus./Scena Prima. [Scaena Secunda.], Actus Tertius.',
    ],
    [
      'cantos of numbered stanzas',
      'CANTO I||1||The tide is out,|The boats lie low.||2||The wind is up,|And we must go.||CANTO II||1||The tide is in,|The boats ride high.||2||The wind is down,|And so am I.',
      'CANTO I, CANTO II',
    ],
    [
      'numbered sections',
      '1. Knots||@||1.1 The Bowline||@||1.2 The Hitch||@||2. Sails||@||2.1 The Jib||@',
      '1./Knots [1.1/The Bowline, 1.2/The Hitch], 2./Sails [2.1/The Jib]',
    ],
    [
      'chapters that go on in parts',
      'Chapter I||Part I.||@||Part II.||@||Chapter II||Part I.||@||Part II.||@||Chapter III||Part I.||@',
      'Chapter I [Part I., Part II.], Chapter II [Part I., Part II.], Chapter III [Part I.]',
    ],
    [
      'front and back matter',
      'Preface||@||Prologue||@||Chapter 1||@||Interlude||@||Chapter 2||@||Epilogue||@||THE END||About the Author||She lives by the sea.',
      '<Preface>, Prologue, Chapter 1, Interlude, Chapter 2, Epilogue, <About the Author>',
    ],
    [
      'notes arranged by chapter',
      'CHAPTER I||@@@||CHAPTER II||@@@||CHAPTER III||@@@||NOTES||CHAPTER I||See the map.||CHAPTER II||See the tide table.',
      'CHAPTER I, CHAPTER II, CHAPTER III, <NOTES>',
    ],
  ])('finds the outline of a book with %s', (_, sketch, expected) => {
    expect(outlineOf(sketch)).toBe(expected);
  });

  it.each([
    ['a sentence about a chapter', 'Chapter 3 explains how the tide turns.'],
    ['such a sentence, trailing off', 'Chapter 3 explains…'],
    [
      'a line that is only I',
      'It was not the harbour master who had left the lamp burning; it was|I|who had done it, and I was not sorry.',
    ],
    ['a speaker', 'MARTA|Who is there?||JON|Nobody.||MARTA|Then go away.'],
    ['a numbered list', '1. Bread||2. Onions||3. Lamp oil'],
    ['numbered steps', '1. Untie the boat.||Mind the gap.||2. Row until dark.||Rest often.'],
    ['a sign', 'The board said:||NO LANDING'],
    ['a caption', 'Fig. 1||A knot.||Fig. 2||Another knot.'],
    ['a year', '1914'],
    ['a footnote', '1|French for ferry.'],
  ])('makes no chapter of %s', (_, intruder) => {
    expect(outlineOf(`@||${intruder}||@`)).toBe('');
    expect(outlineOf(`Chapter 1||@||${intruder}||@||Chapter 2||@`)).toBe('Chapter 1, Chapter 2');
    expect(outlineOf(`1||@||2||@||${intruder}||@||3||@`)).toBe('1, 2, 3');
  });

  it('keeps numbers within a chapter as subheadings, out of the contents', () => {
    const { sections } = read(book('Chapter 1||I||@||II||@||Chapter 2||I||@||II||@'));
    expect(sections.map(({ children }) => children)).toEqual([[], []]);
    expect(sections[0].blocks.filter(({ kind }) => kind === 'heading')).toHaveLength(2);
  });

  it('takes no page numbers for chapters', () => {
    const page = (number) =>
      `@||And then the boat went on past the||${number}||harbour wall and out to sea.||`;
    expect(outlineOf([1, 2, 3, 4].map(page).join(''))).toBe('');
  });
});
