import type { BookMetadata } from '../../model/document';
import type { OutlineEntry } from './pages';
import { escapeAttribute, escapeText, XML_DECLARATION } from '../../support/xml/escape';

export interface Landmark {
  /** Its `epub:type`. */
  type: string;
  /** Its type in the guide of EPUB 2. */
  guide: string;
  label: string;
  href: string;
}

export function contentsNav(heading: string, outline: OutlineEntry[]): string {
  const top = outline.some(({ href }) => href.startsWith('part-')) ? 'parts' : 'chapters';
  return `<nav id="toc" class="contents ${top}" epub:type="toc" role="doc-toc" aria-labelledby="toc-title">
<h1 id="toc-title" class="opening"><span class="title">${escapeText(heading)}</span></h1>
${entryList(outline)}</nav>
`;
}

function entryList(entries: OutlineEntry[]): string {
  if (entries.length === 0) return '';
  const items = entries.map(
    ({ label, href, children }) =>
      `<li><a href="${href}">${escapeText(label)}</a>${entryList(children)}</li>\n`,
  );
  return `\n<ol>\n${items.join('')}</ol>\n`;
}

/** Lets a reader go to a page of the printed edition. */
export function pageListNav(pages: OutlineEntry[]): string {
  if (pages.length === 0) return '';
  return `<nav class="page-list" epub:type="page-list" role="doc-pagelist" hidden="hidden">${entryList(pages)}</nav>\n`;
}

export function landmarksNav(landmarks: Landmark[]): string {
  const items = landmarks.map(
    ({ type, label, href }) =>
      `<li><a epub:type="${type}" href="${href}">${escapeText(label)}</a></li>\n`,
  );
  return `<nav class="landmarks" epub:type="landmarks" hidden="hidden">\n<ol>\n${items.join('')}</ol>\n</nav>\n`;
}

/** The contents as EPUB 2 readers expect them. */
export function ncxFile(
  { title, author, language }: BookMetadata,
  identifier: string,
  outline: OutlineEntry[],
): string {
  let count = 0;
  const point = ({ label, href, children }: OutlineEntry): string => {
    const order = ++count;
    return `<navPoint id="point-${order}" playOrder="${order}"><navLabel><text>${escapeText(label)}</text></navLabel><content src="${href}"/>\n${children.map(point).join('')}</navPoint>\n`;
  };
  return `${XML_DECLARATION}<ncx xmlns="http://www.daisy.org/z3986/2005/ncx/" version="2005-1" xml:lang="${escapeAttribute(language)}">
<head>
<meta name="dtb:uid" content="${escapeAttribute(identifier)}"/>
<meta name="dtb:depth" content="${depthOf(outline)}"/>
<meta name="dtb:totalPageCount" content="0"/>
<meta name="dtb:maxPageNumber" content="0"/>
</head>
<docTitle><text>${escapeText(title)}</text></docTitle>
<docAuthor><text>${escapeText(author)}</text></docAuthor>
<navMap>
${outline.map(point).join('')}</navMap>
</ncx>
`;
}

function depthOf(entries: OutlineEntry[]): number {
  return entries.reduce((deepest, { children }) => Math.max(deepest, 1 + depthOf(children)), 0);
}
