import {
  append,
  paragraph,
  type SourceBlock,
  type SourceContainer,
  type SourceParagraph,
  shows,
} from '../../model/source/blocks';
import {
  isAnchor,
  isOnlyText,
  isVisible,
  MONOSPACE,
  type Run,
  sharedStyles,
  STYLE,
  textOfRuns,
  withStyles,
} from '../../model/source/runs';
import { withMarksAsStyles } from '../../support/inline-marks';
import { parseLabel } from '../../support/language/labels/parse-label';
import { undoAutomaticBullets } from './autoformat';
import type { BodyFormatting } from './body-formatting';
import { hasLineBreak, splitAtLineBreaks } from './line-breaks';
import { hasRole, type NormalizedBlock, type Passage, passagesIn } from './passage';
import { isSceneBreakMark } from './scene-break-marks';

const MOST_LINES_IN_A_HEADING_BOX = 4;

/**
 * Leaves only what shows something. Blank paragraphs become a count on the next one.
 * Where layout says nothing, as in Markdown, a box is a note whatever it holds.
 */
export function normalize(
  blocks: SourceBlock[],
  body: BodyFormatting,
  inferFromLayout = true,
): NormalizedBlock[] {
  const normalizer = new Normalizer(body, inferFromLayout);
  for (const block of blocks) normalizer.add(block);
  const items = normalizer.finish();
  if (inferFromLayout) undoAutomaticBullets(items);
  return items;
}

class Normalizer {
  private readonly items: NormalizedBlock[] = [];
  private latest?: Passage;
  private anchors: Run[] = [];
  private blankBefore = 0;
  private spaceBefore = 0;
  private pageBreak = false;

  constructor(
    private readonly body: BodyFormatting,
    private readonly inferFromLayout: boolean,
  ) {}

  add(block: SourceBlock): void {
    if (block.kind === 'container') return this.addContainer(block);
    this.pageBreak ||= block.pageBreakBefore === true;
    this.blankBefore += block.blankBefore ?? 0;
    this.spaceBefore = Math.max(this.spaceBefore, block.spaceBefore ?? 0);
    let resolved = resolveCode(block, this.body);
    if (this.body.typedMarks && this.inferFromLayout && resolved.role !== 'code')
      resolved = { ...resolved, runs: resolved.runs.flatMap(withMarksAsStyles) };
    if (resolved.role === 'code' || !resolved.runs.some(hasLineBreak)) {
      this.addPiece(resolved, resolved.runs, block);
    } else {
      let isFirst = true;
      for (const runs of splitAtLineBreaks(resolved)) {
        const passage = this.addPiece(resolved, runs, block);
        if (passage && !isFirst) passage.followsLineBreak = true;
        isFirst &&= !passage;
      }
    }
    this.spaceBefore = block.spaceAfter ?? 0;
  }

  finish(): NormalizedBlock[] {
    this.leaveAnchorsBehind();
    if (this.anchors.length > 0) {
      const holder = paragraph(this.anchors);
      this.items.unshift(this.toPassage(holder, holder.runs, holder));
    }
    return this.items;
  }

  private addPiece(
    look: SourceParagraph,
    runs: Run[],
    source: SourceParagraph,
  ): Passage | undefined {
    const isRule = look.drawnLine || look.borderAbove || look.borderBelow;
    const isEmpty = look.role !== 'sceneBreak' && !runs.some(isVisible);
    if (isEmpty && (!isRule || look.role === 'code' || look.runs.some(isVisible))) {
      append(this.anchors, runs.filter(isAnchor));
      if (!runs.every(isAnchor) || runs.length === 0) this.blankBefore++;
      return undefined;
    }
    const passage = this.toPassage(isEmpty ? { ...look, role: 'sceneBreak' } : look, runs, source);
    this.push(passage);
    if (passage.role === 'sceneBreak' || passage.role === 'code') {
      append(this.anchors, runs.filter(isAnchor));
      return passage;
    }
    if (this.anchors.length > 0) {
      passage.runs = [...this.anchors, ...runs];
      this.anchors = [];
    }
    return (this.latest = passage);
  }

  private addContainer(source: SourceContainer): void {
    if (this.inferFromLayout && source.box?.kind === 'aside' && onlyPositions(source.box.blocks)) {
      for (const block of source.box.blocks) this.add(block);
      return;
    }
    const cells: NormalizedBlock[][] = [];
    source.finish((blocks) => {
      cells.push(normalize(blocks, this.body, this.inferFromLayout));
      return [];
    });
    const [first] = passagesIn(cells[0] ?? []);
    if (first && this.pageBreak) first.pageBreakBefore = true;
    this.leaveAnchorsBehind();
    this.push({ kind: 'container', box: source.box?.kind, cells, source });
  }

