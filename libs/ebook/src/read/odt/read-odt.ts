import { ManuscriptError } from '../../model/manuscript-error';
import type { ReadContext } from '../../model/reader';
import type { SourceBlock, SourceDocument, SourceParagraph } from '../../model/source/blocks';
import { child, children, textOf, type XmlElement } from '../../support/xml/xml-element';
import type { Archive } from '../../support/zip/open-archive';
import { OfficeDocument } from '../office/office-document';
import { warnOfHeaders } from '../office/warnings';
import { BlockReader } from './block-reader';
import { anchorLinkedHeadings } from './links';
import { Lists } from './lists';
import { OdtPackage } from './package';
import type { Story } from './story';
import { Styles } from './styles';

const NEARLY_ALL = 0.9;

export function readOdt(archive: Archive, context: ReadContext): SourceDocument {
  const parts = new OdtPackage(archive, context);
  const styles = new Styles();
  const stylesPart = parts.xml('styles.xml');
  styles.add(child(stylesPart, 'office:font-face-decls'));
  styles.add(child(stylesPart, 'office:styles'));
  const story: Story = {
    document: new OfficeDocument(context),
    parts,
    styles,
    lists: new Lists(styles),
    deletions: { all: new Set(), open: new Set() },
    notes: 0,
    page: 1,
    readBlocks: (parent) => new BlockReader(story).readAll(parent).finish(),
  };

  const blocks = readBody(story);
  anchorLinkedHeadings(story.document.paragraphs);
  unmarkOpenedText(story.document.paragraphs);
  if (hasRunningText(stylesPart)) warnOfHeaders(context.warnings);

  const meta = child(parts.xml('meta.xml'), 'office:meta');
  const property = (name: string): string => textOf(child(meta, name)).trim();
  return story.document.finish(blocks, {
    title: property('dc:title'),
    // `dc:creator` is whoever saved the file last.
    author: property('meta:initial-creator') || property('dc:creator'),
    language: property('dc:language'),
  });
}

/** Takes each paragraph as it is parsed, so that a whole book's XML is never held as a tree. */
function readBody(story: Story): SourceBlock[] {
  const reader = new BlockReader(story);
  const root = story.parts.xml('content.xml', (element, parent) => {
    if (parent.name === 'office:document-content') story.styles.add(element);
    if (parent.name !== 'office:text') return false;
    reader.readInBody(element);
    return true;
  });
  if (child(child(root, 'office:body'), 'office:text')) return reader.finish();
  throw new ManuscriptError('DAMAGED', 'The OpenDocument file is damaged: its text is missing.');
}

/** LibreOffice gives this style, which elsewhere means code, to all of a text file that it opens. */
function unmarkOpenedText(paragraphs: SourceParagraph[]): void {
  const preformatted = paragraphs.filter(({ styleName }) => styleName === 'Preformatted Text');
  if (preformatted.length < paragraphs.length * NEARLY_ALL) return;
  for (const paragraph of preformatted) paragraph.role = 'body';
}

function hasRunningText(stylesPart: XmlElement | undefined): boolean {
  return children(child(stylesPart, 'office:master-styles'))
    .flatMap((page) => children(page))
    .some((one) => one.attributes['style:display'] !== 'false' && /\p{L}/u.test(textOf(one)));
}
