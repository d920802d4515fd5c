import { LONGEST_HEADING, parseLabel } from '../../support/language/labels/parse-label';
import { comparable, endsSentence, isCapitals, startsSpeech } from '../../support/typography';
import { isPassage, type NormalizedBlock, type Passage } from '../paragraphs/passage';

const LONGEST_TITLE = 100;
const LONGEST_NOTE = 60;

/**
 * A downloader prints a chapter's heading, and then the page that begins with it. The second
 * printing may lack the title, and a line with the date of posting may stand between the two.
 */
export function hideDoubledHeadings(items: NormalizedBlock[]): void {
  items.forEach((first, index) => {
    if (!mayHead(first) || first.leftOut) return;
    const [next, afterNext] = [items[index + 1], items[index + 2]];
    if (mayHead(next) && repeats(first, next, afterNext)) hideLesser(first, next);
    else if (
      isPassage(next) &&
      next.text.length <= LONGEST_NOTE &&
      mayHead(afterNext) &&
      afterNext.text === first.text
    ) {
      if (
        parseLabel(first.text)?.kind === 'chapter' &&
        !parseLabel(next.text) &&
        !endsSentence(next.text)
      )
        hideLesser(first, afterNext);
    }
  });
}

function mayHead(item: NormalizedBlock | undefined): item is Passage {
  if (!isPassage(item) || item.text === '' || item.text.length > LONGEST_HEADING) return false;
  return (
    item.role === 'heading' ||
    (item.role === 'body' && (item.text.length <= LONGEST_TITLE || !endsSentence(item.text)))
  );
}

function repeats(first: Passage, second: Passage, below: NormalizedBlock | undefined): boolean {
  const startAlike = first.text.slice(0, 2).toLowerCase() === second.text.slice(0, 2).toLowerCase();
  if (first.role !== 'heading' && (!startAlike || startsSpeech(first.text))) return false;
  const label = parseLabel(first.text);
  const again = label?.kind === 'chapter' ? parseLabel(second.text) : undefined;
  if (label && label.series === again?.series && label.number === again.number) {
    const [title, other] = [titleOf(first), titleOf(second)];
    return !title || !other || comparable(title) === comparable(other);
  }
  const name = comparable(second.text);
  if (name === '' || (name !== comparable(first.text) && name !== comparable(label?.title ?? '')))
    return false;
  if (first.role === 'heading' && second.role === 'heading') return first.level === second.level;
  // A poem's title is often its first line too, so prose must follow.
  const standsOut = first.role === 'heading' || label !== undefined || isCapitals(first.text);
  return (
    standsOut && !endsSentence(second.text) && isPassage(below) && below.text.length > LONGEST_TITLE
  );
}

/** A tool that knows no title repeats the number: "Chapter 4: Chapter 4". */
function titleOf({ text }: Passage): string | undefined {
  const { title, series, number } = parseLabel(text) ?? {};
  const inner = title ? parseLabel(title) : undefined;
  return inner && inner.series === series && inner.number === number ? inner.title : title;
}

function hideLesser(first: Passage, second: Passage): void {
  const isMarked = (line: Passage): boolean => line.role === 'heading';
  const addsTitle = !titleOf(first) && !!titleOf(second);
  if (addsTitle && isMarked(first)) Object.assign(second, { role: first.role, level: first.level });
  (addsTitle || (isMarked(second) && !isMarked(first)) ? first : second).leftOut = 'repeated';
}
