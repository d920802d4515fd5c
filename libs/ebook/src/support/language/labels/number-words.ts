import { fold } from '../../typography';

/** Stems of cardinals and ordinals, by value. Compounds and endings are worked out. */
const STEMS: Record<number, string> = {
  0: 'zero',
  1: 'one first un premi ein erst uno primer prim primeir um een eerst forst перв один перш pierwsz',
  2: 'two second deux zwei dos segund secund due dois twee andra anden втор два друг drugi',
  3: 'three third trois drei dritt tres tercer terci terti tre terz terceir drie derd tredj трет три trzeci',
  4: 'four quatr vier cuatro cuart quattr quart fjard fjerd четверт четыре czwart',
  5: 'five fifth cinq cinqu funf fuenf cinco quint vijf femt пят piat',
  6: 'six sechs seis sext sei sest zes sjatt sjett шест шост szost',
  7: 'seven sept sieben sieb siete septim setim sette settim sete zeven sjund syvend седьм сем siodm',
  8: 'eight huit acht ocho octav otto ottav oito oitav attond ottend восьм восем osm',
  9: 'nine ninth neuf neuv neun nueve noven non nove negen niond niend девят dziewiat',
  10: 'ten dix zehn diez dieci decim dez tien tiond tiend десят dziesiat',
  11: 'eleven onz elf once undecim undic одиннадцат jedenast',
  12: 'twelve twelfth douz zwolf zwoelf doce duodecim dodic doze twaalf двенадцат dwunast',
  13: 'thirteen treiz trece tredic treze dertien тринадцат trzynast',
  14: 'fourteen quatorz catorce quattordic catorze veertien четырнадцат czternast',
  15: 'fifteen quinz quince quindic пятнадцат pietnast',
  16: 'sixteen seiz sechzehn sedic шестнадцат szesnast',
  17: 'seventeen diciassett семнадцат siedemnast',
  18: 'eighteen diciott восемнадцат osiemnast',
  19: 'nineteen diciannov девятнадцат dziewietnast',
  20: 'twenty twentieth vingt zwanzig veint vigesim vent vint twintig двадцат dwudziest',
  30: 'thirty thirtieth trent dreißig dreissig treinta trigesim trinta dertig тридцат',
  40: 'forty fortieth quarant vierzig cuarenta cuadragesim quarenta veertig сорок сороков',
  50: 'fifty fiftieth cinquant funfzig cincuenta quincuagesim cinquenta vijftig пятьдесят',
  60: 'sixty sixtieth soixant sechzig sesenta sessant zestig',
  70: 'seventy seventieth siebzig setenta settant zeventig',
  80: 'eighty eightieth quatrevingt achtzig ochenta ottant tachtig',
  90: 'ninety ninetieth neunzig noventa novant negentig',
  100: 'hundred cent hundert cien ciento honderd',
};

const VALUES = new Map(
  Object.entries(STEMS).flatMap(([value, stems]) =>
    stems.split(' ').map((stem) => [fold(stem), Number(value)] as const),
  ),
);
const STEM = [...VALUES.keys()].sort((a, b) => b.length - a.length).join('|');
const LINK = 'und|and|et|en|[aeio]';
const ENDING = 't?h|s?te[nrs]?|e[nrs]?|i?eme|ere|de|esim[oa]|u[sm]|[aeioy]|ь?[аяоыиі][яеий]|[ьа]';
const NUMBER_WORD = new RegExp(
  `^(${STEM})(?:(?:${LINK})??(${STEM}))?(?:(?:${LINK})??(${STEM}))?(?:${ENDING})?$`,
);
const HUNDRED = 100;

/** The value of one word such as "Fourth", "twenty-one" or "Einundzwanzigstes". */
export function valueOfWord(word: string): number | undefined {
  const stems = NUMBER_WORD.exec(fold(word).replaceAll('-', ''))?.slice(1);
  return stems?.reduce((sum, stem) => addUp(sum, VALUES.get(stem) ?? 0), 0);
}

export function addUp(sum: number, next: number): number {
  return next === HUNDRED && sum > 0 ? sum * next : sum + next;
}

/** Whether a word goes on with a number, as in "Twenty One" and not in "One Two Brothers". */
export function continuesNumber(sum: number, next: number): boolean {
  return next === HUNDRED ? sum < 10 : sum % 10 === 0 && next < sum;
}
