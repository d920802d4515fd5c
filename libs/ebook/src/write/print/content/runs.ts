import type { Formula, Inline, InlineImage, InlineStyle, MathNode } from '../../../model/document';
import { inlinesText } from '../../../model/plain-text';
import type { Context } from './context';
import type { MathRun, Run, StyledRun } from './print-book';
import { breakLongWords, cleanText, textLanguage } from './text';

type Marks = Pick<StyledRun, 'styles' | 'language'>;

const PLAIN: Marks = { styles: [] };
/** A deeper formula would pass Typst's limits, and is printed as its line of text. */
const MAX_FORMULA_DEPTH = 14;

export function toRuns(inlines: Inline[] | undefined, context: Context): Run[] {
  return flatten(inlines ?? [], PLAIN, context);
}

function flatten(inlines: Inline[], marks: Marks, context: Context): Run[] {
  return inlines.flatMap((inline): Run | Run[] => {
    if (typeof inline === 'string') return textRun(inline, marks, context);
    switch (inline.kind) {
      case 'styled':
        return flatten(inline.content, withStyle(marks, inline.style), context);
      case 'phrase':
        return flatten(
          inline.content,
          { ...marks, language: textLanguage(inline.language) },
          context,
        );
      case 'internalLink':
        return flatten(inline.content, marks, context);
      case 'externalLink':
        return flatten(inline.content, marks, context).concat(addressOf(inline, context));
      case 'image':
        return context.pictures.place(inline, context) ?? textRun(describe(inline), marks, context);
      case 'math':
        return toMathRun(inline, context) ?? textRun(inline.alt, marks, context);
      case 'ruby':
        return {
          ...inline,
          base: cleanText(inline.base),
          annotation: cleanText(inline.annotation),
        };
      case 'noteReference':
        return context.footnotes.cite(inline.note, context) ?? [];
      case 'lineBreak':
        return { kind: 'break' };
      case 'anchor':
        return [];
    }
  });
}

function textRun(source: string, marks: Marks, { room, fontSize }: Context): Run | Run[] {
  if (source === '') return [];
  const text = breakLongWords(cleanText(source), room / fontSize);
  return marks === PLAIN ? text : { kind: 'text', text, ...marks };
}

/** Emphasis within emphasis is upright again. */
function withStyle(marks: Marks, style: InlineStyle): Marks {
  const others = marks.styles.filter((each) => each !== style);
  const cancels = style === 'emphasis' && others.length < marks.styles.length;
  return { ...marks, styles: cancels ? others : [...others, style] };
}

/** Paper cannot be clicked, so an address that the text does not show goes into a note. */
function addressOf(
  { url, content }: { url: string; content: Inline[] },
  context: Context,
): Run | Run[] {
  const address = /^(?:https?:\/\/|mailto:)(.+?)\/?$/i.exec(url.trim())?.[1];
  if (!address || inlinesText(content).includes(address)) return [];
  const shown = url.trim().replace(/^mailto:/i, '');
  if (context.inNote) return textRun(` (${shown})`, PLAIN, context);
  return context.footnotes.citeAddress(shown, context) ?? [];
}

function describe({ alt, decorative }: InlineImage): string {
  return alt && !decorative ? `[${alt}]` : '';
}

export function toMathRun({ nodes }: Formula, { room }: Context): MathRun | undefined {
  const isTooDeep = nodes.some((node) => depthOf(node) > MAX_FORMULA_DEPTH);
  return isTooDeep ? undefined : { kind: 'math', nodes: nodes.map(cleanNode), room };
}

function depthOf(node: MathNode | string): number {
  if (typeof node === 'string') return 0;
  return 1 + node.children.reduce((deepest, child) => Math.max(deepest, depthOf(child)), 0);
}

function cleanNode(node: MathNode): MathNode {
  const children = node.children.map((child) =>
    typeof child === 'string' ? cleanText(child).replace(/[\u2061-\u2064]/g, '') : cleanNode(child),
  );
  return { ...node, children };
}
