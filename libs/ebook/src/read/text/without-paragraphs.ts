/**
 * The text less the lines of some of its paragraphs. Reading keeps every letter and digit in
 * order, so counting them finds the lines from which each paragraph came.
 */
export function withoutParagraphs(
  text: string,
  paragraphs: { text: string; isOmitted: boolean }[],
): string {
  const worded = paragraphs
    .map((paragraph) => ({ ...paragraph, letters: countLetters(paragraph.text) }))
    .filter(({ letters }) => letters > 0);
  let next = 0;
  let lettersLeft = 0;
  let isOmitting = false;
  let followsBlank = true;
  const lines = text.split('\n').filter((line) => {
    const letters = countLetters(line);
    // The blank lines on one side of the cut are enough.
    if (letters === 0 && line.trim() === '' && isOmitting && followsBlank) return false;
    if (letters > 0) isOmitting = lettersLeft > 0 && isOmitting;
    for (lettersLeft -= letters; lettersLeft < 0 && next < worded.length; next++) {
      lettersLeft += worded[next].letters;
      isOmitting ||= worded[next].isOmitted;
    }
    if (letters > 0 && isOmitting) return false;
    followsBlank = line.trim() === '';
    return true;
  });
  return lines.join('\n');
}

function countLetters(text: string): number {
  return text.replace(/[^\p{L}\p{N}]+/gu, '').length;
}
