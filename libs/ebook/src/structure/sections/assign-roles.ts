import type { SectionRole } from '../../model/document';
import { textOfRuns } from '../../model/source/runs';
import { kindOfHeading, opensPreview } from '../../support/language/labels/matter';
import { parseLabel } from '../../support/language/labels/parse-label';
import { shareOf } from '../../support/statistics';
import type { Headings } from '../headings/collect-headings';
import type { Heading } from '../headings/heading';
import { hasRole, type NormalizedBlock } from '../paragraphs/passage';
import { unfamiliarMatter } from './outer-matter';
import { isShortPage } from './page-kinds';

interface Branch {
  heading: Heading;
  hasText: boolean;
  /** The characters of its own text, without that of its children. */
  length: number;
  children: Branch[];
}

const MOST_UNNUMBERED_PARTS = 12;
const MOST_TITLES_BEFORE_PART_ONE = 4;
const FEWEST_CHAPTERS_IN_A_PART = 5;
const LONGEST_MOTTO = 1500;
const LONGEST_CHAPTER = 80_000;

/** Settles the role, kind and depth of each heading from its level, its words and its place. */
export function assignRoles(
  items: NormalizedBlock[],
  { headings, book }: Headings,
  isPoetry: boolean,
): void {
  const top = headings.reduce((least, { level }) => Math.min(least, level), Infinity);
  const branches = headings.map((heading, at): Branch => {
    heading.kind ??= kindOfHeading(textOfRuns(heading.runs));
    // The detector counts "Appendix 1, Appendix 2" as it counts chapters.
    if (heading.kind === 'appendix' && heading.role === 'chapter')
      Object.assign(heading, { role: 'backmatter', level: top });
    const text = items.slice(
      heading.index + heading.span,
      Math.min(headings[at + 1]?.index ?? Infinity, heading.index + 10),
    );
    return {
      heading,
      hasText: text.some((item) => !item.leftOut && !hasRole(item, 'sceneBreak')),
      length: book.length(heading.index + heading.span, headings[at + 1]?.index),
      children: [],
    };
  });
  demoteStrayPart(branches);
  lowerInterludes(branches);
  encloseSample(headings);
  const roots = nest(branches);
  liftBackMatter(roots);
  settle(roots, 0, isPoetry);
  placeMatter(roots);
}

/** A lone "First Book" with text of its own, after many titles of its rank, is one more title. */
function demoteStrayPart(branches: Branch[]): void {
  const parts = branches.filter(({ heading }) => heading.role === 'part');
  if (parts.length !== 1 || !parts[0].hasText) return;
  const [{ heading: part }] = parts;
  const isPeer = ({ heading }: Branch): boolean =>
    heading.level === part.level && heading.role === 'chapter' && heading.index < part.index;
  const isFirst = parseLabel(part.label ?? '')?.number === 1;
  if (isFirst && branches.filter(isPeer).length > MOST_TITLES_BEFORE_PART_ONE)
    Object.assign(part, { role: 'chapter', label: undefined });
}

/** Among numbered parts, a title of their rank with its own text stands between two chapters, and holds none. */
function lowerInterludes(branches: Branch[]): void {
  const overChapters = branches.flatMap((branch, at) => {
    const next = branches[at + 1]?.heading;
    const isOver = next && isNamedChapter(next) && next.level > branch.heading.level;
    return isOver ? [{ ...branch, chapterLevel: next.level }] : [];
  });
  const parts = overChapters.filter(({ heading }) => heading.label && !isNamedChapter(heading));
  if (parts.length < 2) return;
  const [{ heading: part }] = parts;
  for (const { heading, hasText, chapterLevel } of overChapters) {
    if (!hasText || heading.label || heading.hasFirmRole || heading.role !== 'chapter') continue;
    if (heading.index > part.index && heading.level === part.level) heading.level = chapterLevel;
  }
}

/** The next book's first chapter, under "Sneak Peek", is a section of that page and no chapter of this book. */
function encloseSample(headings: Heading[]): void {
  const at = headings.findLastIndex(({ runs }) => opensPreview(textOfRuns(runs)));
  const chapter = headings.slice(0, Math.max(at, 0)).findLast(isNamedChapter);
  const sample = headings.slice(at + 1).filter(isNamedChapter);
  if (!chapter || sample.length !== 1 || parseLabel(sample[0].label ?? '')?.number !== 1) return;
  if (sample[0] !== headings[at + 1]) return;
  const level = headings.slice(0, at).reduce((top, one) => Math.min(top, one.level), Infinity);
  Object.assign(headings[at], { role: 'backmatter', level });
  Object.assign(sample[0], { role: 'subsection', level: chapter.level + 1 });
}

