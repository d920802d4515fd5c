/** The key under which the words that the service adds to a book are listed for a language. */
export function vocabularyOf(language: string): string {
  if (/^zh-(Hant|TW|HK|MO)/.test(language)) return 'zh-Hant';
  return language.split('-')[0].replace(/^n[bn]$/, 'no');
}
