import {
  append,
  box,
  paragraph,
  shows,
  type SourceBlock,
  type SourceParagraph,
} from '../../model/source/blocks';
import { isVisible } from '../../model/source/runs';
import type { TextBox } from './drawing';
import type { ParagraphPart } from './paragraph-content';

/** A box no lower than this below the top of its paragraph stands above the first line. */
const FIRST_LINE_TWIPS = 120;
const TOP_OF_PAGE_TWIPS = 4000;

/** Puts text boxes among the paragraphs in the order that the eye meets them on the page. */
export class TextBoxes {
  /** Those placed from the top of the page, with no text or page break between them. */
  private onPage: { index: number; top: number; block: SourceBlock }[] = [];

  constructor(private readonly blocks: SourceBlock[]) {}

  addWithAnchor(anchor: SourceParagraph, { boxes, runs }: ParagraphPart): void {
    const startsPage = anchor.pageBreakBefore || this.blocks.length === 0;
    if (startsPage) this.sortPage();
    if (!boxes) {
      if (this.onPage.length > 0 && shows(anchor)) this.sortPage();
      this.blocks.push(anchor);
      return;
    }
    const firstWord = runs.findIndex(isVisible);
    const isAbove = ({ anchor: at, top, fromPage, beside }: (typeof boxes)[number]): boolean =>
      at <= firstWord &&
      !beside &&
      (fromPage ? startsPage && top <= TOP_OF_PAGE_TWIPS : top <= FIRST_LINE_TWIPS);
    const above = boxes.filter(isAbove);
    if (above.length > 0 && anchor.pageBreakBefore) {
      this.blocks.push({ ...paragraph([]), pageBreakBefore: true });
      anchor.pageBreakBefore = false;
    }
    this.add(above);
    if (firstWord >= 0) this.sortPage();
    this.blocks.push(anchor);
    this.add(boxes.filter((one) => !isAbove(one)));
  }

  add(boxes: TextBox[]): void {
    const comparable = boxes.every(({ fromPage }) => !fromPage);
    for (const { blocks, top, fromPage, figure } of comparable ? boxes.toSorted(byTop) : boxes) {
      if (figure) {
        append(this.blocks, blocks);
        continue;
      }
      const block = box('aside', blocks);
      if (fromPage) this.onPage.push({ index: this.blocks.length, top, block });
      this.blocks.push(block);
    }
  }

  sortPage(): void {
    const { onPage, blocks } = this;
    onPage.toSorted(byTop).forEach(({ block }, place) => (blocks[onPage[place].index] = block));
    this.onPage = [];
  }
}

function byTop(one: { top: number }, other: { top: number }): number {
  return one.top - other.top;
}
