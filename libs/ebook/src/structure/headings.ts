import { USUAL_POINTS } from '../model/source/blocks';
import {
  findHeadings,
  guessRole,
  type ParagraphEvidence,
  splitHeading,
} from './headings/find-sections';
import type { SectionRole } from '../model/document';
import type { ReadContext } from '../model/reader';
import { hasRole, type Passage, type NormalizedBlock } from '../model/source/blocks';
import { type BodyFormatting } from './norms';
import {
  hasWords,
  isFormula,
  joinLines,
  type Run,
  sharedStyles,
  STYLE,
  textOfRuns,
} from '../model/source/runs';

export interface Heading {
  /** Its first paragraph, and how many it takes up. */
  index: number;
  span: number;
  level: number;
  runs: Run[];
  label?: string;
  role: SectionRole;
}

const ENOUGH_MARKED_HEADINGS = 4;

/** The headings that the author marked or, failing those, the lines that look like headings. */
export function collectHeadings(
  items: NormalizedBlock[],
  norms: BodyFormatting,
  context: ReadContext,
): Heading[] {
  const marked = markedHeadings(items);
  levelLoneTopHeading(marked);
  if (marked.some(({ label, role }) => label && role === 'chapter')) return marked;
  const chapters = marked.filter(({ role }) => role === 'chapter');
  const unmarked = unmarkedHeadings(items, norms, context);
  // Beside marked headings, only a numbered series is evidence enough.
  const series = unmarked.filter(({ label }) => label).length;
  if (chapters.length > 1 && (series < 3 || chapters.length >= ENOUGH_MARKED_HEADINGS))
    return marked;
  const top = marked.reduce((least, { level }) => Math.min(least, level), 1);
  const underParts = marked.some(({ role }) => role === 'part') ? 1 : 0;
  for (const heading of unmarked) heading.level += top + underParts;
  return [...marked, ...unmarked].sort((a, b) => a.index - b.index);
}

/** One heading over all the others names the book, so those under it are the chapters. */
function levelLoneTopHeading([first, ...rest]: Heading[]): void {
  if (rest.length === 0 || first.label || first.role !== 'chapter') return;
  const top = rest.reduce((least, { level }) => Math.min(least, level), Infinity);
  first.level = Math.max(first.level, top);
}

function markedHeadings(items: NormalizedBlock[]): Heading[] {
  const headings = items.flatMap((item, index): Heading[] => {
    if (!hasRole(item, 'heading')) return [];
    const { runs, text, level = 1 } = item;
    return [
      { index, span: 1, level, runs, label: splitHeading(text).label, role: guessRole(text) },
    ];
  });
  const joined: Heading[] = [];
  for (let position = 0; position < headings.length; position++) {
    const heading = headings[position];
    joined.push(heading);
    const below = items[heading.index + 1];
    const titled = hasRole(below, 'heading') && namesLabel(headings, position);
    if (!titled && !hasRole(below, 'subtitle')) continue;
    if (splitHeading(textOfRuns(heading.runs)).title) continue;
    heading.runs = joinLines([heading.runs, below.runs]);
    heading.span = 2;
    if (titled) position++;
  }
  return joined;
}

/** Whether the heading under a bare "Chapter 4" is its title, and not the first of its sections. */
function namesLabel(headings: Heading[], position: number): boolean {
  const [label, title] = [headings[position], headings[position + 1]];
  if (title.label || title.level < label.level) return false;
  if (title.level === label.level) return true;
  for (let later = position + 2; headings[later]?.level > label.level; later++) {
    if (headings[later].level <= title.level)
      return label.role === 'part' && !!headings[later].label;
  }
  return true;
}

function unmarkedHeadings(
  items: NormalizedBlock[],
  norms: BodyFormatting,
  context: ReadContext,
): Heading[] {
  const evidence = items.map((item) => evidenceOf(item, norms));
  return findHeadings(evidence, context).flatMap(({ index, span, depth, label, role }) => {
    const lines = items.slice(index, index + span);
    if (!lines.every(isCandidate)) return [];
    const runs = joinLines(lines.map((line) => line.runs));
    return [{ index, span, level: depth, runs, label, role }];
  });
}

function isCandidate(item: NormalizedBlock): item is Passage {
  if (item.kind !== 'paragraph' || item.illustration || item.text === '') return false;
  if (item.runs.some(isFormula)) return false;
  // A line that links to somewhere else belongs to a list of contents.
  if (item.listItem || item.runs.some((run) => run.link?.kind === 'internalLink')) return false;
  return item.role === 'body' || item.role === 'subtitle';
}

function evidenceOf(item: NormalizedBlock, norms: BodyFormatting): ParagraphEvidence {
  if (!isCandidate(item)) return { text: '' };
  return {
    text: item.text,
    blankBefore: item.blankBefore,
    bold: (sharedStyles(item.runs) & STYLE.strong) !== 0,
    centered: item.align === 'center',
    fontScale: (item.runs.findLast(hasWords)?.size ?? USUAL_POINTS) / norms.size,
    pageBreakBefore: item.pageBreakBefore,
  };
}
