/* eslint-disable @typescript-eslint/no-require-imports */
import type { BookDocument } from '../model/document';
import type { ReadContext } from '../model/reader';
import type { SourceDocument } from '../model/source/blocks';
import type { IdentifiedManuscript } from './identify/identify-manuscript';

export type ReadableManuscript = Exclude<IdentifiedManuscript, { format: 'epub' }>;

/**
 * A conversion needs one of these, so each is loaded at its first use. Unlike those of
 * `import()`, these paths resolve in the sources and in the build alike.
 */
const readers = {
  text: () => require('./text/read-text') as typeof import('./text/read-text'),
  markdown: () => require('./markdown/read-markdown') as typeof import('./markdown/read-markdown'),
  html: () => require('./html/read-html') as typeof import('./html/read-html'),
  docx: () => require('./docx/read-docx') as typeof import('./docx/read-docx'),
};

export function readSource(
  manuscript: ReadableManuscript,
  context: ReadContext,
): SourceDocument | BookDocument {
  switch (manuscript.format) {
    case 'text':
      return readers.text().readText(manuscript.text, context);
    case 'markdown':
      return readers.markdown().readMarkdown(manuscript.text, context);
    case 'html':
      return readers.html().readHtml(manuscript.text, context);
    case 'docx':
      return readers.docx().readDocx(manuscript.archive, context);
  }
}
