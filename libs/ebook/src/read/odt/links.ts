import { unescape } from 'node:querystring';
import type { SourceParagraph } from '../../model/source/blocks';
import { anchorRun, type Link, textOfRuns } from '../../model/source/runs';
import { toLink } from '../office/fields';

const TO_HEADING = '|outline';

export function readLink(address: string | undefined): Link | undefined {
  return toLink(address?.startsWith('#') ? unescape(address) : address, undefined);
}

/** LibreOffice links to a heading by its number and words, as in `#2.The Keys|outline`. */
export function anchorLinkedHeadings(paragraphs: SourceParagraph[]): void {
  const wanted = new Set<string>();
  for (const { runs } of paragraphs) {
    for (const { link } of runs) {
      if (link?.kind === 'internalLink' && link.anchor.endsWith(TO_HEADING))
        wanted.add(link.anchor);
    }
  }
  if (wanted.size === 0) return;
  const headings = paragraphs.filter(({ role }) => role === 'heading').reverse();
  const byWords = new Map(headings.map((one) => [withoutNumber(textOfRuns(one.runs)), one]));
  for (const anchor of wanted) {
    byWords.get(withoutNumber(anchor.slice(0, -TO_HEADING.length)))?.runs.push(anchorRun(anchor));
  }
}

function withoutNumber(text: string): string {
  return text.replace(/^[\d.\s]+/, '').trim();
}
