import type { BookDocument, BookMetadata } from '../../model/document';
import { fixedWords } from './fixed-words';
import { hasPendingLinks } from './links';
import { noteMarkup } from './notes';
import { type OutlineEntry, type Page, PageRenderer } from './pages';
import type { RenderContext } from './render-context';
import { splitPage } from './split-page';
import { type XhtmlPage, xhtmlTemplate } from './xhtml';

export interface WrittenBody {
  /** In reading order, without their extension. */
  files: string[];
  outline: OutlineEntry[];
  printedPages: OutlineEntry[];
  /** False when the outline, if there is one, is made of opening words alone. */
  hasTitles: boolean;
  /** The file at which reading starts. */
  beginning?: string;
  /** The file of a linked contents page that the manuscript brought along. */
  ownContents?: string;
}

interface BodyFile {
  name: string;
  xhtml: string;
}

const SECTION_ATTRIBUTES: Record<Page['role'], string> = {
  frontmatter: 'class="frontmatter"',
  part: 'class="part" epub:type="part" role="doc-part"',
  chapter: 'class="chapter" epub:type="chapter" role="doc-chapter"',
  backmatter: 'class="backmatter"',
};

/** A page is saved as soon as it is rendered, unless its links must wait for the pages after it. */
export async function writeBody(
  document: BookDocument,
  metadata: BookMetadata,
  context: RenderContext,
  save: (href: string, xhtml: string) => Promise<void>,
): Promise<WrittenBody> {
  const words = fixedWords(metadata.language);
  const renderer = new PageRenderer(context);
  const toXhtml = xhtmlTemplate(metadata.language);
  const fileNames = new Map<string, string[]>();
  const layOut = (page: Page): BodyFile[] => {
    const files = pageFiles(page, page.title || metadata.title, toXhtml, context);
    fileNames.set(
      page.name,
      files.map(({ name }) => name),
    );
    return files;
  };

  const waiting: Page[] = [];
  let beginning: string | undefined;
  let ownContents: string | undefined;
  let hasTitles = false;
  for (const page of renderer.render(document.sections, words.notes)) {
    fileNames.set(page.name, []);
    hasTitles ||= page.title !== '';
    if (page.role === 'part' || page.role === 'chapter') beginning ??= page.name;
    if (!beginning && isContentsPage(page, words.contents)) ownContents ??= page.name;
    if (page.notes.length > 0 || hasPendingLinks(page.content)) waiting.push(page);
    else for (const { name, xhtml } of layOut(page)) await save(`${name}.xhtml`, xhtml);
  }
  for (const { name, xhtml } of waiting.flatMap(layOut)) {
    await save(`${name}.xhtml`, context.links.resolve(xhtml, `${name}.xhtml`));
  }

  const resolved = ({ label, href, children }: OutlineEntry): OutlineEntry => ({
    label,
    href: context.links.resolve(href),
    children: children.map(resolved),
  });
  const files = [...fileNames.values()].flat();
  const outline = renderer.outline.map(resolved);
  const printedPages = (document.printedPages ?? []).flatMap(({ label, anchor }) => {
    const href = context.links.hrefToAnchor(anchor);
    return href ? resolved({ label, href, children: [] }) : [];
  });
  return { files, outline, printedPages, hasTitles, ownContents, beginning: beginning ?? files[0] };
}

function isContentsPage({ title, content }: Page, contentsWord: string): boolean {
  return title.toLowerCase().includes(contentsWord.toLowerCase()) && hasPendingLinks(content);
}

function pageFiles(
  page: Page,
  title: string,
  toXhtml: (page: XhtmlPage) => string,
  { links }: RenderContext,
): BodyFile[] {
  const { role, content } = page;
  const notes = page.notes.map(({ note, content }) => noteMarkup(note, content)).join('');
  const footer = notes && `<div class="notes">\n${notes}</div>\n`;
  const pieces = splitPage(
    `<section ${SECTION_ATTRIBUTES[role]}>\n${content}${footer}</section>\n`,
  );
  return pieces.map((body, index) => {
    const name = index === 0 ? page.name : `${page.name}-${index + 1}`;
    links.recordIds(`${name}.xhtml`, body);
    const division = role === 'part' || role === 'chapter' ? 'bodymatter' : role;
    return { name, xhtml: toXhtml({ title, division, body }) };
  });
}
