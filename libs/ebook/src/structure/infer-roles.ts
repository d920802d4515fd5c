import { append, hasRole, type Passage, type NormalizedBlock } from '../model/source/blocks';
import type { BodyFormatting } from './norms';
import { sharedStyles, STYLE } from '../model/source/runs';

const QUOTE_INDENT = 2;
const SHORT_LINE = 70;
const FEWEST_VERSE_LINES = 3;
const SENTENCE_END = /[.!?…:。！？」』][\s"'”’»«“)]{0,3}$|[—–-]["”’]$/;
const RARE_BLANKS = 0.15;
const FEWEST_PARAGRAPHS = 10;

/** Finds the verse, quotations and scene breaks that were typed rather than styled. */
export function roleGuesser(
  book: NormalizedBlock[],
  norms: BodyFormatting,
): (section: NormalizedBlock[]) => NormalizedBlock[] {
  const blanksPartScenes = blanksAreRare(book);
  return (section) => {
    markVerse(section);
    markQuotations(section, norms);
    return blanksPartScenes ? withSceneBreaks(section) : section;
  };
}

/** A heading set under a picture, in italics or in the picture's own words, is its caption. */
export function markCaptions(items: NormalizedBlock[]): void {
  items.forEach((item, index) => {
    const above = items[index - 1];
    if (!hasRole(item, 'heading') || (item.level ?? 1) < 3) return;
    if (!hasRole(above, 'body') || !above.illustration) return;
    const italic = sharedStyles(item.runs) & STYLE.emphasis;
    if (italic || above.text === item.text) (item as Passage).role = 'caption';
  });
}

function isPlain(item: NormalizedBlock | undefined): item is Passage {
  return hasRole(item, 'body') && !item.listItem && !item.illustration && !isAligned(item);
}

function isAligned({ align }: Passage): boolean {
  return align === 'center' || align === 'right';
}

/** A row of short paragraphs, of which most stop in the middle of a sentence. */
function markVerse(items: NormalizedBlock[]): void {
  let lines: Passage[] = [];
  const close = (): void => {
    const ended = lines.filter((line) => SENTENCE_END.test(line.text)).length;
    if (lines.length >= FEWEST_VERSE_LINES && ended * 2 <= lines.length) {
      for (const line of lines) line.role = 'verse';
    }
    lines = [];
  };
  for (const item of items) {
    const line = isPlain(item) && item.text.length <= SHORT_LINE && !item.text.includes('\n');
    if (!line || item.blankBefore > 0) close();
    if (line && (lines.length > 0 || !item.text.endsWith(':'))) lines.push(item);
  }
  close();
}

function markQuotations(items: NormalizedBlock[], norms: BodyFormatting): void {
  let inList = false;
  for (const item of items) {
    const indented = isPlain(item) && (item.indent ?? 0) - norms.indent >= QUOTE_INDENT;
    if (indented && !inList) item.role = 'quote';
    inList = (indented && inList) || (item.kind === 'paragraph' && item.listItem !== undefined);
  }
}

/** An empty line parts scenes, unless the author leaves one after most paragraphs. */
function blanksAreRare(items: NormalizedBlock[]): boolean {
  const prose = items.filter(
    (item, index): item is Passage => isSentence(item) && isSentence(items[index - 1]),
  );
  const spaced = prose.filter((passage) => passage.blankBefore > 0).length;
  return prose.length >= FEWEST_PARAGRAPHS && spaced <= prose.length * RARE_BLANKS;
}

function withSceneBreaks(items: NormalizedBlock[]): NormalizedBlock[] {
  const parted: NormalizedBlock[] = [];
  items.forEach((item, index) => {
    const gap = isSentence(item) && item.blankBefore > 0 && isSentence(items[index - 1]);
    append(parted, gap ? [{ ...item, runs: [], text: '', role: 'sceneBreak' }, item] : [item]);
  });
  return parted;
}

function isSentence(item: NormalizedBlock | undefined): item is Passage {
  if (!isPlain(item) || item.text.includes('\n') || item.text.endsWith(':')) return false;
  return SENTENCE_END.test(item.text.slice(-5));
}
