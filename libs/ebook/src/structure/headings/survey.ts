import type { ParagraphEvidence } from './evidence';
import { parseLabel, type Label } from '../../support/language/labels/parse-label';
import { endsClause, endsSentence } from '../../support/typography';

export const LONGEST_TITLE = 100;
const WIDEST_SPACE = 3;
const GAP_SAMPLE = 1000;
const ILLUSTRATION = /^\[(?:illustration|picture|image|decoration)/i;

/** The measures of a whole manuscript, against which one paragraph stands out or does not. */
export class ParagraphIndex {
  readonly count: number;
  /** The blank lines between two ordinary paragraphs. */
  readonly usualGap: number;
  readonly labels = new Map<number, Label>();
  private readonly offsets: number[] = [0];

  constructor(readonly paragraphs: ParagraphEvidence[]) {
    this.count = paragraphs.length;
    paragraphs.forEach(({ text }, index) => {
      this.offsets.push(this.offsets[index] + text.length + 1);
      const label = parseLabel(text);
      if (label) this.labels.set(index, label);
    });
    this.usualGap = usualGapOf(paragraphs);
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
    const gap = Math.max(this.gap(index), this.isIllustration(index - 1) ? this.gap(index - 1) : 0);
    return Math.max(0, Math.min(WIDEST_SPACE, gap - this.usualGap));
  }

  /** A line in the midst of others, in a manuscript that leaves room between paragraphs. */
  isCrowded(index: number): boolean {
    return index > 0 && this.usualGap > 0 && this.gap(index) === 0 && this.space(index) === 0;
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
  if (total === 0) return paragraphs.slice(1).every(({ blankBefore }) => blankBefore) ? 1 : 0;
  // Lines of verse outnumber stanzas, yet the gap between stanzas is the usual one.
  if ((counts.get(0) ?? 0) > total * 0.75) return 0;
  counts.delete(0);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0][0];
}
