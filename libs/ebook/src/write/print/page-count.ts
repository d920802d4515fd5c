import { TRIMS } from '../../model/design';
import type { Block, BookDocument } from '../../model/document';
import { ManuscriptError } from '../../model/manuscript-error';
import { blocksText } from '../../model/plain-text';
import { allSections } from '../../model/walk';
import type { Theme } from '../../themes/theme';
import { hasShortChapters } from './content/short-chapters';
import { textWidth } from './content/text';
import { mostPages, type Paper, type Trim, trimInches } from './kdp';
import { type PageLayout, pageLayout } from './page-layout';

/** How far an estimate may be from the real count. Within it, only typesetting can tell. */
const TOLERANCE = 0.06;
const FRONT_PAGES = 7;
const HEADING_LINES = 5;
const NOTE_SCALE = 0.7;
const CODE_LINE_SCALE = 0.7;
/** In inches. Set closely, a wider page would have lines too long to read. */
const WIDEST_SET_CLOSELY = 7;

/** A run of pages: the widths of its paragraphs in ems, and the lines of space among them. */
interface Extent {
  widths: number[];
  space: number;
}

/** Tells how many pages a book will take, without typesetting it. It counts no pictures. */
export class PageEstimate {
  private readonly extents: Extent[] = [];
  private readonly notes: Extent = { widths: [], space: 0 };
  private readonly sinkage: number;

  constructor(
    { sections, notes }: BookDocument,
    private readonly theme: Theme,
    private readonly language: string,
  ) {
    this.sinkage = hasShortChapters(sections) ? 0.03 : theme.sinkage;
    for (const { role, blocks } of allSections(sections)) {
      if (role !== 'subsection' || this.extents.length === 0)
        this.extents.push({ widths: [], space: HEADING_LINES });
      const extent = this.extents[this.extents.length - 1];
      if (role === 'subsection') extent.space += 3;
      this.add(blocks, extent);
    }
    for (const { blocks } of notes.values()) this.add(blocks, this.notes);
  }

  /** The usual layout, unless the book might then have too many pages. */
  layout(trim: Trim, paper: Paper): PageLayout {
    const usual = pageLayout(trim, this.language, 'usual');
    const fits = this.pagesIn(usual) * (1 + TOLERANCE) <= mostPages(trim, paper);
    return fits || trimInches(trim).width > WIDEST_SET_CLOSELY
      ? usual
      : pageLayout(trim, this.language, 'close');
  }

  pages(trim: Trim, paper: Paper): number {
    return this.pagesIn(this.layout(trim, paper));
  }

  /** Refuses a book that is clearly too long. */
  requireRoom(trim: Trim, paper: Paper): void {
    const pages = this.pages(trim, paper);
    if (pages > mostPages(trim, paper) * (1 + TOLERANCE)) throw this.tooLong(trim, paper);
  }

  /** `counted` is the real number of pages, where it is known. */
  tooLong(trim: Trim, paper: Paper, counted?: number): ManuscriptError {
    const estimate = this.pages(trim, paper);
    const allowance = counted ? (counted / estimate) * (1 + TOLERANCE / 3) : 1 + TOLERANCE / 2;
    const fitting = (on: Paper): Trim | undefined =>
      TRIMS.find((other) => this.pages(other, on) * allowance <= mostPages(other, on));
    const [samePaper, white] = [fitting(paper), fitting('white')];
    const remedy = samePaper
      ? `It would fit at ${samePaper}.`
      : white
        ? `It would fit at ${white} on white paper.`
        : 'No trim would hold it: divide it into volumes.';
    return new ManuscriptError(
      'UNPRINTABLE',
      `The book is too long for a ${trim} paperback: it takes ${counted ?? `about ${estimate}`} pages, and at most ${mostPages(trim, paper)} can be bound on ${paper} paper. ${remedy}`,
    );
  }

  private pagesIn({ measure, fontSize, lines }: PageLayout): number {
    const pagesOf = ({ widths, space }: Extent): number =>
      widths.reduce((sum, width) => sum + Math.ceil((width * fontSize) / measure), space) / lines;
    const text = this.extents.reduce(
      (sum, extent) => sum + Math.ceil(pagesOf(extent) + this.sinkage),
      0,
    );
    return Math.round(
      FRONT_PAGES + this.extents.length / lines + text + pagesOf(this.notes) * NOTE_SCALE,
    );
  }

  private add(blocks: Block[], extent: Extent): void {
    for (const block of blocks) {
      const isProse = block.kind === 'paragraph';
      if (!isProse) extent.space += 1;
      else if (block.speaker) extent.space += 1 / 3;
      else if (this.theme.paragraphs === 'spaced') extent.space += 1 / 2;
      const lines = blocksText([block]).split(/\n+/);
      if (block.kind === 'code') extent.space += lines.length * CODE_LINE_SCALE;
      else for (const line of lines) extent.widths.push(textWidth(line) + 1);
    }
  }
}
