/** Ten or thirteen digits, however they are grouped, perhaps after their label. */
const ISBN =
  /(?:\b(?:urn:)?isbn(?:-1[03])?:? ?|(?<![\p{L}\p{N}]))((?:9[ \p{Pd}]?7[ \p{Pd}]?[89][ \p{Pd}]?)?(?:\d[ \p{Pd}]?){9}[\dx])(?![\p{L}\p{N}])/giu;

/** Writes each valid ISBN as the digits of its ISBN-13, so that all its spellings are one word. */
export function withPlainIsbns(text: string): string {
  return text.replace(ISBN, (match, number: string) => {
    const plain = isbn13Of(number.replace(/[^\dx]/gi, ''));
    return plain ? ` ${plain} ` : match;
  });
}

function isbn13Of(digits: string): string | undefined {
  if (digits.length === 13) return completed(digits.slice(0, 12)) === digits ? digits : undefined;
  const isValid = weightedSum(digits, (at) => 10 - at) % 11 === 0;
  return isValid ? completed(`978${digits.slice(0, 9)}`) : undefined;
}

function completed(twelveDigits: string): string {
  const sum = weightedSum(twelveDigits, (at) => (at % 2 ? 3 : 1));
  return `${twelveDigits}${(10 - (sum % 10)) % 10}`;
}

function weightedSum(digits: string, weightAt: (position: number) => number): number {
  const values = [...digits].map((digit) => (/x/i.test(digit) ? 10 : Number(digit)));
  return values.reduce((sum, value, at) => sum + value * weightAt(at), 0);
}
