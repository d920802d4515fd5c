import { type ContentsEntry, readContents } from '../epub/contents';
import { parseMarkup } from '../epub/markup';
import { resolve, type Target } from '../epub/paths';
import { type Publication, textOf } from '../epub/publication';
import type { Resources } from '../epub/resources';
import { prepareSection, type Size } from '../epub/section-page';
import { fillFrame, parserOf } from './book-frame';
import type { Destination } from './bookmark';
import { linesOf, openingOf, paragraphsOf } from './paragraphs';
import { fitPage, flowPages, type Layout } from './layout';
import { type Place, progressAt } from './place';

export interface Position extends Place {
  /** How far into the book, from 0 to 1. */
  progress: number;
  chapter?: ContentsEntry;
  /** How a paragraph on this screen begins. */
  opening?: string;
  atStart: boolean;
  atEnd: boolean;
}

interface Shown {
  section: number;
  style: Element;
  fixedSize?: Size;
}

/** A shorter paragraph, such as "Yes.", is too common to find a place by. */
const DISTINCT_LENGTH = 25;

/** Shows a book in a frame, one screen at a time. */
export class BookView {
  readonly contents: ContentsEntry[];
  readonly parser: DOMParser;
  private readonly sectionOf: Map<string, number>;
  private shown?: Shown;
  private layout?: Layout;
  private page = 0;
  private fraction = 0;
  private moves = Promise.resolve();

  constructor(
    readonly book: Publication,
    private readonly resources: Resources,
    private readonly frame: HTMLIFrameElement,
    private textScale: number,
    private readonly onMove: (position: Position) => void,
  ) {
    this.parser = parserOf(frame);
    this.contents = readContents(book, this.parser);
    this.sectionOf = new Map(book.sections.map(({ path }, index) => [path, index]));
  }

  get place(): Place {
    return { section: this.shown?.section ?? 0, fraction: this.fraction };
  }

  /** Those of the section that is shown. */
  get paragraphs(): Element[] {
    const page = this.frame.contentDocument;
    return page ? paragraphsOf(page) : [];
  }

  goToPlace({ section, fraction, paragraph = -1 }: Destination): Promise<void> {
    return this.inTurn(() =>
      this.open(section, (layout) => {
        const element = paragraph < 0 ? undefined : this.paragraphs.at(paragraph);
        return element ? layout.pageOf(element) : pageAt(fraction, layout);
      }),
    );
  }

  goToTarget({ path, id }: Target): Promise<void> {
    const section = this.sectionOf.get(path);
    if (section === undefined) return this.moves;
    return this.inTurn(() => this.open(section, () => this.pageOfId(id)));
  }

  turn(by: -1 | 1): Promise<void> {
    return this.inTurn(async () => {
      const page = this.page + by;
      if (page >= 0 && page < (this.layout?.pages ?? 0)) return this.show(page);
      await this.open(this.place.section + by, ({ pages }) => (by > 0 ? 0 : pages - 1));
    });
  }

  reveal(element: Element): void {
    if (this.layout) this.show(this.layout.pageOf(element));
  }

  reflow(textScale = this.textScale): Promise<void> {
    this.textScale = textScale;
    return this.inTurn(async () => {
      if (this.shown) this.show(pageAt(this.fraction, this.layOut(this.shown)), this.fraction);
    });
  }

  /** Where a link on the open page leads, if it stays in the book. */
  targetOf(href: string): Target | undefined {
    return resolve(href, this.book.sections[this.place.section].path);
  }

  /** The words of the note at a target, without its links back. */
  noteAt({ path, id = '' }: Target): string {
    const anchor = parseMarkup(this.book.archive.text(path), this.parser).getElementById(id);
    const note = anchor?.matches('a') ? anchor.parentElement : anchor;
    note
      ?.querySelectorAll('[role="doc-backlink"], [*|type~="backlink"]')
      .forEach((link) => link.remove());
    note?.querySelectorAll('p, li, br').forEach((block) => block.after(' '));
    return textOf(note);
  }

  /** Moves run one after another, so that quick key presses neither race nor get lost. */
  private inTurn(move: () => Promise<void>): Promise<void> {
    const done = this.moves.then(() => (this.frame.isConnected ? move() : undefined));
    this.moves = done.catch(() => undefined);
    return done;
  }

  private async open(section: number, pick: (layout: Layout) => number): Promise<void> {
    if (!this.book.sections[section]) return;
    if (section !== this.shown?.section) await this.load(section);
    if (this.layout && this.frame.isConnected) this.show(pick(this.layout));
  }

  private async load(section: number): Promise<void> {
    const { path, fixedLayout } = this.book.sections[section];
    const { root, viewport } = prepareSection(this.book, path, this.resources, this.parser);
    const page = this.frame.contentDocument!;
    this.frame.classList.add('filling');
    await fillFrame(page, root);
    if (!this.frame.isConnected) return;
    const style = page.head.appendChild(page.createElement('style'));
    this.shown = { section, style, fixedSize: fixedLayout ? viewport : undefined };
    this.layOut(this.shown);
    this.frame.classList.remove('filling');
  }

  private layOut({ style, fixedSize }: Shown): Layout {
    const { clientWidth: width, clientHeight: height } = this.frame.parentElement!;
    const stage = { width, height };
    this.frame.classList.toggle('fixed', fixedSize !== undefined);
    return (this.layout = fixedSize
      ? fitPage(this.frame, style, stage, fixedSize)
      : flowPages(this.frame, style, stage, this.textScale));
  }

  private show(page: number, fraction = page / this.layout!.pages): void {
    const { sections } = this.book;
    const { section } = this.place;
    this.layout!.show(page);
    this.page = page;
    this.fraction = fraction;
    const atEnd = section === sections.length - 1 && page === this.layout!.pages - 1;
    this.onMove({
      ...this.place,
      progress: atEnd ? 1 : progressAt(this.book, this.place),
      chapter: this.contents.findLast(({ target }) => target && this.hasReached(target)),
      opening: this.openingOnScreen(),
      atStart: section === 0 && page === 0,
      atEnd,
    });
  }

  private openingOnScreen(): string | undefined {
    const begun = this.paragraphs.filter(
      (paragraph) => this.layout!.pageOf(paragraph) === this.page,
    );
    const lines = begun.map((paragraph) => linesOf(paragraph).at(0) ?? '');
    const line = lines.find(({ length }) => length >= DISTINCT_LENGTH) ?? lines.at(0);
    return line && openingOf(line);
  }

  private hasReached({ path, id }: Target): boolean {
    const section = this.sectionOf.get(path) ?? Infinity;
    const here = this.place.section;
    return section < here || (section === here && this.pageOfId(id) <= this.page);
  }

  private pageOfId(id = ''): number {
    const page = this.frame.contentDocument!;
    const element = page.getElementById(id) ?? page.getElementsByName(id).item(0);
    return element && this.layout ? this.layout.pageOf(element) : 0;
  }
}

function pageAt(fraction: number, { pages }: Layout): number {
  return Math.min(pages - 1, Math.round(fraction * pages));
}
