import { USUAL_POINTS } from '../../model/source/blocks';
import { hasWords, sharedStyles, splitLines, STYLE, textOfRuns } from '../../model/source/runs';
import { authorOfByline } from '../../support/language/labels/bylines';
import { matterOf } from '../../support/language/labels/matter';
import { parseLabel } from '../../support/language/labels/parse-label';
import { collapseSpace, endsSentence, withoutOrnaments } from '../../support/typography';
import type { BodyFormatting } from '../paragraphs/body-formatting';
import { isPassage, type NormalizedBlock, type Passage, passagesIn } from '../paragraphs/passage';
import { isCopyrightLine } from './copyright';

/** One printed line of a manuscript's opening. */
export interface TitleLine {
  text: string;
  passage: Passage;
  /** Of the block that holds it, among the manuscript's blocks. */
  index: number;
  /** Counted from 0, by page breaks. */
  page: number;
  /** Its type size over the body text's. */
  scale: number;
  bold: boolean;
  centered: boolean;
  /** An empty line or a rule stands above it. */
  isSetApart: boolean;
}

export const LONGEST_TITLE_LINE = 200;
const MOST_LINES = 60;
const MOST_LINES_IN_A_BOX = 16;

/** The lines before the first paragraph of prose or the first chapter, those in boxes included. */
export function openingLines(items: NormalizedBlock[], body: BodyFormatting): TitleLine[] {
  const lines: TitleLine[] = [];
  let page = 0;
  let followsRule = false;
  for (const [index, item] of items.slice(0, MOST_LINES).entries()) {
    const passages = passagesIn([item]);
    if (!isPassage(item) && (passages.length > MOST_LINES_IN_A_BOX || passages.length === 0)) break;
    for (const passage of passages) {
      if (passage.pageBreakBefore && lines.length > 0) page++;
      followsRule ||= passage.role === 'sceneBreak';
      if (
        passage.role === 'sceneBreak' ||
        passage.text === '' ||
        /^\[(?:Illustration|Picture|Image)/i.test(passage.text)
      )
        continue;
      if (endsOpening(passage, lines)) return lines;
      splitLines(passage.runs).forEach((runs, at) => {
        const text = withoutOrnaments(collapseSpace(textOfRuns(runs)));
        if (text === '') return;
        const size = runs.reduce(
          (most, run) => (hasWords(run) ? Math.max(most, run.size ?? USUAL_POINTS) : most),
          0,
        );
        const bold = !body.bold && (sharedStyles(runs) & STYLE.strong) !== 0;
        const isSetApart = at === 0 && (passage.blankBefore > 0 || followsRule);
        lines.push({
          text,
          passage,
          index,
          page,
          scale: size / body.size,
          bold,
          centered: passage.align === 'center',
          isSetApart,
        });
      });
      followsRule = false;
    }
  }
  return lines.slice(0, MOST_LINES);
}

function endsOpening(passage: Passage, above: TitleLine[]): boolean {
  const { text, role } = passage;
  if (role === 'title' && text.length <= LONGEST_TITLE_LINE) return false;
  if (isCopyrightLine(text) || authorOfByline(text)) return false;
  if (text.split('\n').some((line) => line.length > LONGEST_TITLE_LINE)) return true;
  if (
    role === 'body' &&
    text.length > 100 &&
    endsSentence(text) &&
    !text.includes('\n') &&
    passage.align !== 'center'
  )
    return true;
  const label = parseLabel(collapseSpace(text));
  // "Book One" under a title names its place in a series, unless it is marked as a part.
  if (label?.kind === 'part')
    return role === 'heading'
      ? above.length === 0 || !/^(?:book|vol)/i.test(text)
      : above.length === 0 || passage.pageBreakBefore === true;
  if (label && label.kind !== 'word' && !label.doubtful)
    return (
      label.kind !== 'number' ||
      ((label.number ?? 0) <= 1 && (!label.title || /[.:)]$/.test(label.text)))
    );
  return matterOf(text) !== undefined && !/^copyright/i.test(text);
}
