import type { Block, Section, SectionRole } from '../model/document';
import { hasRole, type NormalizedBlock } from '../model/source/blocks';
import type { Heading } from './headings';
import { textOfRuns } from '../model/source/runs';
import { sectionHeading } from './section-heading';
import { isContentsHeading } from '../model/source/style-names';

interface Branch {
  heading: Heading;
  blocks: Block[];
  children: Branch[];
}

const MOST_UNNUMBERED_PARTS = 7;
const FEWEST_CHAPTERS_IN_A_PART = 5;

export function buildSections(
  items: NormalizedBlock[],
  headings: Heading[],
  toBlocks: (text: NormalizedBlock[]) => Block[],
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
  const sections = placeMatter(toSections(nest(branches)));
  const opening = blocksBetween(0, headings[0]?.index ?? items.length);
  if (opening.length === 0) return sections;
  const role = sections.length > 0 ? 'frontmatter' : 'chapter';
  return [{ role, blocks: opening, children: [] }, ...sections];
}

/** A rule next to a heading is decoration. */
function withoutOuterBreaks(items: NormalizedBlock[]): NormalizedBlock[] {
  const isText = (item: NormalizedBlock): boolean => !hasRole(item, 'sceneBreak');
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

/** "Acknowledgements" may come first and "Introduction" may open a part: the place decides. */
function placeMatter(sections: Section[]): Section[] {
  const isBody = ({ role }: Section): boolean => role === 'chapter' || role === 'part';
  const [first, last] = [sections.findIndex(isBody), sections.findLastIndex(isBody)];
  sections.forEach((section, index) => {
    for (const child of section.children) {
      if (child.role === 'frontmatter' || child.role === 'backmatter') child.role = 'chapter';
    }
    if (isBody(section)) return;
    if (first < 0 || (index > first && index < last)) section.role = 'chapter';
    else section.role = index < first ? 'frontmatter' : 'backmatter';
  });
  return sections;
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
  return { role, ...sectionHeading(heading), blocks, children };
}
