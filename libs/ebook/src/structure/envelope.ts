import { openEnvelope } from '../read/text/gutenberg';
import type { NormalizedBlock } from '../model/source/blocks';

const LONGEST_HEADER = 60;
const LONGEST_LICENCE = 300;

/** Sets Project Gutenberg's header and licence apart from the book that they wrap. */
export function splitEnvelope(
  items: NormalizedBlock[],
): Record<'header' | 'body' | 'licence', NormalizedBlock[]> {
  const marks = (part: 'header' | 'licence') => (item: NormalizedBlock) =>
    item.kind === 'paragraph' &&
    /gutenberg/i.test(item.text) &&
    openEnvelope(item.text)[part] !== '';
  const start = items.slice(0, LONGEST_HEADER).findIndex(marks('header')) + 1;
  const tailStart = Math.max(start, items.length - LONGEST_LICENCE);
  const inTail = items.slice(tailStart).findIndex(marks('licence'));
  const end = inTail < 0 ? items.length : tailStart + inTail;
  return {
    header: items.slice(0, start),
    body: items.slice(start, end),
    licence: items.slice(end),
  };
}
