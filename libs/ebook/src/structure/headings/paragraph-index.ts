import { isClosed } from '../paragraphs/line-kinds';
import type { ParagraphEvidence } from './evidence';
import { parseLabel, type Label } from '../../support/language/labels/parse-label';
import { shareOf } from '../../support/statistics';
import { endsClause, endsSentence, isCapitals } from '../../support/typography';

export const LONGEST_TITLE = 100;
const WIDEST_SPACE = 3;
const VERSE_SAMPLE = 300;
const GAP_SAMPLE = 1000;
const CAPITAL_PROSE_SHARE = 0.05;
const ILLUSTRATION = /^\[(?:illustration|picture|image|decoration)/i;

/** The measures of a whole manuscript, against which one paragraph stands out or does not. */
export class ParagraphIndex {
  readonly count: number;
  /** The blank lines between two ordinary paragraphs. */
  readonly usualGap: number;
  /** Most of the text is short lines, and many of them stop in mid-sentence. */
  readonly isVerse: boolean;
  readonly labels = new Map<number, Label>();
  private capitalProse?: boolean;
  private readonly offsets: number[] = [0];

  constructor(readonly paragraphs: ParagraphEvidence[]) {
    this.count = paragraphs.length;
    paragraphs.forEach(({ text }, index) => {
      this.offsets.push(this.offsets[index] + text.length + 1);
      const label = parseLabel(text);
      if (label) this.labels.set(index, label);
    });
    this.usualGap = usualGapOf(paragraphs);
    this.isVerse = isMostlyVerse(paragraphs);
  }

  /** Empty beyond either end. */
  text(index: number): string {
    return this.paragraphs[index]?.text ?? '';
  }

  /** The characters from one paragraph up to, and without, another. */
  length(from = 0, to = this.count): number {
    return this.offsets[Math.min(to, this.count)] - this.offsets[Math.min(from, this.count)];
  }

  gap(index: number): number {
    return this.paragraphs[index]?.blankBefore ?? 0;
  }

  /** How much more room than usual is above a paragraph, or above the illustration over it. */
  space(index: number): number {
    if (this.paragraphs[index]?.pageBreakBefore) return WIDEST_SPACE;
    const gap = Math.max(
      this.gap(index),
      this.isIllustration(index - 1) || this.isUnderCaption(index) ? this.gap(index - 1) : 0,
    );
    return Math.max(0, Math.min(WIDEST_SPACE, gap - this.usualGap));
  }

  /** A line in the midst of others, in a manuscript that leaves room between paragraphs. */
  isCrowded(index: number): boolean {
    if (index === 0 || this.usualGap === 0 || this.gap(index) > 0 || this.text(index) === '')
      return false;
    const { bold, fontScale = 1 } = this.paragraphs[index] ?? {};
    if ((bold || fontScale > 1.1) && this.text(index - 1).length > LONGEST_TITLE) return false;
    return this.space(index) === 0 && this.text(index - 1) !== '' && !this.isUnderCaption(index);
  }

  /** A line with room under it, and straight over it a sentence that is closed while its own is not. */
  followsWithoutGap(index: number): boolean {
    return (
      this.gap(index + 1) > 0 &&
      endsSentence(this.text(index - 1)) &&
      !endsSentence(this.text(index))
    );
  }

  /** A line in capitals between a short line that has room above it and a paragraph of prose. */
  private isUnderCaption(index: number): boolean {
    const above = this.text(index - 1);
    const isCaption =
      above.length <= LONGEST_TITLE &&
      !isCapitals(above) &&
      !endsClause(above) &&
      !this.labels.has(index - 1);
    return (
      isCaption &&
      this.gap(index - 1) >= Math.max(1, this.usualGap) &&
      isCapitals(this.text(index)) &&
      this.text(index + 1).length > LONGEST_TITLE
    );
  }

  /** The first line counts too, in a manuscript that has page breaks. */
  startsPage(index: number): boolean {
    if (index > 0) return this.paragraphs[index]?.pageBreakBefore === true;
    return this.paragraphs.some(({ pageBreakBefore }) => pageBreakBefore);
  }

  /** Whole paragraphs are in capitals, as a script's action may be, so capitals alone make no heading. */
  hasProseInCapitals(): boolean {
    this.capitalProse ??=
      this.paragraphs.filter(
        ({ text }) =>
          text.length > LONGEST_TITLE &&
          text.endsWith('.') &&
          isCapitals(text.slice(0, LONGEST_TITLE)),
      ).length > Math.max(3, this.count * CAPITAL_PROSE_SHARE);
    return this.capitalProse;
  }

  isIllustration(index: number): boolean {
    return ILLUSTRATION.test(this.text(index));
  }
}

function usualGapOf(paragraphs: ParagraphEvidence[]): number {
  const counts = new Map<number, number>();
  let total = 0;
  const step = Math.ceil(paragraphs.length / GAP_SAMPLE) | 1;
  for (let index = 1; index < paragraphs.length; index += step) {
    const { text, blankBefore = 0 } = paragraphs[index];
    const isText = text.length > LONGEST_TITLE || endsSentence(text) || endsClause(text);
    if (!isText || !endsSentence(paragraphs[index - 1].text)) continue;
    counts.set(blankBefore, (counts.get(blankBefore) ?? 0) + 1);
    total += 1;
  }
  // Free verse may have no sentence end at all, so there the gaps between stanzas are counted.
  if (total === 0) return shareOf(paragraphs, ({ blankBefore }) => blankBefore) > 0.1 ? 1 : 0;
  // Lines of verse outnumber stanzas, yet the gap between stanzas is the usual one.
  if ((counts.get(0) ?? 0) > total * 0.75) return 0;
  counts.delete(0);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0][0];
}

export function isMostlyVerse(paragraphs: ParagraphEvidence[]): boolean {
  const step = Math.ceil(paragraphs.length / VERSE_SAMPLE) | 1;
  const lines = paragraphs
    .filter((_, at) => at % step === 0)
    .flatMap(({ text }) => (text === '' ? [] : text.split('\n')));
  const short = lines.filter(({ length }) => length <= LONGEST_TITLE);
  const lengthOf = (texts: string[]): number => texts.reduce((sum, { length }) => sum + length, 0);
  return (
    lengthOf(short) > lengthOf(lines) * 0.6 && shareOf(short, (line) => !isClosed(line)) > 0.35
  );
}
