import { zip } from '../support/zip/testing/zip';
import { containerFile } from '../write/epub/package-document';

export const OWN_IDENTIFIER = 'urn:uuid:11111111-2222-4333-8444-555555555555';

export interface SampleEpub {
  version?: 2 | 3;
  metadata?: string;
  /** Added to the manifest, the spine, the package and the folder "OPS". */
  items?: string;
  itemrefs?: string;
  guide?: string;
  files?: Record<string, string | Uint8Array | undefined>;
  /** Targets in the contents, between the two chapters. */
  entries?: string[];
  editOpf?: (opf: string) => string;
}

export const item = (id: string, href: string, mediaType = 'application/xhtml+xml', rest = '') =>
  `<item id="${id}" href="${href}" media-type="${mediaType}" ${rest}/>`;

export const page = (body: string, bodyAttributes = '') =>
  `<?xml version="1.0" encoding="UTF-8"?>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" xml:lang="en"><head><title>Page</title><link rel="stylesheet" type="text/css" href="book.css"/></head><body ${bodyAttributes}>${body}</body></html>`;

const ncx = (targets: string[]) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<ncx xmlns="http://www.daisy.org/z3986/2005/ncx/" version="2005-1"><head><meta name="dtb:uid" content="${OWN_IDENTIFIER}"/></head><docTitle><text>Old Title</text></docTitle><navMap>${targets.map((target, at) => `<navPoint id="p${at}" playOrder="${at + 1}"><navLabel><text>${target}</text></navLabel><content src="${target}"/></navPoint>`).join('')}</navMap></ncx>`;

const nav = (targets: string[]) =>
  page(
    `<nav epub:type="toc"><ol>${targets.map((target) => `<li><a href="${target}">${target}</a></li>`).join('')}</ol></nav>`,
  );

/** The files of a small valid book with two chapters. A file given as undefined is left out. */
export function sampleFiles(options: SampleEpub = {}): Record<string, string | Uint8Array> {
  const { version = 3, items = '', itemrefs = '', guide = '', editOpf = (opf) => opf } = options;
  const {
    metadata = '<dc:title>Old Title</dc:title><dc:creator>Old Author</dc:creator><dc:language>en</dc:language>',
  } = options;
  const targets = ['one.xhtml', ...(options.entries ?? []), 'two.xhtml'];
  const opf = `<?xml version="1.0" encoding="UTF-8"?>
<package xmlns="http://www.idpf.org/2007/opf" version="${version}.0" unique-identifier="id">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:opf="http://www.idpf.org/2007/opf"><dc:identifier id="id">${OWN_IDENTIFIER}</dc:identifier>${metadata}${version === 3 ? '<meta property="dcterms:modified">2001-01-01T00:00:00Z</meta>' : ''}</metadata>
<manifest>${item('one', 'one.xhtml')}${item('two', 'two.xhtml')}${item('css', 'book.css', 'text/css')}${item('ncx', 'toc.ncx', 'application/x-dtbncx+xml')}${version === 3 ? item('nav', 'nav.xhtml', undefined, 'properties="nav"') : ''}${items}</manifest>
<spine toc="ncx"><itemref idref="one"/>${itemrefs}<itemref idref="two"/></spine>${guide && `<guide>${guide}</guide>`}</package>`;
  const inFolder = {
    'content.opf': editOpf(opf),
    'one.xhtml': page('<h1>Ebb</h1><p>The water <em>left</em>\nthe bay.</p>'),
    'two.xhtml': page('<h1>Flow</h1><p>It came<br/>back.</p>'),
    'book.css': 'p { margin: 0 }',
    'toc.ncx': ncx(targets),
    'nav.xhtml': version === 3 ? nav(targets) : undefined,
    ...options.files,
  };
  const present = Object.entries(inFolder).filter(([, content]) => content !== undefined);
  return {
    mimetype: 'application/epub+zip',
    'META-INF/container.xml': containerFile('OPS/content.opf'),
    ...Object.fromEntries(present.map(([name, content]) => [`OPS/${name}`, content])),
  };
}

export const sampleEpub = (options?: SampleEpub, outsideFolder = {}) =>
  zip({ ...sampleFiles(options), ...outsideFolder }, { stored: true });
