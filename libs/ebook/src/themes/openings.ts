import type { Block, Paragraph, Section } from '../model/document';
import { inlinesText } from '../model/plain-text';

const JOINS_LABEL_TO_TITLE = /[\s.:,：．、\p{Pd}]/u;
const STARTS_WITH_CAPITAL = /^(?:["'“‘’„‚«»¿¡—]{1,2}\u00a0?)?\p{Lu}/u;
/** A shorter paragraph would not fill the lines beside a drop capital. */
const LEAST_BESIDE_DROP_CAP = 120;

/** A label as it stands on a line of its own: "CHAPTER ONE:" loses the colon that led to its title. */
export function displayedLabel(label = ''): string {
  let end = label.length;
  while (end > 0 && JOINS_LABEL_TO_TITLE.test(label[end - 1])) end--;
  const isFramed = JOINS_LABEL_TO_TITLE.test(label.trimStart().charAt(0));
  return (isFramed ? label : label.slice(0, end)).trim();
}

/** The paragraph that takes a chapter's lead-in: the first, after any epigraph, picture or dateline. */
export function openingParagraph({ role, label, title, blocks }: Section): Paragraph | undefined {
  if (role !== 'chapter' || (!label && !title?.length)) return undefined;
  const first = blocks.find((block) => !standsAboveText(block));
  return first?.kind === 'paragraph' && !first.speaker ? first : undefined;
}

/** The large first letter that a paragraph can carry, in a theme that has them. */
export function initialOf({ content }: Paragraph): 'drop' | 'raised' | undefined {
  const text = inlinesText(content);
  if (!STARTS_WITH_CAPITAL.test(text)) return undefined;
  return text.length >= LEAST_BESIDE_DROP_CAP ? 'drop' : 'raised';
}

function standsAboveText(block: Block): boolean {
  if (block.kind === 'paragraph') return block.align === 'center' || block.align === 'right';
  return block.kind === 'quote' || block.kind === 'figure' || block.kind === 'sceneBreak';
}