function nest(branches: Branch[]): Branch[] {
  const roots: Branch[] = [];
  const open: Branch[] = [];
  for (const branch of branches) {
    while (open.length > 0 && !holds(open[open.length - 1], branch.heading)) open.pop();
    (open.at(-1)?.children ?? roots).push(branch);
    open.push(branch);
  }
  return roots;
}

/** Appendices often have the chapters' level, and are no chapters of the last part. */
function liftBackMatter(roots: Branch[]): void {
  const parts = roots.filter(({ heading }) => heading.role === 'part');
  const last = parts.at(-1);
  if (!last) return;
  const inOtherParts = new Set(
    parts.slice(0, -1).flatMap(({ children }) => children.map(({ heading }) => heading.kind)),
  );
  const lastNumbered = last.children.findLastIndex(
    ({ heading }) => heading.role === 'chapter' && heading.label && !heading.kind,
  );
  const start = last.children.findIndex(
    ({ heading: { role, kind } }, at) =>
      at > Math.max(lastNumbered, 0) && role === 'backmatter' && kind && !inOtherParts.has(kind),
  );
  if (start > 0) roots.splice(roots.indexOf(last) + 1, 0, ...last.children.splice(start));
}

/** A part whose chapters have a smaller heading does not hold an unnumbered one of its own size. */
function holds({ heading: outer, children }: Branch, inner: Heading): boolean {
  const outranksChapters =
    inner.level === outer.level &&
    !inner.label &&
    children.length > 1 &&
    children.every(({ heading }) => heading.level > inner.level);
  return !outranksChapters && encloses(outer, inner);
}

function encloses(outer: Heading, inner: Heading): boolean {
  if (isShortPage(outer.kind)) return false;
  const isMatter = outer.role === 'frontmatter' || outer.kind === 'prologue';
  if (isMatter && (isNamedChapter(inner) || inner.role === 'part')) return false;
  if (
    isNamedChapter(outer) &&
    (inner.role === 'part' || isNamedChapter(inner)) &&
    !inner.hasFirmRole
  ) {
    return inner.role === 'part' && outer.level < inner.level;
  }
  if (
    inner.role === 'backmatter' &&
    outer.role === 'part' &&
    !inner.hasFirmRole &&
    /^(?:ack|about|also)/.test(inner.kind ?? '')
  )
    return false;
  // Parts and chapters often share one heading style.
  if (outer.level === inner.level)
    return (
      outer.role === 'part' &&
      inner.role === 'chapter' &&
      !(outer.hasFirmRole && inner.hasFirmRole) &&
      inner.kind !== 'epilogue'
    );
  return outer.level < inner.level;
}

function settle(siblings: Branch[], depth: number, isPoetry: boolean, areSections = false): void {
  const parents = siblings.filter(
    ({ heading, children }) => heading.role === 'chapter' && children.length > 0,
  );
  const chapters = siblings.filter(({ heading }) => heading.role === 'chapter' && !heading.kind);
  const bareParts =
    parents.length > chapters.length * 0.6 &&
    parents.length > 1 &&
    parents.length <= MOST_UNNUMBERED_PARTS &&
    (parents.every(looksLikePart) || countsOnAcross(parents) || areGroups(parents, isPoetry));
  const roles = siblings.map((branch) => (areSections ? 'subsection' : roleOf(branch, bareParts)));
  siblings.forEach(({ heading, children }, at) => {
    settle(children, depth + 1, isPoetry, roles[at] !== 'part');
    Object.assign(heading, { role: roles[at], depth });
    // "Notes" or "Introduction" inside a chapter is no page of that kind.
    if (areSections) heading.kind = undefined;
  });
}

