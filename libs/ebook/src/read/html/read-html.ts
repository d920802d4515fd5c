import type { ReadContext } from '../../model/reader';
import type { SourceDocument } from '../../model/source/blocks';
import { decodeText } from '../../support/encoding/decode-text';
import type { Surroundings } from '../surroundings';
import { PLAIN } from './appearance';
import { findArchiveDownload } from './archive-download';
import { attribute, fragmentOf, type HtmlElement, textContent } from './dom';
import { readFlow } from './flow-reader';
import { findMarginComments } from './margin-comments';
import { comesFromWordProcessor, readMetadata } from './metadata';
import { findNotes } from './notes';
import { warnOfScripts } from './omissions';
import type { Page } from './page';
import { parseHtml } from './parse-html';
import { findTitleCandidate } from './roles';
import { Stylesheet } from './stylesheet';
import { withTexRendered } from './tex-in-html';

export function readHtml(
  text: string,
  context: ReadContext,
  surroundings?: Surroundings,
): SourceDocument {
  const wanted = opening(text, context.paragraphLimit);
  return readPage(withTexRendered(wanted, context.warnings), context, surroundings);
}

/** For HTML that is ready to be read as it stands. */
export function readPage(
  html: string,
  context: ReadContext,
  surroundings?: Surroundings,
): SourceDocument {
  const elements = parseHtml(html, context.limits);
  const comments = findMarginComments(elements);
  const notes = findNotes(elements);
  const links = elements.filter(
    (one) => one.tagName === 'a' && !notes.references.has(one) && !notes.backlinks.has(one),
  );
  const download = findArchiveDownload(elements);
  const metadata = { ...readMetadata(elements), ...download?.names };
  const page: Page = {
    context,
    surroundings,
    stylesheet: new Stylesheet(elements.map((one) => cssOf(one, surroundings)).join('')),
    notes,
    comments,
    titleLines: download?.titleLines ?? [],
    linkedNames: new Set(links.map(fragmentOf)),
    titleCandidate: findTitleCandidate(elements),
    language: context.submitted.language ?? metadata.language,
    hasProofingMarks: comesFromWordProcessor(elements),
    noteBlocks: new Map(),
    images: new Map(),
    printedPages: [],
    read: (nodes, look) => readFlow(nodes, look, page),
  };
  warnOfScripts(elements, context.warnings);
  return {
    blocks: page.read(elements.slice(0, 1), PLAIN),
    notes: page.noteBlocks,
    images: page.images,
    printedPages: page.printedPages,
    metadata,
    inferFromLayout: true,
    headingsAreComplete: download !== undefined,
  };
}

function cssOf(element: HtmlElement, surroundings: Surroundings | undefined): string {
  if (element.tagName !== 'style' && element.tagName !== 'link') return '';
  if (attribute(element, 'media') === 'print') return '';
  if (element.tagName === 'style') return `${textContent(element)}\n`;
  if (attribute(element, 'rel')?.toLowerCase() !== 'stylesheet') return '';
  const file = surroundings?.find(attribute(element, 'href') ?? '');
  return file ? `${decodeText(file.read()).text}\n` : '';
}

function opening(html: string, paragraphs: number | undefined): string {
  if (paragraphs === undefined) return html;
  let count = 0;
  for (const { index } of html.matchAll(/<(?:p|br|div)[\s/>]/gi)) {
    if (++count > paragraphs) return html.slice(0, index);
  }
  return html;
}
