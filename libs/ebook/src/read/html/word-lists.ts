import type { SourceParagraph, ListItem } from '../../model/source/blocks';
import { dropText, textOfRuns } from '../../model/source/runs';
import { attribute, type HtmlElement } from './dom';
import type { Declarations } from './declarations';

const TYPED_MARKER = /^\s*(\S{1,12})\u00a0\s*/;
const EMS_PER_LEVEL = 3;

/** Word saves a list as paragraphs that begin with the bullet or number and a gap. */
export function asWordListItem(
  block: SourceParagraph,
  element: HtmlElement,
  css: Declarations,
): void {
  const level = /level(\d)/.exec(css.get('mso-list') ?? '')?.[1];
  if (block.role !== 'body' || !(level || attribute(element, 'class')?.startsWith('MsoList')))
    return;
  const match = TYPED_MARKER.exec(textOfRuns(block.runs));
  if (!match) return;
  const depth = level ? Number(level) - 1 : Math.floor((block.indent ?? 0) / EMS_PER_LEVEL);
  block.listItem = { depth, ...readMarker(match[1]) };
  if (block.listItem.marker !== 'none') block.runs = dropText(block.runs, match[0].length);
}

function readMarker(text: string): Omit<ListItem, 'depth'> {
  if (/^\d+\.$/.test(text)) return { marker: 'decimal', number: Number.parseInt(text, 10) };
  return { marker: /^\D$/.test(text) ? 'bullet' : 'none', number: 1 };
}