function roleOf({ heading, children }: Branch, bareParts: boolean): SectionRole {
  if (heading.role === 'subsection') return 'chapter';
  if (heading.role === 'part')
    return children.some((child) => child.heading.role !== 'subsection') ? 'part' : 'chapter';
  if (heading.role !== 'chapter' || children.length === 0) return heading.role;
  if (children.every((child) => child.heading.role === 'subsection')) return 'chapter';
  const namedChapters = children.some((child) => isNamedChapter(child.heading));
  return (bareParts && !heading.kind) || (namedChapters && !isNamedChapter(heading))
    ? 'part'
    : 'chapter';
}

/** "Acknowledgements" may come first and "Introduction" may open a part: the place decides. */
function placeMatter(roots: Branch[]): void {
  const unfamiliar = unfamiliarMatter(
    roots.map(({ heading }) => heading),
    roots.map(
      ({ heading }) =>
        heading.role === 'part' || (heading.role === 'chapter' && !!heading.label && !heading.kind),
    ),
  );
  for (const heading of [...unfamiliar, ...beforeContents(roots)]) heading.role = 'frontmatter';
  const isBody = ({ heading: { role } }: Branch): boolean => role === 'chapter' || role === 'part';
  const [first, last] = [roots.findIndex(isBody), roots.findLastIndex(isBody)];
  const asChapters = (branches: Branch[]): void => {
    for (const { heading, children } of branches) {
      if (heading.role.endsWith('matter')) heading.role = 'chapter';
      asChapters(children);
    }
  };
  roots.forEach((root, index) => {
    const { heading, children } = root;
    asChapters(children);
    if (isBody(root) || (first < 0 && (heading.hasFirmRole || isShortPage(heading.kind)))) return;
    if (first < 0 || (index > first && index < last))
      heading.role = heading.kind === 'contents' ? 'frontmatter' : 'chapter';
    else heading.role = index < first ? 'frontmatter' : 'backmatter';
  });
}

/** The few sections that stand before the contents are front matter, whatever their names. */
function beforeContents(roots: Branch[]): Heading[] {
  const headings = roots.map(({ heading }) => heading);
  const contents = headings.findIndex(({ kind }) => kind === 'contents');
  const before = headings
    .slice(0, Math.max(contents, 0))
    .filter(({ role }) => !role.endsWith('matter'));
  const isStory = ({ role, label, kind }: Heading): boolean =>
    role === 'part' || !!label || kind === 'prologue';
  const after = roots.slice(contents + 1).filter(({ heading }) => !heading.role.endsWith('matter'));
  return before.some(isStory) || before.length >= after.length ? [] : before;
}

/** "Chapter 4" is; "4." and "IV" may as well number the sections of a chapter. */
function isNamedChapter({ label, role }: Heading): boolean {
  return role === 'chapter' && label !== undefined && parseLabel(label)?.kind === 'chapter';
}

/** The sections of a chapter count from 1 in each, while chapters go on counting from part to part. */
function countsOnAcross(parents: Branch[]): boolean {
  const labels = parents.flatMap(({ children }) =>
    children.map(({ heading }) => parseLabel(heading.label ?? '')),
  );
  return (
    !parents.some(({ heading }) => isNamedChapter(heading)) &&
    labels.length >= parents.length * 2 &&
    labels.every((label, at) => label?.kind === 'number' && label.number === at + 1)
  );
}

/** Titles with no more than a motto under them, over poems or over far more text than a chapter has. */
function areGroups(parents: Branch[], isPoetry: boolean): boolean {
  const lengthOf = ({ length, children }: Branch): number =>
    children.reduce((sum, child) => sum + lengthOf(child), length);
  const isGroup = (parent: Branch): boolean =>
    parent.children.length >= FEWEST_CHAPTERS_IN_A_PART &&
    (isPoetry ? !parent.children[0].heading.label : lengthOf(parent) > LONGEST_CHAPTER);
  return (
    parents.every(({ heading, length }) => length <= LONGEST_MOTTO && !isNamedChapter(heading)) &&
    shareOf(parents, isGroup) >= 0.5
  );
}

function looksLikePart({ heading, hasText, children }: Branch, _: number, all: Branch[]): boolean {
  const isLarge = ({ children: inner }: Branch): boolean =>
    inner.length >= FEWEST_CHAPTERS_IN_A_PART;
  return (
    !heading.label &&
    !hasText &&
    children.length > 0 &&
    (all.every(isLarge) || (all.length <= 4 && all.every((branch) => !branch.hasText)))
  );
}
