import {
  append,
  type SourceBlock,
  type SourceParagraph,
  paragraph,
} from '../../model/source/blocks';
import { type Atom, type Run } from '../../model/source/runs';
import type { Appearance } from './appearance';

const COLLAPSIBLE = /[ \t\n\r\f]{2,}|[\t\n\r\f]/g;
/** Chinese and Japanese have no spaces, so a line end between their characters is nothing. */
const BREAK_IN_CJK =
  /(?<=[\u3001-\u30ff\u3400-\u9fff\uff00-\uff9f])\n[ \t]*(?=[\u3001-\u30ff\u3400-\u9fff\uff00-\uff9f])/g;

/** Gathers text into paragraphs, and collapses white space as a browser does. */
export class ParagraphBuilder {
  readonly blocks: SourceBlock[] = [];
  private open?: SourceParagraph;
  private anchors: Run[] = [];
  private afterSpace = true;
  private pageBreak = false;

  addText(source: string, look: Appearance): void {
    if (look.keepsSpace) return this.add(source, look);
    const collapsed = source.replace(BREAK_IN_CJK, '').replace(COLLAPSIBLE, ' ');
    const text = this.afterSpace && collapsed.startsWith(' ') ? collapsed.slice(1) : collapsed;
    if (text !== '') this.add(text, look);
  }

  add(atom: Atom, look: Appearance): void {
    const { styles, link, size, language } = look;
    if (!this.open) {
      this.open = {
        kind: 'paragraph',
        runs: this.anchors,
        role: look.role,
        level: look.level,
        opens: look.opens,
        align: look.align,
        indent: look.indent,
        firstLineIndent: look.firstLineIndent,
        direction: look.direction,
        styleName: look.styleName,
        pageBreakBefore: this.pageBreak,
      };
      this.blocks.push(this.open);
      this.anchors = [];
      this.pageBreak = false;
    }
    this.open.runs.push({ atom, styles, link, size, language });
    this.afterSpace = typeof atom === 'string' && (atom.endsWith(' ') || atom.endsWith('\n'));
  }

  addImage(atom: Atom, look: Appearance): void {
    // Words that stand in for a picture must not run into their neighbours.
    if (typeof atom === 'string' && atom !== '') this.addText(` ${atom} `, look);
    else this.add(atom, look);
    if (this.open) this.open.illustration = true;
  }

  addAnchors(anchors: Run[]): void {
    append(this.open?.runs ?? this.anchors, anchors);
  }

  addBlocks(blocks: SourceBlock[]): void {
    this.close();
    const [first] = blocks;
    if (first?.kind === 'paragraph' && this.pageBreak) first.pageBreakBefore = true;
    append(this.blocks, blocks);
    this.pageBreak &&= blocks.length === 0;
  }

  breakPage(): void {
    this.close();
    this.pageBreak = true;
  }

  /** Ends the paragraph, and returns it. */
  close(): SourceParagraph | undefined {
    const { open } = this;
    if (this.anchors.length > 0) this.blocks.push(paragraph(this.anchors));
    this.anchors = [];
    this.open = undefined;
    this.afterSpace = true;
    return open;
  }
}
