/** How a language sets its punctuation. */
export interface Conventions {
  language: string;
  /** Opening and closing marks, from the outermost quotation inwards. */
  quotes: readonly string[];
  /** English keeps double marks double and single ones single, whichever is outermost. */
  keepsKind?: boolean;
  /** What two hyphens become. */
  dash: string;
  /** What a hyphen between spaces becomes. */
  spacedDash: string;
  /** A dash may open a line of dialogue. */
  dialogueDash?: boolean;
  /** The marks that take a space before them. Where there are any, so do guillemets on their inner side. */
  spaceBefore?: string;
}

const ROMANCE = { quotes: ['«»', '“”', '‘’'], dash: '—', spacedDash: '–', dialogueDash: true };
const GERMAN = { language: 'de', dash: '–', spacedDash: '–' };

const BY_LANGUAGE = new Map<string, Conventions>([
  ['en', { language: 'en', quotes: ['“”', '‘’'], keepsKind: true, dash: '—', spacedDash: '–' }],
  ['de', { ...GERMAN, quotes: ['„“', '‚‘'] }],
  ['de-CH', { ...GERMAN, quotes: ['«»', '‹›'] }],
  ['fr', { ...ROMANCE, language: 'fr', spaceBefore: ':;!?' }],
  ['fr-CA', { ...ROMANCE, language: 'fr', spaceBefore: ':' }],
  ['es', { ...ROMANCE, language: 'es', spacedDash: '—' }],
  ['it', { ...ROMANCE, language: 'it' }],
  ['ru', { ...ROMANCE, language: 'ru', quotes: ['«»', '„“', '‚‘'], spacedDash: '—' }],
]);

/** Undefined for a language whose punctuation stays as typed. */
export function conventionsOf(tag: string): Conventions | undefined {
  const [language, region] = tag.split('-');
  return BY_LANGUAGE.get(`${language}-${region}`) ?? BY_LANGUAGE.get(language);
}
