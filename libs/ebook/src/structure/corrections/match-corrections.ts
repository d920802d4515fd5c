import { countWords } from '../../model/count-words';
import { type Correction, OUTLINE_ROLES, type OutlineRole } from '../../model/outline';
import type { Passage } from '../paragraphs/passage';
import type { PlacedWarnings } from '../placed-warnings';
import type { ParagraphFinder } from './paragraph-finder';

/** The author's word on the heading at a paragraph. With no role, there is to be none. */
export interface HeadingCorrection {
  role?: OutlineRole;
  title?: string;
  /** The last paragraph of a heading that takes up several. */
  last?: Passage;
}

export interface MatchedCorrections {
  headings: Map<Passage, HeadingCorrection>;
  /** What each paragraph is to be, where that is no heading. */
  forms: Map<Passage, NonNullable<Passage['form']> | 'omit'>;
}

interface Match {
  correction: Correction;
  first: number;
  last: number;
}

/** Finds the paragraphs of every correction before any is applied. Of two, the later one wins. */
export function matchCorrections(
  corrections: readonly Correction[],
  finder: ParagraphFinder,
  warnings: PlacedWarnings,
): MatchedCorrections {
  const { passages } = finder;
  const matches = corrections.flatMap((correction) => match(correction, finder, warnings) ?? []);
  const headings = new Map<Passage, HeadingCorrection>();
  const forms: MatchedCorrections['forms'] = new Map();
  for (const { correction, first, last } of matches) {
    const { as, title } = correction;
    const passage = passages[first];
    if (isOutlineRole(as)) {
      const name = title?.trim() || headings.get(passage)?.title;
      headings.set(passage, { role: as, title: name, last: passages[last] });
    } else if (as === 'text' && first === last) headings.set(passage, {});
  }
  // Runs may overlap, so going backwards and stepping over what is settled keeps this linear.
  const settledUpTo = new Int32Array(matches.length > 0 ? passages.length : 0);
  const wordsBefore = matches.some(({ correction }) => correction.as === 'omit')
    ? runningWords(passages)
    : [];
  for (const {
    correction: { as },
    first,
    last,
  } of matches.toReversed()) {
    if (isOutlineRole(as)) continue;
    for (let at = first; at <= last;) {
      const next = settledUpTo[at];
      if (next === 0) forms.set(passages[at], as);
      settledUpTo[at] = Math.max(next, last + 1);
      at = next || at + 1;
    }
  }
  for (const { correction, first, last } of matches) {
    if (correction.as !== 'omit' || forms.get(passages[first]) !== 'omit') continue;
    const words = wordsBefore[last + 1] - wordsBefore[first];
    const message = `A correction left out ${words} ${words === 1 ? 'word' : 'words'}.`;
    warnings.addOmission('TEXT_OMITTED', message, passages[first]);
  }
  return { headings, forms };
}

function match(
  correction: Correction,
  finder: ParagraphFinder,
  warnings: PlacedWarnings,
): Match | undefined {
  const { at, occurrence = 1, through } = correction;
  const first =
    finder.find(at, occurrence) ??
    (correction.as === 'verse' || correction.as === 'text'
      ? finder.findByLine(at, occurrence)
      : undefined);
  const last = first !== undefined && through ? finder.findFrom(first, through) : first;
  if (first !== undefined && last !== undefined) return { correction, first, last };
  const cause =
    first !== undefined
      ? `no paragraph from there on begins "${through}"`
      : finder.find(at) === undefined
        ? 'no paragraph begins with those words'
        : `fewer than ${occurrence} paragraphs begin with those words`;
  warnings.addUnplaced('CORRECTION_UNMATCHED', `The correction at "${at}" was skipped: ${cause}.`, {
    at,
    occurrence,
  });
  return undefined;
}

function isOutlineRole(target: Correction['as']): target is OutlineRole {
  return (OUTLINE_ROLES as readonly string[]).includes(target);
}

function runningWords(passages: Passage[]): number[] {
  const totals = [0];
  for (const { text } of passages) totals.push(totals[totals.length - 1] + countWords(text));
  return totals;
}
