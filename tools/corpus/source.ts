import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { parse, serialize } from 'parse5';
import type { CorpusFile } from './manifest';
import { openEpub } from './open-epub';
import { decodeEntities, textOfMarkup, wordsOf } from './words';

export interface Source {
  kind: 'text' | 'structured' | 'epub';
  words: string[];
  /** Neither words nor images. */
  isEmpty: boolean;
}

/** Counts a manuscript's words by simple means of its own, with none of the product's readers. */
export function readSource({ path, encoding = 'utf-8' }: CorpusFile): Source {
  const bytes = readFileSync(path);
  const text = (): string => iconv.decode(bytes, encoding);
  switch (extname(path).toLowerCase()) {
    case '.epub':
      return { kind: 'epub', words: openEpub(bytes).words, isEmpty: false };
    case '.docx':
      return readDocx(bytes);
    case '.md':
    case '.markdown':
      return sourceOf('structured', textOfMarkdown(text()));
    case '.htm':
    case '.html':
      return sourceOf('structured', textOfWebPage(text()));
    default:
      return sourceOf('text', text());
  }
}

function sourceOf(kind: Source['kind'], text: string, hasImages = false): Source {
  const words = wordsOf(text);
  return { kind, words, isEmpty: words.length === 0 && !hasImages };
}

/** The body and the notes. Deleted text and comments have other tags or parts, and are left out. */
function readDocx(bytes: Uint8Array): Source {
  const parts = Object.entries(unzipSync(bytes));
  const xml = parts
    .filter(([name]) => /^word\/(?:document\d*|footnotes|endnotes)\.xml$/.test(name))
    .map(([, part]) => strFromU8(part))
    .join('')
    .replace(/<mc:Fallback>.*?<\/mc:Fallback>/gs, '');
  const pieces = xml.matchAll(
    /<w:t(?: [^>]*)?>([^<]*)|<\/w:p>|<w:(?:tab|br|cr|noBreakHyphen|vertAlign|\w+noteReference)\b/g,
  );
  const text = Array.from(pieces, ([, run]) => run ?? ' ').join('');
  return sourceOf(
    'structured',
    decodeEntities(text),
    parts.some(([name]) => name.includes('media/')),
  );
}

/** Without a printed edition's page numbers, which are no words of the book. */
function textOfWebPage(html: string): string {
  return textOfMarkup(serialize(parse(html)).replace(/<span class="pagenum">[^<]*<\/span>/g, ''));
}

/** Without what a reader never sees: front matter, addresses, comments and a fence's language. */
function textOfMarkdown(markdown: string): string {
  return markdown
    .replace(/^---\r?\n.*?\n---/s, '')
    .replace(/<!--.*?-->/gs, '')
    .replace(/^ *\[[^\]^]+\]: .*$|^[ >]*```.*$/gm, '')
    .replace(/\]\([^)]*\)|\]\[[^\]]*\]|\[\^[^\]]*\]/g, ' ')
    .replace(/^ *\d+\. /gm, '');
}
