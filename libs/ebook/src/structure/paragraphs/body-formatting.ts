import { type SourceBlock, USUAL_POINTS } from '../../model/source/blocks';
import { MONOSPACE, sharedStyles, STYLE, textOfRuns } from '../../model/source/runs';
import { hasMarks } from '../../support/inline-marks';
import { shareOf } from '../../support/statistics';
import { endsSentence } from '../../support/typography';

/** How most of the text is set. Formatting means something only where it departs from this. */
export interface BodyFormatting {
  monospace: boolean;
  /** A typewriter face sets some of the prose apart, as a second voice or a letter, and is no listing. */
  monospaceVoice: boolean;
  /** The prose itself is in a word processor's style for listings, as pasted text may be. */
  codeStyle: boolean;
  /** Stress is typed as `*so*` or `_so_`, as in Markdown that was pasted into a word processor. */
  typedMarks: boolean;
  bold: boolean;
  centered: boolean;
  indent: number;
  /** In points. */
  size: number;
}

const SAMPLE = 1000;
const COMMENT = /^(?:[#;%*]|\/[/*]|--|""")/;
/** A manuscript in a typewriter face has hardly a sentence in any other. */
const PROSE_WEIGHT = 4;
const LONGEST_CODE_LINE = 100;
const SIGN_OF_CODE = /[{}=;<>_\\$#|[\]]|\w\(/;
const FEWEST_TYPED_LINES = 30;
/** In characters. No listing or screen has sentences this long. */
const LONG_PARAGRAPH = 200;
const FEWEST_LONG_PARAGRAPHS = 3;
const TYPED_STRESS = /(?:^|[ “"])(\*\*?|_)\p{L}[^*_]{1,200}(?<! )\1(?![\w*])/u;
const FEWEST_WITH_MARKS = 3;

export function measureBodyFormatting(blocks: SourceBlock[]): BodyFormatting {
  const [monospace, bold, centered] = [new Tally(false), new Tally(false), new Tally(false)];
  const codeStyle = new Tally(false);
  const indent = new Tally(0);
  const size = new Tally(USUAL_POINTS);
  const typedLines: string[] = [];
  let marked = 0;
  const step = Math.ceil(blocks.length / SAMPLE) | 1;
  for (let at = 0; at < blocks.length; at += step) {
    const block = blocks[at];
    if (block.kind !== 'paragraph' || block.listItem) continue;
    const isCode = block.role === 'code' && block.styleName !== undefined;
    if (block.role !== 'body' && !isCode) continue;
    const text = textOfRuns(block.runs).trim();
    const styles = sharedStyles(block.runs);
    // Listings may outweigh the prose round them, so only sentences tell what the prose is set in.
    const isTyped = isCode || (styles & MONOSPACE) !== 0;
    if (endsSentence(text) && !COMMENT.test(text)) {
      const weight = text.length * (isTyped ? 1 : PROSE_WEIGHT);
      monospace.add(isTyped, weight);
      codeStyle.add(isCode && text.length > LONGEST_CODE_LINE, weight);
    }
    if (isCode) continue;
    if (isTyped) typedLines.push(text);
    else if (hasMarks(text) && TYPED_STRESS.test(text)) marked++;
    bold.add((styles & STYLE.strong) !== 0, text.length);
    centered.add(block.align === 'center', text.length);
    indent.add(block.indent ?? 0, text.length);
    for (const run of block.runs) {
      if (typeof run.atom === 'string') size.add(run.size ?? USUAL_POINTS, run.atom.length);
    }
  }
  return {
    monospace: monospace.leader || isTypewritten(typedLines, blocks.length / step),
    monospaceVoice: areProse(typedLines),
    codeStyle: codeStyle.leader,
    typedMarks: marked >= FEWEST_WITH_MARKS,
    bold: bold.leader,
    centered: centered.leader,
    indent: indent.leader,
    size: size.leader,
  };
}

/** A good part of the text is in a typewriter face, and none of it reads as a program. */
function isTypewritten(lines: string[], sampled: number): boolean {
  return lines.length >= Math.max(FEWEST_TYPED_LINES, sampled / 10) && haveNoCode(lines);
}

function areProse(lines: string[]): boolean {
  const long = lines.filter((line) => line.length > LONG_PARAGRAPH && endsSentence(line));
  return long.length >= FEWEST_LONG_PARAGRAPHS && haveNoCode(lines);
}

function haveNoCode(lines: string[]): boolean {
  return shareOf(lines, (line) => SIGN_OF_CODE.test(line)) < 0.05;
}

/** Finds the value with the most weight. */
export class Tally<T> {
  private readonly weights = new Map<T, number>();
  private most = 0;

  constructor(public leader: T) {}

  add(value: T, weight = 1): void {
    const total = (this.weights.get(value) ?? 0) + weight;
    this.weights.set(value, total);
    if (total <= this.most) return;
    this.most = total;
    this.leader = value;
  }
}
