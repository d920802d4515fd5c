import type { BookDocument } from '../../model/document';
import { arrangeBook } from './content/arrange-book';
import { toBlocks } from './content/blocks';
import { Footnotes } from './content/footnotes';
import { Pictures } from './content/pictures';
import { KDP, mostPages } from './kdp';
import type { PageEstimate } from './page-count';
import { insideMargin, OVERHANG, safeInsideMargin } from './page-layout';
import { type PrintJob, typeset } from './print-job';
import type { Typeset } from './typesetter';

export async function writeInterior(
  document: BookDocument,
  estimate: PageEstimate,
  job: PrintJob,
): Promise<{ pdf: Uint8Array; pages: number }> {
  const { metadata, theme, trim, paper, warnings } = job;
  const layout = estimate.layout(trim, paper);
  const book = arrangeBook(document, metadata, {
    layout,
    theme,
    warnings,
    pictures: await Pictures.load(document, layout, job),
    footnotes: new Footnotes(document.notes, toBlocks),
    room: layout.measure,
    fontSize: layout.fontSize,
    depth: 0,
  });
  const set = (margin: number, blankPages = 0): Typeset =>
    typeset(job, 'interior', {
      book,
      layout,
      insideMargin: margin,
      overhang: OVERHANG,
      blankPages,
    });

  const margin = insideMargin(layout, estimate.pages(trim, paper));
  let interior = set(margin);
  const { pages } = interior;
  if (pages > mostPages(trim, paper)) throw estimate.tooLong(trim, paper, pages);
  if (pages < KDP.leastPages) {
    interior = set(margin, KDP.leastPages - pages);
    warnings.add(
      'PRINT_PADDED',
      `The book fills ${pages} pages. Blank ones at the end bring it to ${KDP.leastPages}, the least that can be bound.`,
    );
  } else if (margin < safeInsideMargin(pages)) {
    // The text only moves outwards, so the count of pages stays the same.
    interior = set(insideMargin(layout, pages));
  }
  return { pdf: interior.pdf(), pages: interior.pages };
}
