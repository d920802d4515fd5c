import { splitByline } from '../../support/language/labels/bylines';
import type { KnownNames } from '../headings/typed-headings';
import type { NormalizedBlock } from '../paragraphs/passage';
import { findBareName, findLeadingName } from './bare-name';
import { withoutLabel } from './fields';
import { type Byline, findByline } from './find-byline';
import { findTitle, joined, titleFrom } from './find-title';
import type { NameEvidence } from './name-evidence';
import { sameWords, withoutQuotes } from './neighbours';
import type { TitleLine } from './title-lines';

export interface Credits {
  title: TitleLine[];
  titleText?: string;
  byline?: Byline;
  /** The line of a name that nothing calls the author's. */
  doubtful?: TitleLine;
}

/** Finds the title and the byline together, since each helps to place the other. */
export function findCredits(
  lines: TitleLine[],
  items: NormalizedBlock[],
  known: KnownNames,
  evidence: NameEvidence,
): Credits {
  const byline = findByline(lines, items, known.author, evidence);
  if (byline) return credits(findTitle(lines, items, byline, known.title, evidence), byline);
  const mayLead = !sameWords(lines[0]?.text, known.title);
  const leading = mayLead ? findLeadingName(lines, items, evidence) : undefined;
  if (leading) {
    const title = titleFrom(lines, leading.title, evidence);
    return { ...credits(title, leading.byline), doubtful: lines[0] };
  }
  const title = findTitle(lines, items, undefined, known.title, evidence);
  const both = bothOnOneLine(title.length > 0 ? title : lines.slice(0, 1), known, evidence);
  if (both) return both;
  // Where the author is known, a line with another name is a subtitle or a place.
  const bare =
    title.length > 0 && !known.author ? findBareName(lines, title, items, evidence) : undefined;
  return { ...credits(title, bare), doubtful: bare?.lines[0] };
}

function credits(title: TitleLine[], byline?: Byline, text = joined(title)): Credits {
  return { title, titleText: withoutQuotes(withoutLabel(text)), byline };
}

/** "Slack Water by Ann Lee", "Slack Water – Ann Lee" or "Ann Lee – Slack Water". */
function bothOnOneLine(
  lines: TitleLine[],
  known: KnownNames,
  evidence: NameEvidence,
): Credits | undefined {
  const text = joined(lines);
  if (sameWords(text, known.title)) return undefined;
  const split = splitByline(text);
  if (split && (split.isLabelled || evidence.isPossible(split.author)))
    return credits(lines, { name: split.author, lines: [] }, split.title);
  const halves = text.split(/ [-–—|] /);
  const names = halves.length === 2 ? halves.filter((half) => evidence.isLikely(half)) : [];
  if (names.length !== 1) return undefined;
  const title = halves.find((half) => half !== names[0]);
  return { ...credits(lines, { name: names[0], lines: [] }, title), doubtful: lines[0] };
}
