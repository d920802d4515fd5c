/** The digits of an ISBN-10 or ISBN-13, or undefined when its form or check digit is wrong. */
export function normalizeIsbn(value: string): string | undefined {
  const isbn = hyphenated(value).replaceAll('-', '');
  if (/^\d{9}[\dX]$/.test(isbn) && weightedSum(isbn, (at) => 10 - at) % 11 === 0) return isbn;
  if (/^97[89]\d{10}$/.test(isbn) && weightedSum(isbn, (at) => (at % 2 ? 3 : 1)) % 10 === 0) {
    return isbn;
  }
  return undefined;
}

function weightedSum(digits: string, weight: (position: number) => number): number {
  return [...digits].reduce(
    (sum, digit, at) => sum + (digit === 'X' ? 10 : +digit) * weight(at),
    0,
  );
}

/** A valid ISBN with the hyphens that its owner gave it, which no check digit can restore. */
export function isbnAsTyped(value: string): string | undefined {
  return normalizeIsbn(value) && hyphenated(value);
}

function hyphenated(value: string): string {
  return value
    .toUpperCase()
    .replace(/^\s*(URN:)?ISBN(-1[03])?:?/, '')
    .split(/[\s\p{Pd}]/u)
    .filter(Boolean)
    .join('-');
}
