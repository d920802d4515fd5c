const LONGEST_VALUE = 64;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const NOT_A_LANGUAGE = new Set(['und', 'zxx']);

/** Names that ICU lacks, and the commonest name of all, which is not worth loading ICU for. */
const OTHER_NAMES: Record<string, string> = {
  english: 'en',
  'american english': 'en-US',
  'british english': 'en-GB',
  'brazilian portuguese': 'pt-BR',
  'simplified chinese': 'zh-Hans',
  'traditional chinese': 'zh-Hant',
  'chinese (simplified)': 'zh-Hans',
  'chinese (traditional)': 'zh-Hant',
  简体中文: 'zh-Hans',
  繁體中文: 'zh-Hant',
  mandarin: 'zh',
  cantonese: 'yue',
  castellano: 'es',
  farsi: 'fa',
  bengali: 'bn',
  tagalog: 'fil',
  filipino: 'fil',
  'ancient greek': 'grc',
  'old english': 'ang',
};

let englishNames: Intl.DisplayNames | undefined;
let tagsByName: Map<string, string> | undefined;

/** A canonical BCP 47 tag for a tag, a locale or a language's English or own name. */
export function normalizeLanguage(value: string): string | undefined {
  const trimmed = value.trim();
  if (trimmed === '' || trimmed.length > LONGEST_VALUE) return undefined;
  const name = fold(trimmed);
  if (Object.hasOwn(OTHER_NAMES, name)) return OTHER_NAMES[name];
  return fromTag(trimmed) ?? fromName(name);
}

function fromTag(value: string): string | undefined {
  try {
    const locale = new Intl.Locale(value.replace(/\.utf-?8$/i, '').replaceAll('_', '-'));
    const known = !NOT_A_LANGUAGE.has(locale.language) && englishName(locale.language);
    return known ? locale.baseName : undefined;
  } catch {
    return undefined;
  }
}

function fromName(name: string): string | undefined {
  tagsByName ??= listNames();
  return tagsByName.get(name) ?? tagsByName.get(name.replace(/ ?\(.*\)$/, ''));
}

function listNames(): Map<string, string> {
  const names = new Map<string, string>();
  for (const code of LETTERS.flatMap((first) => LETTERS.map((second) => first + second))) {
    const name = englishName(code);
    if (!name) continue;
    const tag = new Intl.Locale(code).baseName;
    const ownName = new Intl.DisplayNames([tag, 'en'], { type: 'language' }).of(tag) ?? name;
    names.set(fold(name), tag).set(fold(ownName), tag);
  }

  return names;
}

function englishName(code: string): string | undefined {
  englishNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return englishNames.of(code);
}

function fold(name: string): string {
  return name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
