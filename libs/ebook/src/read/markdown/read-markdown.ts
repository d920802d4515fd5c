import { draftHtml } from '../html/read-html';
import type { BookDocument } from '../../model/document';
import type { ReadContext } from '../../model/reader';
import { buildDocument } from '../../structure/build-document';
import { splitFrontMatter } from './front-matter';
import { renderMarkdown } from './render-markdown';

export function readMarkdown(text: string, context: ReadContext): BookDocument {
  const source = text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const { metadata, body } = splitFrontMatter(source, context.warnings);
  const draft = draftHtml(renderMarkdown(body, context.limits), context);
  return buildDocument({ ...draft, metadata, inferFromLayout: false }, context);
}
