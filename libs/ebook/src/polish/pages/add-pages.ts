import { type AddedPages, PAGE_KINDS } from '../../model/design';
import type { BookDocument, BookMetadata, Section, SectionKind } from '../../model/document';
import { allSections, forEachInline } from '../../model/walk';
import { type PageReader, withPrefix } from './page-content';
import { type PageKind, pageSection, withLinesKept } from './page-section';

const FRONT_ORDER: SectionKind[] = ['copyright', 'dedication', 'epigraph'];
const BACK_ORDER: SectionKind[] = ['acknowledgments', 'aboutAuthor', 'alsoBy', 'colophon'];

/** Puts each page in its customary place, instead of the manuscript's page of that kind. */
export function addPages(
  document: BookDocument,
  pages: AddedPages,
  metadata: BookMetadata,
  readPage: PageReader,
): BookDocument {
  let book = document;
  for (const kind of PAGE_KINDS) {
    const markdown = pages[kind];
    if (!markdown?.trim()) continue;
    const page = withPrefix(readPage(withLinesKept(kind, markdown)), `\0${kind}:`);
    const { rest, anchors } = withoutPage(book, kind);
    const section = { ...pageSection(kind, page.blocks, metadata), anchors };
    book = {
      ...rest,
      sections: rest.sections.toSpliced(placeFor(section, rest.sections), 0, section),
      notes: new Map([...rest.notes, ...page.notes]),
      images: new Map([...rest.images, ...page.images]),
    };
  }
  return book;
}

/** The notes that only the removed page cited go with it. Its anchors pass to the new page. */
function withoutPage(
  book: BookDocument,
  kind: PageKind,
): { rest: BookDocument; anchors: string[] } {
  const removed: Section[] = [];
  const prune = (sections: Section[], isTop: boolean): Section[] =>
    sections.flatMap((section) => {
      const children = prune(section.children, false);
      // An epigraph within a part belongs to that part.
      const isReplaced = section.kind === kind && (isTop || kind !== 'epigraph');
      if (!isReplaced) return { ...section, children };
      removed.push({ ...section, children: children.filter(({ role }) => role === 'subsection') });
      return children.filter(({ role }) => role !== 'subsection');
    });
  const sections = prune(book.sections, true);
  const notes = new Map(book.notes);
  const gone = namesIn({ ...book, sections: removed, notes: new Map() });
  if (gone.notes.size > 0) {
    const stillCited = namesIn({ ...book, sections }).notes;
    for (const key of gone.notes) if (!stillCited.has(key)) notes.delete(key);
  }
  return { rest: { ...book, sections, notes }, anchors: gone.anchors };
}

function namesIn(book: BookDocument): { anchors: string[]; notes: Set<string> } {
  const anchors = [...allSections(book.sections)].flatMap((section) => section.anchors ?? []);
  const notes = new Set<string>();
  forEachInline(book, (inline) => {
    if (typeof inline === 'string') return;
    if (inline.kind === 'anchor') anchors.push(inline.name);
    if (inline.kind === 'noteReference') notes.add(inline.note);
  });
  return { anchors, notes };
}

function placeFor(page: Section, sections: Section[]): number {
  const order = page.role === 'frontmatter' ? FRONT_ORDER : BACK_ORDER;
  const rank = ({ kind }: Section): number => (kind ? order.indexOf(kind) : -1);
  if (page.role === 'backmatter') {
    return (
      sections.findLastIndex((each) => each.role !== 'backmatter' || rank(each) < rank(page)) + 1
    );
  }
  const staysAhead = (each: Section): boolean =>
    each.role === 'frontmatter' &&
    (each.kind ? rank(each) >= 0 && rank(each) < rank(page) : !each.title);
  const first = sections.findIndex((each) => !staysAhead(each));
  return first < 0 ? sections.length : first;
}
