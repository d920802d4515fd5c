const EAST_ASIAN = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const WORD = new RegExp(
  String.raw`[${EAST_ASIAN}]|(?:(?![${EAST_ASIAN}])[\p{L}\p{M}\p{N}])+`,
  'gu',
);
const INLINE_TAG = /<\/?(?:a|abbr|b|cite|code|del|em|font|i|ins|s|small|span|strong|u)\b[^>]*>/gi;
const XML_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Runs of letters and digits. A Chinese or Japanese character is a word by itself. */
export function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFC')
      .replace(/[_\u00ad]/g, '')
      .toLowerCase()
      .match(WORD) ?? []
  );
}

/** The share of the source's words that the book has, each counted as often as it occurs. */
export function shareKept(source: string[], book: string[]): number {
  const left = new Map<string, number>();
  for (const word of book) left.set(word, (left.get(word) ?? 0) + 1);
  const kept = source.filter((word) => {
    const count = left.get(word) ?? 0;
    left.set(word, count - 1);
    return count > 0;
  });
  return source.length === 0 ? 1 : kept.length / source.length;
}

/** What a reader sees of some XHTML, with the alt text of its images. */
export function textOfMarkup(markup: string): string {
  return decodeEntities(
    markup
      .replace(/<!--.*?-->|<(head|style|script)\b[^>]*(?<!\/)>.*?<\/\1>/gis, ' ')
      .replace(/<img\b[^>]*\balt="([^"]*)"[^>]*>/gi, ' $1 ')
      .replace(/<a\b[^>]*noteref[^>]*>/g, ' ')
      .replace(INLINE_TAG, '')
      .replace(/<[^>]*>/g, ' '),
  );
}

export function decodeEntities(text: string): string {
  return text.replace(
    /&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi,
    (_, hex?: string, decimal?: string, name?: string) =>
      name
        ? (XML_ENTITIES[name] ?? ' ')
        : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
  );
}
