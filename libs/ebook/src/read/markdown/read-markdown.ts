import { readHtml } from '../html/read-html';
import type { SourceDocument } from '../../model/source/blocks';
import type { ReadContext } from '../../model/reader';
import { splitFrontMatter } from './front-matter';
import { renderMarkdown } from './render-markdown';

export function readMarkdown(text: string, context: ReadContext): SourceDocument {
  const source = text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const { metadata, body } = splitFrontMatter(source, context.warnings);
  const page = readHtml(renderMarkdown(body, context.limits), context);
  return { ...page, metadata, inferFromLayout: false };
}
