import { container, hasRole, type SourceBlock, paragraph } from '../../model/source/blocks';
import {
  isAnchor,
  isOnlyText,
  isVisible,
  joinLines,
  MONOSPACE,
  type Run,
  splitLines,
  STYLE,
  textOfRuns,
  trimRuns,
  withoutStyles,
} from '../../model/source/runs';
import { splitRuns } from '../../support/statistics';
import type { Appearance } from './appearance';
import { childElements, type HtmlElement, labelsOf } from './dom';
import type { Page } from './page';

const CODE_SIGNS = /[{}=<>\\|$`]|\w\(|\w_\w|^[ \t]*(?:#|\/\/)|\s--?[a-z]|\+-|\w {3,}\w/gm;
const CODE_SIGNS_PER_LINE = 0.15;
const WRAPPED_LINE = 55;

/** Older books use `pre` for anything with fixed lines, and technical ones for code. */
export function readPreformatted(
  element: HtmlElement,
  look: Appearance,
  page: Page,
): SourceBlock[] {
  const blocks = page.read(element.childNodes, { ...look, keepsSpace: true });
  // A whole book of poems may stand in one `pre`, headings and all.
  const isHeading = (block: SourceBlock): boolean => hasRole(block, 'heading');
  return splitRuns(blocks, (block, previous) => isHeading(block) || isHeading(previous)).flatMap(
    (stretch) => (isHeading(stretch[0]) ? stretch : readFixedLines(element, stretch)),
  );
}

function readFixedLines(element: HtmlElement, blocks: SourceBlock[]): SourceBlock[] {
  const containers = blocks.filter((block) => block.kind === 'container');
  const runs = joinLines(
    blocks.flatMap((block) => (block.kind === 'paragraph' ? [block.runs] : [])),
  );
  const text = textOfRuns(runs).trimEnd();
  const [code] = childElements(element, 'code', 'samp');
  const labels = labelsOf(element) + (code ? labelsOf(code) : '');
  const isPoem = /poe[mt]/.test(labels);
  const writing =
    isPoem || /verse/.test(labels) || (!code && !/code|lang/i.test(labels) && readsAsWriting(text));
  if (writing || text === '' || !isOnlyText(runs))
    return [...stanzasAndProse(runs, isPoem), ...containers];

  const language = /\b(?:lang(?:uage)?-|sourceCode (?!sourceCode))([\w+#-]+)/.exec(labels)?.[1];
  const anchors = runs.filter(isAnchor);
  return [
    ...(anchors.length > 0 ? [paragraph(anchors)] : []),
    container(() => ({ kind: 'code', text, ...(language && { language }) })),
    ...containers,
  ];
}

/** Whether text with fixed lines is writing, such as verse or a letter, and not a listing. */
export function readsAsWriting(text: string): boolean {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const signs = text.match(CODE_SIGNS)?.length ?? 0;
  const punctuated = /\p{L}[,.!?;:](?:\s|["'’”]|$)|[，。]|^[\s*]+$/u.test(text);
  return punctuated && signs <= lines.length * CODE_SIGNS_PER_LINE;
}

/** Stanzas keep their lines, and prose that was wrapped to a width flows again. A poem has no prose. */
function stanzasAndProse(runs: Run[], isPoem: boolean): SourceBlock[] {
  const stanzas: Run[][][] = [[]];
  for (const line of splitLines(withoutStyles(runs, MONOSPACE | STYLE.code))) {
    if (line.some(isVisible)) stanzas[stanzas.length - 1].push(line);
    else stanzas.push([line], []);
  }
  return stanzas.map((lines) =>
    !isPoem && isWrappedProse(lines)
      ? paragraph(joinLines(lines.map(trimRuns), ' '))
      : paragraph(joinLines(lines), isPoem || lines.length > 1 ? 'verse' : 'body'),
  );
}

function isWrappedProse(lines: Run[][]): boolean {
  const texts = lines.map((line) => textOfRuns(line).trim());
  const full = texts.slice(0, -1).filter((text) => text.length >= WRAPPED_LINE).length;
  return full >= (texts.length - 1) * 0.75 && texts.slice(1).some((text) => /^\p{Ll}/u.test(text));
}
