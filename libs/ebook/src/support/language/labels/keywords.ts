import { fold } from '../../typography';

export type LabelKind =
  | 'part'
  | 'chapter'
  /** Does a chapter's job under another name: an act, a canto, a letter. */
  | 'division'
  | 'section'
  /** Any other word before a number, such as "Day 3". */
  | 'word'
  | 'number';

const KEYWORDS: Partial<Record<LabelKind, string>> = {
  part: `part book volume vol partie livre tome teil theil buch band abteilung parte libro tomo volumen
    livro deel boek del delen bok boken bog osa kirja część księga tom část díl kniha rész könyv
    kötet partea cartea kısım kitap bagian phần liber pars часть книга том частина μέρος βιβλίο
    الجزء الكتاب חלק ספר भाग खंड পর্ব খণ্ড ภาค பாகம்`,
  chapter: `chapter chap ch chapitre kapitel capitel kap capítulo cap capitolo capítol capitolul caput
    hoofdstuk kapitlet kapittel kafli luku peatükk rozdział kapitola hlava poglavlje poglavje
    fejezet bölüm bab kabanata chương ĉapitro pennod skyrius nodaļa глава розділ поглавље κεφάλαιο
    الفصل فصل باب الباب פרק अध्याय অধ্যায় บทที่ ตอนที่ அத்தியாயம் అధ్యాయం അധ്യായം ಅಧ್ಯಾಯ પ્રકરણ`,
  division: `stave canto letter act lecture lesson episode sonnet psalm story tale fable essay sermon
    acte chant lettre akt aufzug gesang brief acto jornada carta tratado atto lettera ato bedrijf
    actus näytös действие акт песнь письмо`,
  section: `scene section sect § szene scène auftritt abschnitt escena scena cena tooneel toneel
    scaena scoena kohtaus явление сцена`,
};

/** Numbered, but never the divisions of a book. */
const CAPTIONS = new Set(
  `fig figure figura table plate page p pp pg seite pagina step note footnote illustration picture
  image photo map example exercise question q item line verse room version рис стр`.split(/\s+/),
);

const KINDS = new Map(
  Object.entries(KEYWORDS).flatMap(([kind, words]) =>
    words.split(/\s+/).map((word) => [fold(word), kind as LabelKind] as const),
  ),
);

export const HAN_KINDS: Record<string, LabelKind> = Object.fromEntries([
  ...[...'部卷巻篇編编集册冊부권'].map((word) => [word, 'part'] as const),
  ...[...'章回話话장화'].map((word) => [word, 'chapter'] as const),
  ...[...'幕折齣夜講讲課课막'].map((word) => [word, 'division'] as const),
  ...[...'節节場场절'].map((word) => [word, 'section'] as const),
]);

const FORMS_OF_CHAPTER = new Set(
  'ch chap chapt chpt chp chaper chapther chaptre chpater chater capter charpter'.split(' '),
);

/** Takes a folded word. "Ch. 3" and a misspelt "Chaper 4" go on with the count of "Chapter 2". */
export function spelledOut(word: string): string {
  return FORMS_OF_CHAPTER.has(word) ? 'chapter' : word;
}

/** Takes a folded word. */
export function kindOfKeyword(word: string): LabelKind | undefined {
  return KINDS.get(word);
}

export function isCaptionWord(word: string): boolean {
  return CAPTIONS.has(word);
}
