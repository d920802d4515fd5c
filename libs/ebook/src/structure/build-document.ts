import type { Block, BookDocument, BookMetadata, Section } from '../model/document';
import type { Correction, OutlineEntry } from '../model/outline';
import type { ReadContext } from '../model/reader';
import type { SourceDocument, SourceParagraph } from '../model/source/blocks';
import { textRun } from '../model/source/runs';
import { innerBlocks, sectionBlocks } from './blocks/assemble';
import { measureConventions } from './blocks/conventions';
import { isPoetry } from './blocks/poems';
import { markRepeatedBreaks } from './blocks/scene-breaks';
import { applyCorrections, liftCorrected } from './corrections/apply-corrections';
import { matchCorrections } from './corrections/match-corrections';
import { ParagraphFinder } from './corrections/paragraph-finder';
import { withoutClutter } from './headings/clutter';
import { collectHeadings } from './headings/collect-headings';
import { linkContents } from './headings/contents/link-contents';
import { warnOfDoubts } from './headings/doubts';
import { type Heading, untitledStart } from './headings/heading';
import { demoteFalseHeadings } from './headings/marked-headings';
import { markTypedHeadings } from './headings/typed-marks';
import { buildNotes, withoutEmptiedNotes } from './notes';
import { type BodyFormatting, measureBodyFormatting } from './paragraphs/body-formatting';
import { type GutenbergParts, splitGutenbergParts } from './paragraphs/gutenberg';
import { normalize } from './paragraphs/normalize';
import { type NormalizedBlock, type Passage, passagesIn } from './paragraphs/passage';
import { unwrap } from './paragraphs/unwrap';
import { PlacedWarnings } from './placed-warnings';
import { assignPlaces, passOnReadersWarnings } from './places';
import { assignRoles } from './sections/assign-roles';
import { buildSections } from './sections/build-sections';
import { withUntitledPages } from './sections/front-pages';
import { takeOtherLines } from './title-page/other-lines';
import { readNames, withoutBlanks } from './title-page/read-names';

export interface StructuredBook extends BookDocument {
  outline: OutlineEntry[];
  /** The paragraphs that are private: contact details, and what a correction omits. */
  omitted: Set<SourceParagraph>;
}

/** The only way from what a reader found to a book. */
export function buildDocument(
  source: SourceDocument,
  context: ReadContext,
  corrections: readonly Correction[] = [],
): StructuredBook {
  const warnings = new PlacedWarnings(context);
  const { body, items: all } = toParagraphs(source);
  const finder = new ParagraphFinder(passagesIn(all));
  passOnReadersWarnings(source.blocks, finder.passages, warnings);
  const matched = matchCorrections(corrections, finder, warnings);
  const isCorrected = (passage: Passage): boolean =>
    matched.headings.has(passage) || (matched.forms.get(passage) ?? 'omit') !== 'omit';

  const parts = splitGutenbergParts(withoutClutter(liftCorrected(all, matched)));
  const metadata = readNames(source, parts, body, context, warnings, isCorrected);
  demoteFalseHeadings(parts.body, warnings);
  markRepeatedBreaks(parts.body);
  const conventions = measureConventions(parts.body, body, source.inferFromLayout);
  const names = { ...metadata, ...withoutBlanks(context.submitted) };
  const found = collectHeadings(parts.body, source, conventions, names);
  const chapterStarts = found.headings.map(({ index }) => index);
  conventions.isPoetry = isPoetry(parts.body, chapterStarts, conventions);
  assignRoles(parts.body, found, conventions.isPoetry);
  linkContents(parts.body, found, parts.header.length + parts.licence.length > 0);

  const items = [...parts.header, ...parts.body, ...parts.licence];
  const starts = withNotices(withUntitledPages(parts.body, found.headings), parts);
  const headings = withOpening(applyCorrections(items, starts, matched));
  const titlePageLines = takeOtherLines(items, headings, isCorrected, names.author);
  warnOfDoubts(items, headings, warnings);
  const notes = buildNotes(source, conventions, finder.passages);
  const built = buildSections(
    items,
    notes.size > 0 ? withoutEmptiedNotes(items, headings) : headings,
    {
      toBlocks: (text, heading) => sectionBlocks(text, conventions, heading),
      placeOf: (passage) => finder.placeOf(passage),
    },
  );
  assignPlaces(items, built, finder, warnings);
  const omitted = finder.passages.filter(({ leftOut }) => leftOut === 'omitted');
  return {
    metadata,
    ...(titlePageLines.length > 0 && { titlePageLines }),
    sections: built.sections,
    notes,
    images: source.images,
    printedPages: source.printedPages,
    outline: built.outline,
    omitted: new Set(omitted.map((passage) => passage.source)),
  };
}

/** What the manuscript says about itself, without the work of finding its chapters. */
export function findMetadata(source: SourceDocument, context: ReadContext): Partial<BookMetadata> {
  const { body, items } = toParagraphs(source);
  const parts = splitGutenbergParts(withoutClutter(items));
  return readNames(source, parts, body, context, new PlacedWarnings(context), () => false);
}

/** A text that is one page of a book, so it has no title page and its headings start no sections. */
export function buildBlocks(
  source: SourceDocument,
): { blocks: Block[] } & Pick<BookDocument, 'notes' | 'images'> {
  const { body, items } = toParagraphs(source);
  const conventions = measureConventions(items, body, false);
  return {
    blocks: innerBlocks(items, conventions),
    notes: buildNotes(source, conventions, []),
    images: source.images,
  };
}

function toParagraphs({ blocks, inferFromLayout }: SourceDocument): {
  body: BodyFormatting;
  items: NormalizedBlock[];
} {
  const body = measureBodyFormatting(blocks);
  const items = normalize(blocks, body, inferFromLayout);
  markTypedHeadings(items);
  return { body, items: inferFromLayout ? unwrap(items) : items };
}

function notice(index: number, role: Section['role'], title: string): Heading {
  return { ...untitledStart(index, role), runs: [textRun(title)] };
}

function withNotices(headings: Heading[], { header, body, licence }: GutenbergParts): Heading[] {
  for (const heading of headings) heading.index += header.length;
  return [
    ...(header.length > 0 ? [notice(0, 'frontmatter', 'Project Gutenberg Notice')] : []),
    ...headings,
    ...(licence.length > 0
      ? [notice(header.length + body.length, 'backmatter', 'Project Gutenberg License')]
      : []),
  ];
}

/** Text whose heading a correction has taken away, with no section before it, still needs one. */
function withOpening(headings: Heading[]): Heading[] {
  return headings[0]?.index === 0 ? headings : [untitledStart(0, 'chapter'), ...headings];
}
