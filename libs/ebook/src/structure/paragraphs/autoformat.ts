import { STYLE, textRun } from '../../model/source/runs';
import { shareOf } from '../../support/statistics';
import { endsSentence } from '../../support/typography';
import { isPassage, isPlain, type NormalizedBlock, type Passage } from './passage';

const FEWEST_SPEECHES = 10;
const FEWEST_EXCHANGES = 3;
/** It asks, exclaims, trails off, or goes on to say who speaks. */
const LIVELY = /[?!…]|\.{3}|[,.] ?[-–—] ?\p{Ll}/u;
const REST_OF_A_MARK = /^\*(?: ?\*)+$/;

/**
 * A word processor makes a bullet of the star or the dash that opens a paragraph. This gives back
 * the scene breaks and the speeches that were typed so.
 */
export function undoAutomaticBullets(items: NormalizedBlock[]): void {
  const speeches: Passage[] = [];
  const openings: NormalizedBlock[] = [];
  items.forEach((item, at) => {
    if (!isPassage(item) || item.listItem?.marker !== 'bullet' || item.role !== 'body') return;
    if (REST_OF_A_MARK.test(item.text)) {
      Object.assign(item, { role: 'sceneBreak', listItem: undefined });
      return;
    }
    speeches.push(item);
    if (isPlain(items[at - 1])) openings.push(items[at - 1]);
  });
  if (!areSpeeches(speeches, openings)) return;
  for (const speech of speeches) {
    Object.assign(speech, {
      runs: [textRun('- '), ...speech.runs],
      text: `- ${speech.text}`,
      listItem: undefined,
      indent: undefined,
      firstLineIndent: undefined,
    });
  }
}

/** Unlike items, speeches are sentences, many are lively, and a colon seldom leads to them. */
function areSpeeches(lines: Passage[], openings: NormalizedBlock[]): boolean {
  if (lines.length < FEWEST_SPEECHES || openings.length < FEWEST_EXCHANGES) return false;
  const isItem = ({ listItem, runs }: Passage): boolean =>
    listItem?.depth !== 0 || ((runs[0]?.styles ?? 0) & STYLE.strong) !== 0;
  return (
    shareOf(lines, isItem) < 0.1 &&
    shareOf(lines, ({ text }) => endsSentence(text)) >= 0.85 &&
    shareOf(lines, ({ text }) => LIVELY.test(text)) >= 0.3 &&
    shareOf(lines, ({ text }) => text.endsWith('?')) <= 0.6 &&
    shareOf(lines, ({ text }) => /^["“«]/.test(text)) < 0.1 &&
    shareOf(openings, (above) => isPassage(above) && /[:：]$/.test(above.text)) <= 0.4
  );
}
