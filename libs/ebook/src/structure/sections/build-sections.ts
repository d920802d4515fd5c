import { countWords } from '../../model/count-words';
import type { Block, Inline, Section } from '../../model/document';
import { joinHeading, OUTLINE_ROLES, type OutlineEntry } from '../../model/outline';
import { inlinesText } from '../../model/plain-text';
import { anchorNames } from '../../model/source/runs';
import type { Place } from '../../model/warnings';
import { collapseSpace } from '../../support/typography';
import { SECTION_ROLES } from '../corrections/apply-corrections';
import type { Heading } from '../headings/heading';
import { hasRole, type NormalizedBlock, type Passage, passagesIn } from '../paragraphs/passage';
import { sectionHeading } from './section-heading';

export interface SectionMaker {
  toBlocks(text: NormalizedBlock[], heading: Heading): Block[];
  placeOf(passage: Passage): Place;
}

export interface BuiltSections {
  sections: Section[];
  outline: OutlineEntry[];
  /** Where each entry of the outline starts among the items. */
  starts: number[];
}

interface OpenSection {
  heading: Heading;
  section: Section;
}

/** Cuts the text at its headings, nests the sections and lists them. */
export function buildSections(
  items: NormalizedBlock[],
  headings: Heading[],
  maker: SectionMaker,
): BuiltSections {
  const built: BuiltSections = { sections: [], outline: [], starts: [] };
  const open: OpenSection[] = [];
  // Links to lines that are left out lead to the section in which they stood, or to the next.
  let anchors = leftOutAnchors(items.slice(0, headings[0]?.index));
  headings.forEach((heading, at) => {
    const stretch = items.slice(heading.index + heading.span, headings[at + 1]?.index);
    const text = withoutOuterBreaks(stretch.filter((item) => !item.leftOut));
    const blocks = maker.toBlocks(text, heading);
    anchors = anchors.concat(leftOutAnchors(stretch));
    if (heading.runs.length === 0 && blocks.length === 0) return;

    while (open.length > 0 && !encloses(open[open.length - 1], heading)) open.pop();
    const parent = open.at(-1);
    const role =
      heading.role === 'subsection' && (!parent || isUnderNewPart(parent, heading))
        ? 'chapter'
        : heading.role;
    const section: Section = Object.assign({ role, blocks, children: [] }, sectionHeading(heading));
    if (heading.kind) section.kind = heading.kind;
    if (anchors.length > 0) section.anchors = [...anchors, ...(section.anchors ?? [])];
    anchors = [];
    (parent?.section.children ?? built.sections).push(section);
    open.push({ heading, section });

    const passages = passagesIn(text).filter(({ leftOut }) => !leftOut);
    const first =
      (heading.runs.length > 0 ? passagesIn([items[heading.index]])[0] : undefined) ?? passages[0];
    const place = first ? maker.placeOf(first) : { at: '[Empty]', occurrence: 1 };
    const title =
      joinHeading(section.label ?? '', collapseSpace(inlinesText(section.title))) ||
      description(section.title) ||
      place.at;
    section.place = { at: place.at, occurrence: place.occurrence, chapter: title };
    built.starts.push(heading.index);
    built.outline.push({
      title,
      role: OUTLINE_ROLES.find((name) => SECTION_ROLES[name] === role) ?? 'chapter',
      level: open.length,
      words: countWords(passages.map(({ text }) => text).join('\n')),
      at: place.at,
      occurrence: place.occurrence,
    });
  });
  return built;
}

/** Where a correction has changed a role, the roles decide; elsewhere the depths that were found. */
function encloses({ heading: outer, section }: OpenSection, inner: Heading): boolean {
  const isAsFound = ({ isCorrected, wasRole, role }: Heading): boolean =>
    !isCorrected || wasRole === role;
  const isDeeper = (inner.depth ?? 0) > (outer.depth ?? Infinity);
  switch (inner.role) {
    case 'subsection':
      if (section.role === 'subsection') return isAsFound(inner) && isDeeper;
      // A section that has become a chapter holds only what it held before.
      return outer.role !== 'subsection' || inner.isCorrected === true || isDeeper;
    case 'chapter':
      return section.role === 'part' && (isDeeper || !isAsFound(outer) || !isAsFound(inner));
    case 'part':
      return section.role === 'part' && isDeeper && isAsFound(inner);
    default:
      return false;
  }
}

/** The sections of a chapter that has been made a part become its chapters. */
function isUnderNewPart({ heading: parent, section }: OpenSection, heading: Heading): boolean {
  return (
    section.role === 'part' &&
    parent.wasRole !== 'part' &&
    !!parent.isCorrected &&
    !heading.isCorrected
  );
}

/** A rule next to a heading is decoration. */
function withoutOuterBreaks(items: NormalizedBlock[]): NormalizedBlock[] {
  const isText = (item: NormalizedBlock): boolean =>
    !hasRole(item, 'sceneBreak') || item.illustration === true;
  return items.slice(Math.max(items.findIndex(isText), 0), items.findLastIndex(isText) + 1);
}

function leftOutAnchors(items: NormalizedBlock[]): string[] {
  return passagesIn(items.filter(({ leftOut }) => leftOut)).flatMap(({ runs }) =>
    anchorNames(runs),
  );
}

function description(title: Inline[] = []): string {
  return title
    .map((inline) => (typeof inline === 'object' && inline.kind === 'image' ? inline.alt : ''))
    .join(' ')
    .trim();
}
