import type { Block, Section, SectionRole } from '../model/document';
import { hasRole, type Tidy } from './draft';
import type { Heading } from './headings';
import { toInlines } from './inlines';
import {
  anchorNames,
  dropText,
  isAnchor,
  isVisible,
  mapText,
  type Run,
  sharedStyles,
  STYLE,
  textOfRuns,
  withoutStyles,
} from './runs';
import { isContentsHeading } from './style-names';

interface Branch {
  heading: Heading;
  blocks: Block[];
  children: Branch[];
}

const MOST_UNNUMBERED_PARTS = 7;
const FEWEST_CHAPTERS_IN_A_PART = 5;

export function buildSections(
  items: Tidy[],
  headings: Heading[],
  toBlocks: (text: Tidy[]) => Block[],
): Section[] {
  const blocksBetween = (start: number, end: number): Block[] =>
    toBlocks(withoutOuterBreaks(items.slice(start, end)));
  const branches = headings.map((heading, position) => ({
    heading,
    blocks: blocksBetween(
      heading.index + heading.span,
      headings[position + 1]?.index ?? items.length,
    ),
    children: [],
  }));
  const sections = toSections(nest(branches));
  const opening = blocksBetween(0, headings[0]?.index ?? items.length);
  if (opening.length === 0) return sections;
  const role = sections.length > 0 ? 'frontmatter' : 'chapter';
  return [{ role, blocks: opening, children: [] }, ...sections];
}

/** A rule next to a heading is decoration. */
function withoutOuterBreaks(items: Tidy[]): Tidy[] {
  const isText = (item: Tidy): boolean => !hasRole(item, 'sceneBreak');
  return items.slice(Math.max(items.findIndex(isText), 0), items.findLastIndex(isText) + 1);
}

function nest(branches: Branch[]): Branch[] {
  const roots: Branch[] = [];
  const open: Branch[] = [];
  for (const branch of branches) {
    while (open.length > 0 && !encloses(open[open.length - 1].heading, branch.heading)) open.pop();
    (open.at(-1)?.children ?? roots).push(branch);
    open.push(branch);
  }
  return roots;
}

function encloses(outer: Heading, inner: Heading): boolean {
  if (isContentsHeading(textOfRuns(outer.runs))) return false;
  const numberedChapter = inner.label !== undefined && inner.role === 'chapter';
  if (outer.role === 'frontmatter' && numberedChapter && /\p{L}{4}/u.test(inner.label ?? ''))
    return false;
  // Parts and chapters often share one heading style.
  if (outer.level === inner.level) return outer.role === 'part' && inner.role === 'chapter';
  return outer.level < inner.level;
}

function toSections(siblings: Branch[]): Section[] {
  const parents = siblings.filter(
    ({ heading, children }) => heading.role === 'chapter' && children.length > 0,
  );
  const bareParts = parents.length <= MOST_UNNUMBERED_PARTS && parents.every(looksLikePart);
  return siblings.map((branch) => {
    const role = roleOf(branch, bareParts);
    const children =
      role === 'part' ? toSections(branch.children) : branch.children.map(toSubsection);
    return toSection(branch, role, children);
  });
}

function toSubsection(branch: Branch): Section {
  return toSection(branch, 'subsection', branch.children.map(toSubsection));
}

function roleOf({ heading, children }: Branch, bareParts: boolean): SectionRole {
  if (children.length === 0) {
    return heading.role === 'part' || heading.role === 'subsection' ? 'chapter' : heading.role;
  }
  if (heading.role !== 'chapter') return heading.role;
  const namedChapters = children.some((child) => isNamedChapter(child.heading));
  return bareParts || (namedChapters && !isNamedChapter(heading)) ? 'part' : 'chapter';
}

/** "Chapter 4" is; "4." and "IV" may as well number the sections of a chapter. */
function isNamedChapter({ label = '', role }: Heading): boolean {
  return role === 'chapter' && /^(?:cha?p|cap|kap|hoofd|глав|第.+[章回])/i.test(label);
}

function looksLikePart({ heading, blocks, children }: Branch): boolean {
  return !heading.label && blocks.length === 0 && children.length >= FEWEST_CHAPTERS_IN_A_PART;
}

function toSection({ heading, blocks }: Branch, role: SectionRole, children: Section[]): Section {
  const section: Section = { role, blocks, children };
  const anchors = anchorNames(heading.runs);
  const runs = plainHeading(heading.runs.filter((run) => !isAnchor(run)));
  const title = heading.label ? afterLabel(runs, heading.label) : runs;
  if (heading.label) section.label = heading.label;
  if (title.some(isVisible)) section.title = toInlines(title);
  if (anchors.length > 0) section.anchors = anchors;
  return section;
}

/** The book's stylesheet sets headings, so formatting that covers a whole one goes. */
function plainHeading(runs: Run[]): Run[] {
  const styles = (sharedStyles(runs) & ~STYLE.code) | STYLE.strong;
  const unlinked = runs.map((run) =>
    run.link?.kind === 'internalLink' ? { ...run, link: undefined } : run,
  );
  return mapText(withoutStyles(unlinked, styles), (text) => text.replace(/\s+/g, ' '));
}

/** The label has its white space collapsed, so only its other characters can be counted off. */
function afterLabel(runs: Run[], label: string): Run[] {
  const text = textOfRuns(runs);
  let end = 0;
  for (let left = label.replace(/\s/g, '').length; left > 0 && end < text.length; end++) {
    if (text[end] !== ' ') left--;
  }
  const separator = /^(?: *(?:[:.—–]|-+(?= )|--+)(?![.\d]))?/.exec(text.slice(end))?.[0] ?? '';
  return dropText(runs, end + separator.length);
}
