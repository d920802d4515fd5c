/** The ISO 15924 code of the script that a language tag states, or that is usual for it. */
export function scriptOf(language: string): string {
  try {
    return new Intl.Locale(language).maximize().script ?? 'Latn';
  } catch {
    return 'Latn';
  }
}

export function hasCapitals(language: string): boolean {
  return ['Latn', 'Cyrl', 'Grek', 'Armn'].includes(scriptOf(language));
}
