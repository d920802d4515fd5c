import type { SectionRole } from '../../model/document';
import type { OutlineRole } from '../../model/outline';
import { box } from '../../model/source/blocks';
import { textRun } from '../../model/source/runs';
import { endsSentence } from '../../support/typography';
import { type Heading, headingOf } from '../headings/heading';
import { isPassage, type NormalizedBlock, type Passage, passagesIn } from '../paragraphs/passage';
import type { HeadingCorrection, MatchedCorrections } from './match-corrections';

export const SECTION_ROLES: Record<OutlineRole, SectionRole> = {
  front: 'frontmatter',
  part: 'part',
  chapter: 'chapter',
  section: 'subsection',
  back: 'backmatter',
};

const ROLE_OF_FORM = {
  text: 'body',
  verse: 'verse',
  quotation: 'quote',
  'scene-break': 'sceneBreak',
} as const;
const LONGEST_HEADING = 100;

/** Takes corrected paragraphs out of their quotation or box, and headings out of a table or list. */
export function liftCorrected(
  items: NormalizedBlock[],
  { headings, forms }: MatchedCorrections,
): NormalizedBlock[] {
  const lift = (item: NormalizedBlock): NormalizedBlock[] => {
    if (isPassage(item)) return [item];
    const leavesBox = (inner: NormalizedBlock): boolean =>
      isPassage(inner) &&
      (headings.has(inner) || /^(?:text|verse|scene-break)$/.test(forms.get(inner) ?? ''));
    if (!item.box)
      return passagesIn([item]).some((inner) => headings.get(inner)?.role)
        ? item.cells.flat().flatMap(lift)
        : [item];
    const inside = item.cells[0].flatMap(lift);
    if (!inside.some(leavesBox)) return [item];
    const pieces: NormalizedBlock[] = [];
    let kept: NormalizedBlock[] | undefined;
    for (const inner of inside) {
      if (leavesBox(inner)) kept = undefined;
      else if (!kept) pieces.push({ ...item, cells: [(kept = [])], source: box(item.box, []) });
      (kept ?? pieces).push(inner);
    }
    return pieces;
  };
  return headings.size + forms.size > 0 ? items.flatMap(lift) : items;
}

/** Changes the headings that were found, and marks the paragraphs whose form the author has given. */
export function applyCorrections(
  items: NormalizedBlock[],
  found: Heading[],
  corrections: MatchedCorrections,
): Heading[] {
  if (corrections.headings.size + corrections.forms.size === 0) return found;
  const remaining = found.filter((heading) => survivesForms(items, heading, corrections));
  for (const [passage, form] of corrections.forms) {
    if (form === 'omit') passage.leftOut = 'omitted';
    else setForm(passage, form);
  }

  const indexes = new Map(items.map((item, index) => [item, index]));
  const byIndex = new Map(remaining.map((heading) => [heading.index, heading]));
  const byLine = new Map(
    remaining.flatMap((heading) => linesOf(items, heading).map((line) => [line, heading] as const)),
  );
  for (const [passage, correction] of corrections.headings) {
    const index = indexes.get(passage);
    if (index === undefined) continue;
    if (!correction.role) {
      byIndex.delete(index);
    } else if (passage.leftOut !== 'omitted' || correction.title) {
      const current = byIndex.get(byLine.get(passage)?.index ?? index);
      const span = (indexes.get(correction.last ?? passage) ?? index) - index + 1;
      const heading = corrected(
        items,
        index,
        span,
        correction,
        SECTION_ROLES[correction.role],
        current,
      );
      byIndex.set(heading.index, heading);
    }
  }
  return withoutOverlaps([...byIndex.values()].sort((a, b) => a.index - b.index));
}

/** A heading goes when its first paragraph becomes text, and loses any other that does, or is omitted. */
function survivesForms(
  items: NormalizedBlock[],
  heading: Heading,
  { forms, headings }: MatchedCorrections,
): boolean {
  const lines = linesOf(items, heading);
  if (!lines.some((line) => forms.has(line))) return true;
  const firstAsText = lines.findIndex((line) => (forms.get(line) ?? 'omit') !== 'omit');
  if (firstAsText === 0 && headings.get(lines[0])?.role) return true;
  const own = firstAsText < 0 ? lines : lines.slice(0, firstAsText);
  for (const line of lines.slice(own.length)) setForm(line, 'text');
  const kept = own.filter((line) => !forms.has(line));
  if (kept.length > 0) Object.assign(heading, headingOf(kept), { span: own.length });
  return kept.length > 0;
}

function linesOf(
  items: NormalizedBlock[],
  { index, span }: Pick<Heading, 'index' | 'span'>,
): Passage[] {
  return items.slice(index, index + span).filter(isPassage);
}

function setForm(passage: Passage, form: NonNullable<Passage['form']>): void {
  Object.assign(passage, { form, role: ROLE_OF_FORM[form], leftOut: undefined });
  if (form === 'text' || form === 'verse') passage.listItem = undefined;
  if (form === 'text' && passage.source.role === 'heading') passage.align = undefined;
}

function corrected(
  items: NormalizedBlock[],
  index: number,
  wanted: number,
  { title }: HeadingCorrection,
  role: SectionRole,
  current: Heading | undefined,
): Heading {
  const passage = items[index] as Passage;
  const isUnchanged = current?.role === role;
  const placed = {
    role,
    isCorrected: true,
    wasRole: current?.role,
    depth: current?.depth,
    level: 1,
  };
  const kind = isUnchanged || role !== 'chapter' ? current?.kind : undefined;
  const named = title && headingOf([{ runs: [textRun(title)], text: title }], true);
  if (current && current.span > 0 && wanted === 1) {
    const anchors = named
      ? current.runs.filter(({ atom }) => typeof atom === 'object' && atom.kind === 'anchor')
      : [];
    return {
      ...current,
      ...placed,
      kind,
      ...(named && { ...named, runs: [...anchors, ...named.runs] }),
    };
  }
  // A heading too slight for the navigation is a heading all the same, so a title renames it.
  const replacesLine = passage.role === 'heading' || wanted > 1;
  const span = linesOf(items, { index, span: wanted }).length === wanted ? wanted : 1;
  if (named) return { index, span: replacesLine ? span : 0, ...placed, kind, ...named };
  const isText =
    passage.text.length > LONGEST_HEADING || endsSentence(passage.text) || passage.text === '';
  // An entry with no heading keeps its first paragraph as text when only its role is given.
  if (current && wanted === 1 && (isText || (isUnchanged && role !== 'chapter')))
    return { ...current, ...placed, kind };
  if (passage.leftOut === 'repeated') passage.leftOut = undefined;
  return { index, span, ...placed, ...headingOf(linesOf(items, { index, span })) };
}

/** A heading of several paragraphs takes the place of any that were found inside it. */
function withoutOverlaps(headings: Heading[]): Heading[] {
  let end = 0;
  return headings.filter(({ index, span }) => {
    if (index < end) return false;
    end = index + span;
    return true;
  });
}
