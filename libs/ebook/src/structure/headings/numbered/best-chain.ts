import type { Label } from '../../../support/language/labels/parse-label';
import { shareOf } from '../../../support/statistics';
import { LONGEST_TITLE, type ParagraphIndex } from '../paragraph-index';
import { endsClause, endsSentence, isCapitals } from '../../../support/typography';

export interface Member extends Label {
  index: number;
}

interface Link {
  member: Member;
  score: number;
  previous?: Link;
}

const COST = {
  skippedNumber: 0.45,
  leap: 0.9,
  lateStart: 1.5,
  restart: 2.5,
  restartUnderHeading: 0.4,
};
const MOST_SKIPPED = 3;

/** The members that count up best, allowing for missing numbers and for fresh starts. */
export function bestChain(book: ParagraphIndex, members: Member[]): Member[] {
  const bestByNumber = new Map<number, Link>();
  let best: Link | undefined;
  for (const member of members) {
    const { number, index } = member;
    if (number === undefined) continue;
    const link: Link = { member, score: number <= 1 ? 0 : -COST.lateStart };
    const consider = (previous: Link | undefined, cost: number): void => {
      if (previous && previous.score - cost > link.score)
        Object.assign(link, { previous, score: previous.score - cost });
    };
    for (let skipped = 0; skipped <= MOST_SKIPPED; skipped++) {
      consider(bestByNumber.get(number - 1 - skipped), skipped * COST.skippedNumber);
    }
    // A diary goes from "Day 5" to "Day 40".
    if (member.kind === 'word' && best?.previous && number > (best.member.number ?? Infinity))
      consider(best, COST.leap);
    if (number <= 1)
      consider(
        best,
        followsHeading(book, index, member.series) ? COST.restartUnderHeading : COST.restart,
      );
    link.score += (member.doubtful ? 0.5 : 1) + book.space(index) / 10;
    if (link.score >= (bestByNumber.get(number)?.score ?? -Infinity))
      bestByNumber.set(number, link);
    if (link.score > (best?.score ?? 0)) best = link;
  }
  const chain: Member[] = [];
  for (let link = best; link; link = link.previous) chain.push(link.member);
  return chain;
}

/** Where chapters and their sections are numbered alike, the chapters have more room above. */
export function mostSpaced(book: ParagraphIndex, members: Member[]): Member[] {
  const spaced = members.filter(
    ({ index, number }) =>
      book.space(index) >= 2 || (number === 1 && followsHeading(book, index, members[0].series)),
  );
  const inOrder = shareOf(
    spaced.slice(1),
    ({ number }, at) => number === (spaced[at].number ?? 0) + 1,
  );
  return spaced.length > 2 && inOrder > 0.75 ? spaced : members;
}

function followsHeading(book: ParagraphIndex, index: number, ownSeries: string): boolean {
  const above = book.text(index - 1);
  if (book.labels.get(index - 1)?.series === ownSeries) return false;
  return (
    above.length < LONGEST_TITLE &&
    !endsClause(above) &&
    (!endsSentence(above) || isCapitals(above) || book.labels.has(index - 1))
  );
}
