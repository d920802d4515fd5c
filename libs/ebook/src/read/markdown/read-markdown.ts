import type { ReadContext } from '../../model/reader';
import type { SourceDocument } from '../../model/source/blocks';
import { asCover } from '../cover-picture';
import { readPage } from '../html/read-html';
import { TexRenderer } from '../html/tex-in-html';
import { type Fields, textsAt, toMetadata } from '../metadata-fields';
import { withRuby } from '../ruby-notation';
import type { Surroundings } from '../surroundings';
import { splitFrontMatter } from './front-matter';
import { renderMarkdown } from './render-markdown';
import { hasChapterFrontMatter, titleLine } from './source/chapter-front-matter';
import { Formulas } from './source/formulas';
import { prepareSource } from './source/prepare-source';

/** More than most paragraphs hold. */
const CHARACTERS_PER_PARAGRAPH = 300;

export function readMarkdown(
  text: string,
  context: ReadContext,
  surroundings?: Surroundings,
): SourceDocument {
  const source = text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const { fields, body } = splitFrontMatter(source, context.warnings);
  const metadata = toMetadata(fields);
  const namesChapter = hasChapterFrontMatter(body) && !/^\s*---/.test(body) && !namesBook(fields);
  const titled = namesChapter ? titleLine(metadata.title, body) + body : `\n${body}`;
  if (namesChapter) delete metadata.title;

  const formulas = new Formulas(new TexRenderer(context.warnings, surroundings?.tex));
  const prepared = prepareSource(opening(titled, context), formulas, context, surroundings);
  const html = formulas.restore(renderMarkdown(prepared, context, surroundings));
  const submitted = {
    ...context.submitted,
    language: context.submitted.language ?? metadata.language,
  };
  const page = readPage(html, { ...context, submitted }, surroundings);
  if (body.includes('《')) {
    for (const block of page.blocks)
      if (block.kind === 'paragraph') block.runs = withRuby(block.runs);
  }
  const [coverPath] = textsAt(fields, 'cover-image', 'cover');
  const cover = coverPath && asCover(surroundings?.find(coverPath)?.read());
  return { ...page, metadata, ...(cover && { cover }), inferFromLayout: false };
}

function namesBook(fields: Fields): boolean {
  return (
    !fields.has('layout') &&
    ['author', 'authors', 'isbn', 'publisher'].some((key) => fields.has(key))
  );
}

function opening(body: string, { paragraphLimit = Infinity }: ReadContext): string {
  const end = body.indexOf('\n', paragraphLimit * CHARACTERS_PER_PARAGRAPH);
  return end < 0 ? body : body.slice(0, end);
}
