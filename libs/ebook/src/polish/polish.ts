import type { ConversionInput } from '../model/conversion';
import type { BookDocument, BookMetadata } from '../model/document';
import type { ReadContext } from '../model/reader';
import { addPages } from './pages/add-pages';
import { allSections } from '../model/walk';
import type { PageContent } from './pages/page-content';
import { typeset } from './punctuation/typeset';

export interface PolishOptions extends Pick<ConversionInput, 'pages' | 'punctuation'> {
  metadata: BookMetadata;
  readPage: (markdown: string) => PageContent | BookDocument;
}

export function polish(
  document: BookDocument,
  { metadata, pages = {}, punctuation, readPage }: PolishOptions,
  _context: ReadContext,
): BookDocument {
  const read = (markdown: string): PageContent => {
    const page = readPage(markdown);
    if ('blocks' in page) return page;
    return { ...page, blocks: [...allSections(page.sections)].flatMap(({ blocks }) => blocks) };
  };
  return typeset(addPages(document, pages, metadata, read), metadata.language, punctuation);
}