  private push(item: NormalizedBlock): void {
    // A page that starts with a rule still starts at the words under the rule.
    this.pageBreak &&= hasRole(item, 'sceneBreak');
    this.items.push(item);
    this.blankBefore = this.spaceBefore = 0;
  }

  /** Only a paragraph can hold an anchor, so the nearest one does. */
  private leaveAnchorsBehind(): void {
    if (!this.latest || this.anchors.length === 0) return;
    this.latest.runs = [...this.latest.runs, ...this.anchors];
    this.anchors = [];
  }

  /** Every passage gets every key, so that the rules which read them stay fast. */
  private toPassage(look: SourceParagraph, runs: Run[], source: SourceParagraph): Passage {
    const text = textOfRuns(runs).trim();
    return {
      kind: 'paragraph',
      runs,
      text,
      source,
      role: settleRole(look, runs, text),
      level: look.level,
      opens: look.opens,
      align: isDisplayFormula(runs) ? 'center' : look.align,
      direction: look.direction,
      indent: look.indent,
      firstLineIndent: look.firstLineIndent,
      underline: look.underline,
      borderAbove: look.borderAbove,
      borderBelow: look.borderBelow || look.drawnLine,
      styleName: look.styleName,
      illustration: look.illustration && (isOnlyText(look.runs) || !isOnlyText(runs)),
      listItem: look.listItem,
      blankBefore: this.blankBefore,
      spaceBefore: this.spaceBefore,
      pageBreakBefore: this.pageBreak,
      followsLineBreak: false,
      form: undefined,
      leftOut: undefined,
    };
  }
}

/** A box that holds only a heading, a title or a picture is there to place it, and is no sidebar. */
function onlyPositions(blocks: SourceBlock[]): boolean {
  const shown = blocks.filter(shows);
  const lines = shown.filter((block) => block.kind === 'paragraph');
  if (lines.length < shown.length || lines.length > MOST_LINES_IN_A_HEADING_BOX) return false;
  return lines.every(({ role, runs, illustration, level = 1 }, at) => {
    const text = textOfRuns(runs).trim();
    if (role === 'heading') return level <= 2 || at > 0;
    if (role === 'title' || role === 'subtitle' || role === 'author') return true;
    if (role === 'caption') return lines.some((line) => line.illustration);
    return (
      (illustration && text === '') ||
      isSceneBreakMark(text) ||
      parseLabel(text)?.kind === 'chapter'
    );
  });
}

function isDisplayFormula(runs: Run[]): boolean {
  if (runs.length === 1 && typeof runs[0].atom === 'string') return false;
  const shown = runs.filter(isVisible);
  const atom = shown[0]?.atom;
  return shown.length === 1 && typeof atom === 'object' && atom.kind === 'math' && atom.display;
}

function settleRole(
  { role, listItem }: SourceParagraph,
  runs: Run[],
  text: string,
): Passage['role'] {
  if (role === 'code') return role;
  if (isSceneBreakMark(text) && !listItem && isOnlyText(runs)) return 'sceneBreak';
  if (role !== 'sceneBreak') return role;
  const isOrnament = isOnlyText(runs) || (text === '' && runs.filter(isVisible).length === 1);
  return isOrnament && !/[\p{L}\p{N}]{2}/u.test(text) ? role : 'body';
}

function resolveCode(block: SourceParagraph, body: BodyFormatting): SourceParagraph {
  if (!block.runs.some((run) => run.styles & MONOSPACE)) {
    if (block.role !== 'code') return block;
    // Word gives this style to text from a translator's web page, which keeps its own face.
    if (block.styleName === 'HTML Preformatted') return { ...block, role: 'body' };
  }
  const typed =
    !body.monospace &&
    !body.monospaceVoice &&
    block.role === 'body' &&
    sharedStyles(block.runs) & MONOSPACE;
  // A code block is bare text, so a paragraph with a note or a picture cannot be one.
  const bare = isOnlyText(block.runs);
  if ((typed || (block.role === 'code' && !body.codeStyle)) && bare && !block.listItem)
    return { ...block, role: 'code' };
  const code = body.monospace ? 0 : STYLE.code;
  const runs = block.runs.map((run) =>
    run.styles & MONOSPACE ? withStyles(run, (run.styles & ~MONOSPACE) | code) : run,
  );
  return { ...block, runs, role: block.role === 'code' ? 'body' : block.role };
}
