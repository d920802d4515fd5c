import type { Section } from '../../model/document';
import { toInlines } from '../../model/source/inlines';
import {
  anchorNames,
  dropText,
  isAnchor,
  isVisible,
  keepText,
  mapText,
  type Run,
  sharedStyles,
  STYLE,
  textOfRuns,
  withLink,
  withoutStyles,
} from '../../model/source/runs';
import { withoutOrnaments } from '../../support/typography';
import type { Heading } from '../headings/heading';

type SectionHeading = Pick<Section, 'label' | 'title' | 'anchors'>;

const SEPARATOR = /^ *(?:[:.,—–|·]|-+(?=[ \p{L}])|--+)(?![.\d])/u;

/** Cuts a heading into its label and its title. Both are stretches of its own words. */
export function sectionHeading(heading: Heading): SectionHeading {
  const section: SectionHeading = {};
  const anchors = anchorNames(heading.runs);
  const spaced = mapText(
    heading.runs.filter((run) => !isAnchor(run)),
    (text) => text.replace(/\s+/g, ' '),
  );
  const runs = heading.isTyped && !heading.isCorrected ? withoutTypedOrnaments(spaced) : spaced;
  const { rest, separator = '' } =
    (heading.label !== undefined && afterLabel(runs, heading.label)) || {};
  const title = plainHeading(rest ? (heading.isTyped ? withoutTypedOrnaments(rest) : rest) : runs);
  if (rest) section.label = heading.label + (title.some(isVisible) ? separator : '');
  if (title.some(isVisible)) section.title = toInlines(title);
  if (anchors.length > 0) section.anchors = anchors;
  return section;
}

/** The stars or dashes that set a typed heading off, as in `*** One ***`. */
function withoutTypedOrnaments(runs: Run[]): Run[] {
  const text = textOfRuns(runs);
  const bare = withoutOrnaments(text).replace(/^[─━═]+ ?| ?[─━═]+$/g, '');
  const start = text.indexOf(bare);
  return bare === '' || start < 0 ? runs : dropText(keepText(runs, start + bare.length), start);
}

/** The book's stylesheet sets headings, so formatting that covers a whole one goes. */
function plainHeading(runs: Run[]): Run[] {
  const styles = (sharedStyles(runs) & ~STYLE.code) | STYLE.strong;
  const unlinked = runs.map((run) =>
    run.link?.kind === 'internalLink' ? withLink(run, undefined) : run,
  );
  return withoutStyles(unlinked, styles);
}

/** Undefined if the text does not open with the label, whose spacing and brackets may differ. */
function afterLabel(runs: Run[], label: string): { rest: Run[]; separator: string } | undefined {
  const text = textOfRuns(runs);
  let end = 0;
  for (const character of label.replace(/\s/g, '')) {
    while (/[\s【]/.test(text[end] ?? '')) end++;
    if (!text.startsWith(character, end)) return undefined;
    end += character.length;
  }
  if (text[end] === '】' && text.trimStart()[0] === '【') end++;
  const separator = SEPARATOR.exec(text.slice(end))?.[0] ?? '';
  // A label that ends in a stop of its own, as "IV.—" does, needs no second one.
  const shown = /[.:]$/.test(label) ? '' : separator.replace(/--+/, '—');
  return { rest: dropText(runs, end + separator.length), separator: shown };
}
