import type { BookDocument, BookMetadata } from '../../model/document';
import { pageTitles } from '../../themes/page-titles';
import { fixedWords } from './fixed-words';
import { hasPendingLinks } from './links';
import type { Landmark } from './navigation';
import { noteMarkup } from './notes';
import { type OutlineEntry, type Page, PageRenderer } from './pages';
import type { RenderContext } from './render-context';
import { isPreliminary, sectionAttributes, semanticsOf } from './semantics';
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
  /** How many of the files come before the contents page: copyright, dedication and epigraph. */
  filesBeforeContents: number;
  /** The first page of each kind that a reader may want to go to. */
  landmarks: Landmark[];
}

type PageSummary = Pick<Page, 'name' | 'role' | 'kind' | 'title'>;

interface BodyFile {
  name: string;
  xhtml: string;
}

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
    const files = pageFiles(
      page,
      pageName(page, metadata.language) || metadata.title,
      toXhtml,
      context,
    );
    fileNames.set(
      page.name,
      files.map(({ name }) => name),
    );
    return files;
  };

  const pages: PageSummary[] = [];
  const waiting: Page[] = [];
  let beginning: string | undefined;
  let ownContents: string | undefined;
  for (const page of renderer.render(document.sections, words.notes)) {
    fileNames.set(page.name, []);
    pages.push({ name: page.name, role: page.role, kind: page.kind, title: page.title });
    if ((page.role === 'part' || page.role === 'chapter') && !isPreliminary(page.kind))
      beginning ??= page.name;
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
  if (printedPages.length > 0) context.features.add('printedPages');
  return {
    files,
    outline,
    printedPages,
    hasTitles: pages.some(({ title }) => title !== ''),
    ownContents,
    beginning: beginning ?? files[0],
    filesBeforeContents: beforeContents(pages).flatMap(({ name }) => fileNames.get(name) ?? [])
      .length,
    landmarks: landmarksAmong(pages, metadata.language),
  };
}

function beforeContents(pages: PageSummary[]): PageSummary[] {
  const end = pages.findIndex(
    ({ role, kind, title }) => !isPreliminary(kind) && (role !== 'frontmatter' || title !== ''),
  );
  const leading = end < 0 ? pages : pages.slice(0, end);
  return leading.slice(0, leading.findLastIndex(({ kind }) => isPreliminary(kind)) + 1);
}

function landmarksAmong(pages: PageSummary[], language: string): Landmark[] {
  const byType = new Map<string, Landmark>();
  for (const page of pages) {
    const { type, guide } = semanticsOf(page.role, page.kind);
    const label = guide && pageName(page, language);
    if (!type || !label || byType.has(type)) continue;
    byType.set(type, { type, guide, label, href: `${page.name}.xhtml` });
  }
  return [...byType.values()];
}

/** Its heading, or else what its kind is called. */
function pageName({ title, kind }: PageSummary, language: string): string {
  if (title) return title;
  if (kind === 'copyright') return fixedWords(language).copyright;
  return kind === 'dedication' || kind === 'epigraph' ? pageTitles(language)[kind] : '';
}

function isContentsPage({ title, kind, content }: Page, contentsWord: string): boolean {
  const isNamedSo = kind === 'contents' || title.toLowerCase().includes(contentsWord.toLowerCase());
  return isNamedSo && hasPendingLinks(content);
}

function pageFiles(
  page: Page,
  title: string,
  toXhtml: (page: XhtmlPage) => string,
  { links }: RenderContext,
): BodyFile[] {
  const { role, kind, headingId, content } = page;
  const notes = page.notes.map(({ note, content }) => noteMarkup(note, content)).join('');
  const footer = notes && `<div class="notes">\n${notes}</div>\n`;
  const pieces = splitPage(
    `<section ${sectionAttributes(role, kind, headingId)}>\n${content}${footer}</section>\n`,
  );
  return pieces.map((body, index) => {
    const name = index === 0 ? page.name : `${page.name}-${index + 1}`;
    links.recordIds(`${name}.xhtml`, body);
    const division = role === 'part' || role === 'chapter' ? 'bodymatter' : role;
    return { name, xhtml: toXhtml({ title, division, body }) };
  });
}
