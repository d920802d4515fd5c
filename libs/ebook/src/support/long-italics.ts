const MOST_PARAGRAPHS = 12;
const OPENS = /^([*_])[\p{L}"“‘'«][^*_]*$/u;
const CLOSES = /^[^*_]*[\p{L}.!?…"”’'»—][*_]$/u;

/**
 * A letter or a dream may be marked once at its start and once at its end, some paragraphs later.
 * Gives each of them its own marks, by its index. Undefined is something that italics cannot cross.
 */
export function longItalics(paragraphs: (string | undefined)[]): Map<number, string> {
  const marked = new Map<number, string>();
  const opens = (text = ''): boolean => (text[0] === '*' || text[0] === '_') && OPENS.test(text);
  paragraphs.forEach((first, start) => {
    if (first === undefined || !opens(first)) return;
    const mark = first[0];
    const rest = paragraphs.slice(start + 1, start + MOST_PARAGRAPHS);
    const count = rest.findIndex((text) => text === undefined || /[*_]|^\P{L}*$/u.test(text));
    const last = rest[count] ?? '';
    // A star at the end of one paragraph and at the start of the next is a footnote.
    if (!last.endsWith(mark) || !CLOSES.test(last) || opens(paragraphs[start + count + 2])) return;
    [first.slice(1), ...rest.slice(0, count), last.slice(0, -1)].forEach((text, at) =>
      marked.set(start + at, `_${text}_`),
    );
  });
  return marked;
}
