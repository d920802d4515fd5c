/* eslint-disable @typescript-eslint/no-require-imports */
type Form = 'toCardinal' | 'toOrdinal';
type Speller = Record<Form, (value: number) => string>;

const spellers = new Map<string, Speller | undefined>();

/** A number in words; in digits for a language whose words are not known. */
export function spellNumber(value: number, form: Form, language: string): string {
  if (!spellers.has(language)) spellers.set(language, loadSpeller(language));
  return spellers.get(language)?.[form](value) ?? String(value);
}

/** The library has a file for each locale, such as `de-DE` and `sr-Latn-RS`. */
function loadSpeller(tag: string): Speller | undefined {
  for (const locale of localesFor(tag)) {
    try {
      return require(`n2words/${locale}`) as Speller;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}

function localesFor(tag: string): string[] {
  // Word spells English without "and" in every country, and the library has one Portuguese.
  if (/^en\b/i.test(tag)) return ['en-US'];
  if (/^pt\b/i.test(tag)) return ['pt-PT'];
  try {
    const { language, script, region } = new Intl.Locale(tag).maximize();
    const home = new Intl.Locale(language).maximize().region;
    return [
      `${language}-${region}`,
      `${language}-${script}-${region}`,
      `${language}-${home}`,
      ...(language === 'ar' ? ['ar-SA'] : []),
    ];
  } catch {
    return [];
  }
}
