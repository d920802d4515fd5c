import {
  append,
  type SourceBlock,
  type SourceParagraph,
  paragraph,
  type Passage,
  type NormalizedBlock,
} from '../model/source/blocks';
import type { BodyFormatting } from './norms';
import {
  isAnchor,
  isOnlyText,
  isVisible,
  joinLines,
  MONOSPACE,
  type Run,
  sharedStyles,
  splitLines,
  STYLE,
  textOfRuns,
} from '../model/source/runs';

const SCENE_BREAK = /^(?:[*#~•·⁂❦❧◆◇♦✦✧❖§∗⁎＊※]\s*){1,40}$|^(?:[-_=–—]\s*){3,80}$/;
const PROSE_LINE_LENGTH = 120;
const FEWEST_PROSE_LINES = 4;

/** Leaves only what shows something. Blank paragraphs become a count on the next one. */
export function tidy(drafts: SourceBlock[], norms: BodyFormatting): NormalizedBlock[] {
  const tidier = new Tidier();
  for (const draft of drafts) {
    if (draft.kind === 'container') tidier.addContainer(draft);
    else for (const part of splitAtBreaks(resolveCode(draft, norms))) tidier.addParagraph(part);
  }
  return tidier.finish();
}

class Tidier {
  private readonly tidied: NormalizedBlock[] = [];
  private latest?: Passage;
  private anchors: Run[] = [];
  private blankBefore = 0;
  private pageBreak = false;

  addParagraph(draft: SourceParagraph): void {
    this.pageBreak ||= draft.pageBreakBefore === true;
    if (draft.role !== 'sceneBreak' && !draft.runs.some(isVisible)) {
      append(this.anchors, draft.runs.filter(isAnchor));
      if (!draft.runs.every(isAnchor) || draft.runs.length === 0) this.blankBefore++;
      return;
    }
    const passage = toPassage(draft, this.blankBefore, this.pageBreak);
    this.tidied.push(passage);
    this.blankBefore = 0;
    this.pageBreak = false;
    if (passage.role === 'sceneBreak' || passage.role === 'code') {
      append(this.anchors, draft.runs.filter(isAnchor));
      return;
    }
    passage.runs = [...this.anchors, ...draft.runs];
    this.anchors = [];
    this.latest = passage;
  }

  addContainer(draft: NormalizedBlock): void {
    this.leaveAnchorsBehind();
    this.tidied.push(draft);
    this.blankBefore = 0;
    this.pageBreak = false;
  }

  finish(): NormalizedBlock[] {
    this.leaveAnchorsBehind();
    if (this.anchors.length > 0) this.tidied.unshift(toPassage(paragraph(this.anchors), 0, false));
    return this.tidied;
  }

  /** Only a paragraph can hold an anchor, so the nearest one does. */
  private leaveAnchorsBehind(): void {
    if (!this.latest) return;
    append(this.latest.runs, this.anchors);
    this.anchors = [];
  }
}

function toPassage(draft: SourceParagraph, blankBefore: number, pageBreakBefore: boolean): Passage {
  const { runs, level, align, indent, illustration, listItem, direction, warnings } = draft;
  const text = textOfRuns(runs).trim();
  const role = settleRole(draft, text);
  return {
    kind: 'paragraph',
    runs,
    role,
    level,
    align: isDisplayFormula(runs) ? 'center' : align,
    direction,
    warnings,
    indent,
    illustration,
    listItem,
    text,
    blankBefore,
    pageBreakBefore,
  };
}

function isDisplayFormula(runs: Run[]): boolean {
  const shown = runs.filter(isVisible);
  const atom = shown[0]?.atom;
  return shown.length === 1 && typeof atom === 'object' && atom.kind === 'math' && atom.display;
}

function settleRole({ role, runs, listItem }: SourceParagraph, text: string): Passage['role'] {
  if (role === 'code') return role;
  if (role === 'sceneBreak')
    return isOnlyText(runs) && !/[\p{L}\p{N}]{2}/u.test(text) ? role : 'body';
  if (SCENE_BREAK.test(text) && !listItem && isOnlyText(runs)) return 'sceneBreak';
  return role === 'heading' && text === '' ? 'body' : role;
}

function resolveCode(draft: SourceParagraph, norms: BodyFormatting): SourceParagraph {
  if (draft.role !== 'code' && !draft.runs.some((run) => run.styles & MONOSPACE)) return draft;
  const typed = !norms.monospace && draft.role === 'body' && sharedStyles(draft.runs) & MONOSPACE;
  // A code block is bare text, so a paragraph with a note or a picture cannot be one.
  const bare = isOnlyText(draft.runs);
  if ((typed || draft.role === 'code') && bare && !draft.listItem)
    return { ...draft, role: 'code' };
  const code = norms.monospace ? 0 : STYLE.code;
  const runs = draft.runs.map((run) =>
    run.styles & MONOSPACE ? { ...run, styles: (run.styles & ~MONOSPACE) | code } : run,
  );
  return { ...draft, runs, role: draft.role === 'code' ? 'body' : draft.role };
}

/** Two line breaks in a row end a paragraph, and so does one between long lines of prose. */
function splitAtBreaks(draft: SourceParagraph): SourceParagraph[] {
  const broken = draft.runs.some(({ atom }) => typeof atom === 'string' && atom.includes('\n'));
  if (!broken || draft.role === 'code') return [draft];
  const lines = splitLines(draft.runs);
  const whole = draft.role === 'heading' || draft.role === 'title' || draft.listItem;
  if (whole) return [{ ...draft, runs: joinShownLines(lines) }];

  const length = textOfRuns(draft.runs).length;
  const prose = lines.length >= FEWEST_PROSE_LINES && length / lines.length > PROSE_LINE_LENGTH;
  return groupLines(lines, prose).map((group, index) => ({
    ...draft,
    runs: joinLines(group),
    pageBreakBefore: index === 0 && draft.pageBreakBefore,
  }));
}

function joinShownLines(lines: Run[][]): Run[] {
  const shown = lines.filter((line) => line.some(isVisible));
  const blank = lines.filter((line) => !line.some(isVisible));
  return [...blank.flat().filter(isAnchor), ...joinLines(shown)];
}

/** A blank line is a group of its own, except the last: a trailing break shows nothing. */
function groupLines(lines: Run[][], lineByLine: boolean): Run[][][] {
  const groups: Run[][][] = [];
  let open = false;
  for (const line of lines) {
    const shown = line.some(isVisible);
    if (open && shown) groups[groups.length - 1].push(line);
    else if (line !== lines.at(-1) || shown || line.some(isAnchor)) groups.push([line]);
    open = shown && !lineByLine;
  }
  return groups;
}
