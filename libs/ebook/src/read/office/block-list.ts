import type { Alignment, Formula } from '../../model/document';
import {
  append,
  paragraph,
  shows,
  type SourceBlock,
  type SourceParagraph,
} from '../../model/source/blocks';
import { isAnchor, isFormula, isVisible, type Run, textOfRuns } from '../../model/source/runs';
import { matterOf } from '../../support/language/labels/matter';
import type { ParagraphFormat } from './formats';
import { applyNumber, type ParagraphNumber } from './numbering';
import type { OfficeDocument } from './office-document';
import type { ParagraphContent, ParagraphPart } from './paragraph-content';
import type { Style } from './style';
import { TextBoxes } from './text-boxes';
import { warnOfContents } from './warnings';

/** A paragraph's style, with the formatting applied by hand laid over it. */
export type ParagraphStyle = Omit<Style, 'run'>;

export const LONGEST_HEADING = 300;

/** Builds the blocks of a body, a note, a cell or a text box, one paragraph after another. */
export class BlockList {
  private readonly blocks: SourceBlock[] = [];
  private readonly boxes = new TextBoxes(this.blocks);
  /** What begins the next paragraph: a drop capital, or text whose paragraph mark was deleted. */
  private carried: Run[] = [];
  private pageBreak = false;
  private sectionBreak = false;
  /** The open section's first paragraph, if nothing else puts it on a new page. */
  private sectionStart?: SourceParagraph;
  private previous?: { block: SourceParagraph; format: ParagraphFormat };

  constructor(private readonly document: OfficeDocument) {}

  addParagraph(content: ParagraphContent, style: ParagraphStyle, number?: ParagraphNumber): void {
    const { parts, fields, beganHidden } = content;
    fields.endParagraph();
    if (!beganHidden && fields.hidesText) this.dropContentsHeading();
    if (style.meaning?.role === 'contents') {
      warnOfContents(this.document.warnings);
      this.carry(content.runs.filter(isAnchor));
      this.pageBreak ||= parts.length > 1;
    } else if (style.paragraph.dropCap) {
      this.pageBreak ||= style.paragraph.pageBreakBefore === true;
      this.joinToNext(content);
    } else {
      const numbered = number && (parts.find(({ runs }) => runs.some(isVisible)) ?? parts[0]);
      for (const part of parts) {
        this.pageBreak ||= part !== parts[0] || style.paragraph.pageBreakBefore === true;
        const block = this.toParagraph(part, style);
        if (number && part === numbered) applyNumber(block, number);
        displayLoneFormula(block.runs);
        this.joinLayouts(block, style.paragraph);
        this.document.paragraphs.push(block);
        this.boxes.addWithAnchor(block, part);
      }
    }
    if (style.paragraph.pageBreakAfter) this.breakPage();
  }

  /** For a paragraph whose end does not show. */
  joinToNext(content: ParagraphContent): void {
    content.fields.endParagraph();
    this.carry(content.runs);
    for (const part of content.parts) this.boxes.add(part.boxes ?? []);
  }

  /** Tables, and whatever else was read apart from the paragraphs. */
  addBlocks(blocks: SourceBlock[]): void {
    if (blocks.length === 0) return;
    this.boxes.sortPage();
    const [first] = blocks;
    if (this.pageBreak || this.sectionBreak) {
      const start = first.kind === 'paragraph' ? first : paragraph([]);
      this.takeBreak(start);
      if (start !== first) this.blocks.push(start);
    }
    append(this.blocks, blocks);
    this.previous = undefined;
  }

  carry(runs: Run[]): void {
    append(this.carried, runs);
  }

  breakPage(): void {
    this.pageBreak = true;
  }

  /** Word says how a section began only at its end, so until then each is taken to start a page. */
  endSection(beganOnNewPage: boolean): void {
    if (this.sectionStart && !beganOnNewPage) this.sectionStart.pageBreakBefore = false;
    this.sectionStart = undefined;
    this.sectionBreak = true;
  }

  /** The word "Contents" would otherwise head an empty page. */
  dropContentsHeading(): void {
    const above = this.blocks.slice(-3).findLast(shows);
    if (above?.kind !== 'paragraph') return;
    if (matterOf(textOfRuns(above.runs).trim()) === 'contents')
      above.runs = above.runs.filter(isAnchor);
  }

  finish(): SourceBlock[] {
    this.boxes.sortPage();
    if (this.carried.length > 0) {
      const last = paragraph(this.carried);
      this.document.paragraphs.push(last);
      this.blocks.push(last);
    }
    return this.blocks;
  }

  private toParagraph(part: ParagraphPart, style: ParagraphStyle): SourceParagraph {
    const { meaning, paragraph: format } = style;
    const { indent = 0, firstLine = 0 } = format;
    const role = meaning?.role ?? 'body';
    const overlong = role === 'heading' && textOfRuns(part.runs).length > LONGEST_HEADING;
    const block: SourceParagraph = {
      kind: 'paragraph',
      runs: this.carried.length > 0 ? [...this.carried, ...part.runs] : part.runs,
      role: overlong || role === 'contents' ? 'body' : role,
      level: meaning?.level,
      align: sideOf(format),
      indent: Math.max(indent + Math.min(firstLine, 0), 0),
      firstLineIndent: firstLine,
      spaceBefore: format.spaceBefore,
      spaceAfter: format.spaceAfter,
      // With sides, borders draw a box and not a rule.
      borderAbove: format.borderAbove && !format.borderBeside,
      borderBelow: format.borderBelow && !format.borderBeside,
      drawnLine: part.drawnLine,
      direction: format.rightToLeft ? 'rtl' : undefined,
      styleName: style.name,
      warnings: part.warnings,
      pageBreakBefore: false,
      illustration: part.illustration,
      listItem: undefined,
    };
    if (this.carried.length > 0) this.carried = [];
    this.takeBreak(block);
    return block;
  }

  private takeBreak(block: SourceParagraph): void {
    if (this.sectionBreak && !this.pageBreak && !block.pageBreakBefore) this.sectionStart = block;
    block.pageBreakBefore ||= this.pageBreak || this.sectionBreak;
    this.pageBreak = this.sectionBreak = false;
  }

  /** Neighbours that are alike share one set of borders, and may drop the space between them. */
  private joinLayouts(block: SourceParagraph, format: ParagraphFormat): void {
    const { previous } = this;
    this.previous = { block, format };
    if (!previous || block.pageBreakBefore) return;
    if (previous.block.styleName === block.styleName) {
      if (previous.format.contextualSpacing) previous.block.spaceAfter = 0;
      if (format.contextualSpacing) block.spaceBefore = 0;
    }
    const { borderAbove, borderBelow } = previous.format;
    if (!borderAbove !== !format.borderAbove || !borderBelow !== !format.borderBelow) return;
    previous.block.borderBelow &&= false;
    block.borderAbove &&= false;
  }
}

/** Word processors set a formula as a display when nothing else is in its paragraph. */
function displayLoneFormula(runs: Run[]): void {
  const formula = runs.find(isFormula);
  if (!formula || runs.some((run) => run !== formula && isVisible(run))) return;
  formula.atom = { ...(formula.atom as Formula), display: true };
}

/** The side of the page, unless it is where the paragraph's lines begin anyway. */
function sideOf({ align, rightToLeft }: ParagraphFormat): Alignment | undefined {
  if (align === 'center') return align;
  const end = rightToLeft ? 'left' : 'right';
  return align === 'end' || align === end ? end : undefined;
}
