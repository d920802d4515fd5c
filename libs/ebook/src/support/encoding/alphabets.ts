/** A language as older encodings hold it. */
export interface Alphabet {
  languages: string[];
  script: 'latin' | 'other' | 'eastAsian';
  /** Its letters outside ASCII, commonest first. For East Asian scripts, only the commonest. */
  letters: string;
  /** Commonest first. */
  encodings: string[];
}

const WESTERN = ['windows-1252', 'macintosh', 'cp850'];
const CENTRAL = ['windows-1250', 'iso-8859-2'];
const BALTIC = ['windows-1257'];

function alphabets(
  script: Alphabet['script'],
  rows: [languages: string, letters: string, encodings: string[]][],
): Alphabet[] {
  return rows.map(([languages, letters, encodings]) => ({
    languages: languages.split(' '),
    script,
    letters,
    encodings,
  }));
}

export const ALPHABETS: Alphabet[] = [
  ...alphabets('latin', [
    ['en fr nl', 'éàèêçôîùûâïëœæü', WESTERN],
    ['de', 'üäößé', WESTERN],
    ['es', 'íóáéñúü', WESTERN],
    ['pt', 'ãéçáíóêõúàâô', WESTERN],
    ['it ca', 'èàòùìéóíç', WESTERN],
    ['sv fi et', 'äöåõüé', WESTERN],
    ['da nb no', 'åøæé', WESTERN],
    ['is', 'ðáíþóæöúéý', WESTERN],
    ['pl', 'łęążóśćńź', CENTRAL],
    ['cs', 'íáěéřžýčšůňúťďó', CENTRAL],
    ['sk', 'áíýčžšéúľťôňäóďĺ', CENTRAL],
    ['hu', 'éáöóőíüúű', CENTRAL],
    ['hr sl bs', 'čšžćđ', CENTRAL],
    ['ro', 'ăîşţâ', CENTRAL],
    ['tr', 'ıüşçğöİâî', ['windows-1254']],
    ['lt', 'ėšįžąųūčę', BALTIC],
    ['lv', 'āēīšūņļžķģč', BALTIC],
  ]),
  ...alphabets('other', [
    [
      'ru bg',
      'оеаинтслврмкдпуяыьгзбчйхжшюцщэъфё',
      ['windows-1251', 'koi8-r', 'cp866', 'iso-8859-5'],
    ],
    ['uk be', 'оаниівтерслкудмпязьбгчйхцжшюїєщфыўэґ', ['windows-1251', 'koi8-u']],
    ['sr mk', 'аиоенрстјвудкмплзгбчшцћњжљхђфџќѓ', ['windows-1251']],
    ['el', 'ατονειρπκσμυςληάίέόγδήωχθύφώβξζψϊ', ['windows-1253', 'iso-8859-7']],
    ['he yi', 'יוהלארתבמשנעםדכחקפסןגזטצךףץ', ['windows-1255']],
    ['ar fa ur', 'اليمونهرتبعدفكأقسةحجىشصخإذطثزضغءئظآؤپچگک', ['windows-1256', 'iso-8859-6']],
    ['th', 'านรอกเง่ม้ยัวีลดทติสหะปบคแขจพไใชื็ูุึโำผ์ถณซศญษธภฉฝฟ', ['windows-874']],
  ]),
  ...alphabets('eastAsian', [
    [
      'zh',
      '的一是了不我他人在有这来个上们到说大地为子中你道也就着那得她出时下里么看去要天可过好没小会以都然起心自后之和生只还把见头又想对事家无多面能如回手前开很第章年国日月山水风',
      ['gb18030'],
    ],
    [
      'zh',
      '的一是了不我他人在有這來個上們到說大地為子中你道也就著那得她出時下裡麼看去要天可過好沒小會以都然起心自後之和生只還把見頭又想對事家無多面能如回手前開很第章年國日月山水風',
      ['big5'],
    ],
    [
      'ja',
      'のいたてとにはしなでかるっをがうもられこんあまりすだきくそさおよけつわえどせみちめやろじばーンスルトイラ人一日私見',
      ['shift_jis', 'euc-jp'],
    ],
    [
      'ko',
      '이다는그을에가고의지하한었은나를어서도로리기아사들게있자시것마라니으만였했수보대내해인일요면무없않장제',
      ['euc-kr'],
    ],
  ]),
];
