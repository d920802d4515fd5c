import type { XmlElement, XmlNode } from '../../support/xml/xml-element';
import type { Publication } from '../open-publication';
import { XHTML } from '../opf';
import type { Page } from '../pages';
import { elementsOf, named } from '../xml-file';
import { repairAttributes } from './attributes';
import { repairFrame } from './frame';
import { repairIds } from './ids';
import { repairNames } from './names';
import { repairNesting } from './nesting';
import { addStyle, isForeign, type PageEdit, type Repair } from './page-edit';
import { REPLACEMENTS } from './presentation';
import { BLOCKS, HTML_5, XHTML_11 } from './vocabulary';

const REPORTS: Record<Repair, string> = {
  frame: 'The doctype, namespace or head was corrected',
  elements: 'Elements that this version of EPUB lacks were replaced',
  attributes: 'Invalid attributes were corrected, turned into styles or removed',
  nesting: 'Elements that stood where they may not were rearranged',
  ids: 'Repeated or invalid ids were removed or renamed',
};
/** No stand-in can do what these do. */
const ONLY_IN_EPUB_3 = /^(?:math|audio|video|canvas)$/;

/** Makes each page valid for the book's version of EPUB, with the same words and the same look. */
export function repairMarkup(pages: Iterable<Page>, title: string, book: Publication): void {
  const vocabulary = book.opf.isEpub3 ? HTML_5 : XHTML_11;
  const repaired = new Map<Repair, string[]>();
  for (const page of pages) {
    if (page.mediaType !== XHTML) continue;
    const edit: PageEdit = { vocabulary, made: new Set() };
    repairNames(page.root, edit);
    repairFrame(page, title, edit);
    repairElement(page.root, edit, false);
    page.renamedIds = repairIds(page.root, edit);
    page.changed ||= edit.made.size > 0;
    for (const kind of edit.made)
      repaired
        .set(kind, repaired.get(kind) ?? [])
        .get(kind)
        ?.push(page.path);
    warnOfWhatRemains(page, book);
  }
  for (const [kind, [first, ...rest]] of repaired) {
    const others = rest.length > 0 ? ` and ${rest.length} more` : '';
    book.warnings.add('EPUB_MARKUP', `${REPORTS[kind]} in "${first}"${others}.`);
  }
}

function repairElement(element: XmlElement, edit: PageEdit, inLink: boolean): XmlNode[] {
  const { attributesOf } = edit.vocabulary;
  const isKnown = attributesOf.has(element.name) && !(inLink && element.name === 'a');
  if (isForeign(element) || (!isKnown && ONLY_IN_EPUB_3.test(element.name))) return [element];
  const holdsLink = inLink || element.name === 'a';
  if (element.children.some((node) => typeof node !== 'string')) {
    element.children = element.children.flatMap((node) =>
      typeof node === 'string' ? node : repairElement(node, edit, holdsLink),
    );
  }
  if (!isKnown && !(edit.vocabulary.isEpub3 && /^[a-z]\w*-/.test(element.name))) {
    const [name, style] = REPLACEMENTS.get(element.name) ?? [
      BLOCKS.has(element.name) ? 'div' : 'span',
    ];
    element.name = name;
    addStyle(element, style);
    edit.made.add('elements');
  }
  repairAttributes(element, edit);
  return repairNesting(element, edit);
}

function warnOfWhatRemains({ root, path }: Page, { opf, warnings }: Publication): void {
  const elements = elementsOf(root);
  const newer = opf.isEpub3
    ? undefined
    : elements.find(({ name }) => ONLY_IN_EPUB_3.test(name) || name === 'script');
  if (newer) {
    warnings.add(
      'EPUB_FAULT_REMAINS',
      `"${path}" has a <${newer.name}> element, which EPUB 2 does not allow. Export the book as EPUB 3.`,
    );
  }
  if (elements.some((one) => one.name === 'hgroup' && named(one, 'p').length > 0)) {
    warnings.add(
      'EPUB_FAULT_REMAINS',
      'Some pages have a <p> inside an <hgroup>, which EPUB 3.3 allows but older validators reject.',
    );
  }
}
