const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** What is left of a word whose start is dropped, and is no word itself. */
const ENGLISH = words(`
  tis twill twon tisn taint tain twan tud twad tant em im un uns n nt d s t m ll ld ve re ud ull
  ee ow oo ere ave ad adn asn aven avin aving er ers e es ed isself imself erself emselves ome
  ouse ope ard alf ead appy appen appened usband undred ell elp eard eaven orse ot urt urry ung
  ungry ullo ello allo ang ands eart eavy ole orrible til bout cept fraid nuff nough nother neath
  pon gainst tween twixt specially spect spects spose xactly scuse course cos coz cuz stead deed
  mongst thout kay sup member mong midst bove fore arf ardly appens eed alfpenny ouses orses um uz
  r f cep kase spec stid pears peared ceptin ithout owever uman ussy oly elped elping eld urried
  ospital otel orrid onest onour ardest appiness appening anded andsome ighness istory ostler
  undreds oever alfpence tention spected spicion sposin sposing splain stonish bliged pology mazin
  ficial lowance frisco fo
`);

/** Elisions that are spelt like a whole word. */
const ENGLISH_IN_DOUBT = words(`
  cause round way most long till air art arm ear eat old ill am ours change ware live lone bide
  phone bus cello flu possum coon gator tater low lowed count sides tend
`);

/** The same, but the whole word is so common that it is the likelier by far. */
const ENGLISH_SELDOM = words('and is as at it all a');

const OTHER_LANGUAGES = new Map([
  ['de', words('s n ne nen nem ner nein naus nauf raus mal was')],
  ['it', words('l n sto sta sti ste na ndrangheta')],
]);

/** The forms of "it was", "it were" and "it would" in any spelling. */
const IT_WAS = /^tw([aeu]r|[au][sz]|o?u(l?d))(e|n|en|nt)?$/;
/** No English word begins with these letters. */
const IMPOSSIBLE_START = /^(x[a-z]|n[cdfgjnstv]|l[cdfglmnpstv]|r[cdfglmnrst]|m[bmps]|t[bdfgmnp])/;
const YEAR = /^\d\d(s|ers?)?$/;

/** Words whose last letters are dropped: "goin'", "an'", "po'". */
const CLIPPED = new Map([
  ['en', words('o an th t wi i a ha tha ol jus jes mos don d y fo yo mo de po un n em')],
  ['de', words('hab ich ein geh komm sag lass hätt wär')],
  ['es', words('pa na to')],
  ['it', words('po mo be de a co ne di da fa va sta ca')],
]);

/** Whether the word after a leading mark is likely to have lost its first letters. */
export function elisionOf(
  word: string,
  language: string,
): 'likely' | 'possible' | 'seldom' | undefined {
  const lower = word.toLowerCase();
  if (YEAR.test(lower)) return 'possible';
  if (language !== 'en') return OTHER_LANGUAGES.get(language)?.has(word) ? 'possible' : undefined;
  if (ENGLISH.has(lower) || IT_WAS.test(lower) || (IMPOSSIBLE_START.test(word) && word.length > 3))
    return 'likely';
  if (ENGLISH_SELDOM.has(lower)) return 'seldom';
  return ENGLISH_IN_DOUBT.has(lower) ? 'possible' : undefined;
}

/** With a capital, a word that ends in "in" is more often a name. */
export function isClipped(word: string, language: string): boolean {
  if (language === 'en' && /^\p{Ll}+in$/u.test(word)) return true;
  return CLIPPED.get(language)?.has(word.toLowerCase()) ?? false;
}
