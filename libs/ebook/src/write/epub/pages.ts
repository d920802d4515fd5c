import type { Section, SectionKind } from '../../model/document';
import { openingParagraph } from '../../themes/openings';
import { blockMarkup } from './block-markup';
import { openingWords, outlineLabel, sectionHeading } from './headings';
import { pendingHref } from './links';
import type { CitedNote } from './notes';
import type { RenderContext } from './render-context';
import { isPreliminary, type PageRole } from './semantics';

/** A run of the book that starts on a new page: one file, unless it is too large. */
export interface Page {
  /** The file's name without its extension. */
  name: string;
  role: PageRole;
  kind?: SectionKind;
  headingId?: string;
  /** Empty when the page has no heading. */
  title: string;
  content: string;
  notes: { note: CitedNote; content: string }[];
}

export interface OutlineEntry {
  label: string;
  href: string;
  children: OutlineEntry[];
}

/** Renders the sections a page at a time, so that each can be compressed while the next is made. */
export class PageRenderer {
  readonly outline: OutlineEntry[] = [];
  private page?: Page;
  private pageCount = 0;
  private headingCount = 0;

  constructor(private readonly context: RenderContext) {}

  *render(sections: Section[], notesTitle: string): Generator<Page> {
    yield* this.renderSections(sections, 1, this.outline);
    yield* this.closePage();
    yield* this.renderUncitedNotes(notesTitle);
  }

  private *renderSections(
    sections: Section[],
    level: number,
    outline: OutlineEntry[],
  ): Generator<Page> {
    for (const section of sections) {
      const standsAlone = isPreliminary(section.kind) && !outlineLabel(section);
      if (section.role !== 'subsection' || standsAlone) yield* this.closePage();
      const entry = this.renderSection(section, level);
      if (entry) outline.push(entry);
      yield* this.renderSections(
        section.children,
        level + (entry ? 1 : 0),
        entry?.children ?? outline,
      );
    }
  }

  private renderSection(section: Section, level: number): OutlineEntry | undefined {
    const title = outlineLabel(section);
    const id = `heading-${++this.headingCount}`;
    const { context } = this;
    context.section = { title: title || (context.section?.title ?? ''), place: section.place };
    if (!this.page) context.headingLevel = context.openingLevel = level - 1;
    const content =
      sectionHeading(section, id, level, context) +
      blockMarkup(section.blocks, context, openingParagraph(section));
    if (content === '') return undefined;
    if (this.page) {
      this.page.content += content;
      return title ? { label: title, href: pendingHref(id), children: [] } : undefined;
    }
    const role = section.role === 'subsection' ? 'chapter' : section.role;
    const name = `${role}-${String(++this.pageCount).padStart(3, '0')}`;
    const { kind } = section;
    this.page = { name, role, kind, headingId: title && id, title, content, notes: [] };
    const label =
      title || (role === 'chapter' && !isPreliminary(kind) ? openingWords(section) : '');
    return label ? { label, href: `${name}.xhtml`, children: [] } : undefined;
  }

  private *closePage(): Generator<Page> {
    const { page, context } = this;
    if (!page) return;
    this.page = undefined;
    // Rendering a note may cite further notes.
    for (let due; (due = context.notes.takeWaiting()).length > 0;) {
      for (const note of due) page.notes.push({ note, content: blockMarkup(note.blocks, context) });
    }
    yield page;
  }

  private *renderUncitedNotes(title: string): Generator<Page> {
    const count = this.context.notes.adoptUncited();
    if (count === 0) return;
    this.context.warnings.add(
      'UNCITED_NOTE',
      `Nothing in the text refers to ${count} of the notes. They are at the end of the book.`,
    );
    const section: Section = { role: 'backmatter', title: [title], blocks: [], children: [] };
    yield* this.renderSections([section], 1, this.outline);
    yield* this.closePage();
  }
}
