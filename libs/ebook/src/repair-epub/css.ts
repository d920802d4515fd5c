const REFERENCE = /url\(\s*["']?([^"'()]+?)["']?\s?\)|@import\s+["']([^"']+)["']/g;
const COMMENT = /\/\*[^]*?(\*\/|$)/g;
const FONT_FACE = /@font-face\s*\{[^{}]*\}/g;
const FONT_SOURCE = /url\([^()]*\)\s*(format\([^()]*\)\s*)?,?/g;
/** A declaration, or a statement such as `@import`. */
const STATEMENT = /(?<=^|[;{}])[^;{}(]*(?:\([^()]*\)[^;{}(]*){0,100};?/g;

/** The stylesheet without what refers to missing files, or undefined if nothing does. */
export function withoutMissingFiles(
  stylesheet: string,
  exists: (href: string) => boolean,
): string | undefined {
  const isSound = (css: string): boolean =>
    [...css.matchAll(REFERENCE)].filter(([, url, imported]) => !exists(url ?? imported)).length ===
    0;
  const ifSound = (css: string): string => (isSound(css) ? css : '');
  const mendFontFace = (rule: string): string => {
    const rest = rule.replace(FONT_SOURCE, ifSound);
    if (!/(url|local)\(/.test(rest)) return '';
    return rest.replace(/,\s*(?=[;}])/g, '').replace(/src\s*:\s*(;|(?=\}))/g, '');
  };
  const css = stylesheet.replace(COMMENT, '');
  if (isSound(css)) return undefined;
  return css
    .replace(/^@charset[^;]*;/, '')
    .replace(FONT_FACE, mendFontFace)
    .replace(STATEMENT, ifSound);
}
