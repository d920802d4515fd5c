import { endsSentence } from '../../support/typography';
import type { Wrapping } from '../../support/wrapping/measure-wrapping';

const SHORTEST_SHARE = 0.72;
const LONGEST_SHARE = 1.2;
const LONGEST_STRETCH = 50_000;

/** A letter or a quotation mark: no indent, digit, bullet or rule. */
const START = `[A-Za-z"'“‘„«»¿¡À-ԯ]`;
/** Not white space, a hyphen or East Asian, each of which joins lines in its own way. */
const END = '[!-,.-~¡-ԯ—-…]';
const LAST_LINE = `${START}[^\\n]*${END}$`;
const RUNS_ON = /\n[a-zß-ÿά-ώа-џ]/;
const MAY_BE_HEADING = /^(?:\S{1,20} [\dIVXL]+\b|[^a-zß-ÿά-ώа-џ\n]{12})/;

/**
 * Gives the text of a stretch between blank lines that is plainly one paragraph: flush left, and
 * one line or several full ones. Most of a novel is, and this spares it the weighing of each line.
 */
export function plainParagraphReader(
  wrapping: Wrapping | undefined,
): (stretch: string) => string | undefined {
  const oneLine = new RegExp(`^${LAST_LINE}`);
  const fullLines = wrapping?.paragraphMark === 'blank' ? fullLinesOf(wrapping.width) : undefined;
  return (stretch) => {
    if (stretch.length > LONGEST_STRETCH) return undefined;
    if (!stretch.includes('\n')) return oneLine.test(stretch) ? stretch : undefined;
    const isProse =
      fullLines?.test(stretch) &&
      RUNS_ON.test(stretch) &&
      endsSentence(stretch) &&
      !MAY_BE_HEADING.test(stretch);

    return isProse ? stretch.replace(/\n/g, ' ') : undefined;
  };
}

function fullLinesOf(width: number): RegExp {
  const [shortest, longest] = [SHORTEST_SHARE, LONGEST_SHARE].map((share) =>
    Math.round(width * share),
  );
  return new RegExp(`^(?:${START}[^\\n]{${shortest},${longest}}(?<=${END})\\n)+${LAST_LINE}`);
}
