import type { Section, SectionRole } from '../../model/document';
import { blocksText, headingText } from '../../model/plain-text';
import { blockMarkup } from './block-markup';
import { inlineMarkup } from './inline-markup';
import { pendingHref } from './links';
import type { CitedNote } from './notes';
import type { RenderContext } from './render-context';
import { escapeText, shorten, singleLine } from '../../support/xml/escape';

/** A run of the book that starts on a new page: one file, unless it is too large. */
export interface Page {
  /** The file's name without its extension. */
  name: string;
  role: Exclude<SectionRole, 'subsection'>;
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

const MAX_LABEL_LENGTH = 300;
const OPENING_WORDS_LENGTH = 50;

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
      if (section.role !== 'subsection') yield* this.closePage();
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
    const content = this.heading(section, id, level) + blockMarkup(section.blocks, this.context);
    if (content === '') return undefined;
    if (this.page) {
      this.page.content += content;
      return title ? { label: title, href: pendingHref(id), children: [] } : undefined;
    }
    const role = section.role === 'subsection' ? 'chapter' : section.role;
    const name = `${role}-${String(++this.pageCount).padStart(3, '0')}`;
    this.page = { name, role, title, content, notes: [] };
    const label = title || (role === 'chapter' ? openingWords(section) : '');
    return label ? { label, href: `${name}.xhtml`, children: [] } : undefined;
  }

  private heading(section: Section, id: string, level: number): string {
    const anchors = (section.anchors ?? []).map((name) => this.context.links.place(name)).join('');
    const label = escapeText(section.label ?? '').trim();
    const title = inlineMarkup(section.title ?? [], this.context);
    if (!label && !title) return anchors && `<div>${anchors}</div>\n`;
    this.context.features.add('headings');
    const text = label && title ? `<span class="label">${label}</span> ${title}` : label || title;
    const name = `h${Math.min(level, 6)}`;
    const style = section.role === 'subsection' ? 'subheading' : 'opening';
    return `<${name} id="${id}" class="${style}">${anchors}${text}</${name}>\n`;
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

function outlineLabel(section: Section): string {
  const label = singleLine(section.label ?? '');
  const title = singleLine(headingText({ ...section, label: undefined }));
  return shorten(
    label && title ? label + separatorAfter(label) + title : label || title,
    MAX_LABEL_LENGTH,
  );
}

function separatorAfter(label: string): string {
  if (/[\p{P}\p{sc=Han}]$/u.test(label)) return ' ';
  return /^(\d+|[IVXLC]+)$/.test(label) ? '. ' : ': ';
}

function openingWords({ blocks }: Section): string {
  const opening = blocksText(blocks.slice(0, 3)).slice(0, 1000);
  return shorten(singleLine(opening), OPENING_WORDS_LENGTH);
}
