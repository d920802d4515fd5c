import { ManuscriptError } from '../../model/manuscript-error';
import { paragraph, type SourceBlock, type SourceDocument } from '../../model/source/blocks';
import { textRun } from '../../model/source/runs';
import { decodeText, looksLikeText } from '../../support/encoding/decode-text';
import { readHtml } from '../html/read-html';
import { readRtf } from '../rtf/read-rtf';
import type { WordPackage } from './package';
import type { Story } from './story';
import { isWebArchive, webArchiveToHtml } from './web-archive';

type WordReader = (parts: WordPackage) => SourceDocument;

/**
 * Web applications write Word files by wrapping a page, a text or another document, which Word
 * merges in when it next opens the file.
 */
export function readEmbeddedDocument(
  id: string,
  story: Story,
  readWord: WordReader,
): SourceBlock[] {
  const { document, parts, relationships } = story;
  const { target = '', external = true } = relationships.get(id) ?? {};
  const bytes = external ? undefined : parts.repeatable(target);
  try {
    const embedded = bytes && readByContent(bytes, story, readWord);
    if (embedded) return document.adopt(embedded, `${target}/`);
  } catch (error) {
    if (!(error instanceof ManuscriptError) || error.code !== 'DAMAGED') throw error;
  }
  document.warnings.add(
    'EMBEDDED_DOCUMENT_OMITTED',
    'A document embedded in the file could not be read and was left out. Open the file in Word and save it again to merge it in.',
  );
  return [];
}

function readByContent(
  bytes: Buffer,
  story: Story,
  readWord: WordReader,
): SourceDocument | undefined {
  const { context } = story.document;
  const opening = bytes.toString('latin1', 0, 1000);
  if (opening.startsWith('PK\x03\x04')) return readWord(story.parts.openNested(bytes));
  if (opening.startsWith('{\\rtf')) return readRtf(bytes, context);
  if (!looksLikeText(bytes)) return undefined;
  const declaredEncoding = /charset=["']?([\w-]+)/i.exec(opening)?.[1];
  const text = isWebArchive(opening)
    ? webArchiveToHtml(bytes)
    : decodeText(bytes, { declaredEncoding }).text;
  if (/^\s*<|<\/(p|div|h\d)>/i.test(text)) {
    return readHtml(text, context);
  }
  const blocks = text.split('\n').map((line) => paragraph([textRun(line)]));
  return { blocks, notes: new Map(), images: new Map(), metadata: {}, inferFromLayout: true };
}
