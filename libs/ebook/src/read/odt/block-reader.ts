import type { SourceBlock } from '../../model/source/blocks';
import { child, children, type XmlElement } from '../../support/xml/xml-element';
import { BlockList } from '../office/block-list';
import { DEPTHS, type List, nextNumber, type ParagraphNumber } from '../office/numbering';
import { ParagraphContent } from '../office/paragraph-content';
import { type Style, withOutlineLevel } from '../office/style';
import { warnOfComments, warnOfContents, warnOfTrackedChanges } from '../office/warnings';
import { warnOfHiddenText } from '../shared-warnings';
import { InlineReader, markChange } from './inline-reader';
import { integer } from './lists';
import type { Story } from './story';
import { readTable } from './tables';

/** Where in a list the reader is. */
interface Item {
  list: List;
  depth: number;
  /** Only an item's first paragraph takes its number. */
  numbered: boolean;
}

const DEEPEST = DEPTHS.length - 1;
/** Declarations, and the templates from which an index is made. */
const NOT_TEXT = /-(decls|source)$|^office:forms$|^(svg|draw):(title|desc|enhanced-geometry)$/;

/** Reads a sequence of paragraphs, lists and tables. */
export class BlockReader {
  private readonly blocks: BlockList;
  /** By page, the frames that are anchored to it. The file lists them all before its text. */
  private readonly framesByPage = new Map<number, XmlElement[]>();
  private pageReached = 0;

  constructor(private readonly story: Story) {
    this.blocks = new BlockList(story.document);
  }

  readAll(parent: XmlElement | undefined, item?: Item): this {
    for (const element of children(parent)) this.read(element, item);
    return this;
  }

  readInBody(element: XmlElement): void {
    const frame = element.name === 'draw:a' ? children(element)[0] : element;
    const page = integer(frame?.attributes['text:anchor-page-number']) ?? 0;
    if (page <= 1) return this.read(element);
    if (!this.framesByPage.get(page)?.push(element)) this.framesByPage.set(page, [element]);
  }

  finish(): SourceBlock[] {
    const pages = [...this.framesByPage.keys()].sort((one, other) => one - other);
    for (const page of pages) this.readFramesOf(page);
    return this.blocks.finish();
  }

  private read(element: XmlElement, item?: Item): void {
    const { name, attributes } = element;
    const { story } = this;
    switch (name) {
      case 'text:p':
      case 'text:h':
        this.readParagraph(element, item);
        while (this.framesByPage.size > 0 && this.pageReached < story.page) {
          this.readFramesOf(++this.pageReached);
        }
        return;
      case 'text:list':
        return this.readList(element, item);
      case 'text:numbered-paragraph': {
        const list = story.lists.open(element, attributes['text:style-name']);
        return this.readItem(element, list, (integer(attributes['text:level']) ?? 1) - 1);
      }
      case 'table:table':
        return this.blocks.addBlocks(readTable(element, story));
      case 'text:table-of-content':
        this.blocks.dropContentsHeading();
        return warnOfContents(story.document.warnings);
      case 'text:tracked-changes':
        return this.readChanges(element);
      case 'text:change-start':
      case 'text:change-end':
        return markChange(element, story);
      case 'office:annotation':
        return warnOfComments(story.document.warnings);
      case 'text:soft-page-break':
        story.page++;
        return;
      default:
        if (NOT_TEXT.test(name)) return;
        if (attributes['text:display'] === 'none') warnOfHiddenText(story.document.warnings);
        else if (name.startsWith('draw:')) this.readFrame(element);
        else this.readAll(element, item);
    }
  }

  private readFramesOf(page: number): void {
    for (const frame of this.framesByPage.get(page) ?? []) this.readFrame(frame);
    this.framesByPage.delete(page);
  }

  private readFrame(frame: XmlElement): void {
    this.readParagraph({ name: 'text:p', attributes: {}, children: [frame] });
  }

  private readParagraph(element: XmlElement, item?: Item): void {
    const { story } = this;
    const { name, attributes } = element;
    if (child(element, 'text:hidden-paragraph')?.attributes['text:is-hidden'] === 'true') {
      return warnOfHiddenText(story.document.warnings);
    }
    let style = story.styles.ofParagraph(attributes['text:style-name']);
    const level =
      name === 'text:h' ? (integer(attributes['text:outline-level']) ?? 1) - 1 : undefined;
    if (level !== undefined) {
      style = { ...style, meaning: withOutlineLevel(style.meaning, Math.min(level, DEEPEST)) };
    }
    const { pageBreakBefore, pageBreakAfter } = style.paragraph;
    if (pageBreakAfter || (pageBreakBefore && story.document.paragraphs.length > 0)) story.page++;

    const content = new ParagraphContent(story.document);
    new InlineReader(story, content).read(element, style.run);
    if (story.deletions.open.size > 0) return this.blocks.joinToNext(content);
    const place = item ?? this.placeInOutline(element, style, level);
    this.blocks.addParagraph(content, style, place && this.numberOf(place, style));
  }

  private placeInOutline(
    { attributes }: XmlElement,
    style: Style,
    depth?: number,
  ): Item | undefined {
    const list = depth === undefined ? undefined : this.story.lists.outline;
    const exempt = style.paragraph.listId === '' || attributes['text:is-list-header'] === 'true';
    if (!list || depth === undefined || exempt) return undefined;
    if (attributes['text:restart-numbering'] === 'true') {
      list.restarts.set(depth, integer(attributes['text:start-value']) ?? 1);
    }
    return { list, depth, numbered: true };
  }

  private numberOf(item: Item, { run }: Style): ParagraphNumber | undefined {
    const { list, depth, numbered } = item;
    item.numbered = false;
    const language = run.language ?? this.story.document.context.submitted.language;
    if (numbered) return nextNumber(list, depth, language);
    return { depth, number: 0, marker: 'bullet', text: '', continuation: true };
  }

  private readList(element: XmlElement, outer?: Item): void {
    const { lists } = this.story;
    const named = element.attributes['text:style-name'];
    let list = outer?.list ?? lists.open(element, named ?? this.listStyleOfText(element));
    if (outer && named) list = lists.restyle(list, named);
    for (const item of children(element)) this.readItem(item, list, outer ? outer.depth + 1 : 0);
  }

  private readItem(element: XmlElement, list: List, level: number): void {
    const depth = Math.min(Math.max(level, 0), DEEPEST);
    const start = integer(element.attributes['text:start-value']);
    if (start !== undefined) list.restarts.set(depth, start);
    this.readAll(element, { list, depth, numbered: element.name !== 'text:list-header' });
  }

  private listStyleOfText(list: XmlElement): string | undefined {
    const [first] = children(children(list)[0]);
    return this.story.styles.ofParagraph(first?.attributes['text:style-name']).paragraph.listId;
  }

  private readChanges(changes: XmlElement): void {
    for (const region of children(changes)) {
      warnOfTrackedChanges(this.story.document.warnings);
      const { 'text:id': id, 'xml:id': xmlId } = region.attributes;
      if (child(region, 'text:deletion')) this.story.deletions.all.add(id ?? xmlId);
    }
  }
}
