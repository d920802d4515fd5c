import type { Section } from '../model/document';
import type { Heading } from './headings';
import { toInlines } from '../model/source/inlines';
import {
  anchorNames,
  dropText,
  isAnchor,
  isVisible,
  mapText,
  type Run,
  sharedStyles,
  STYLE,
  textOfRuns,
  withoutStyles,
} from '../model/source/runs';

type SectionHeading = Pick<Section, 'label' | 'title' | 'anchors'>;

export function sectionHeading(heading: Heading): SectionHeading {
  const section: SectionHeading = {};
  const anchors = anchorNames(heading.runs);
  const runs = mapText(
    heading.runs.filter((run) => !isAnchor(run)),
    (text) => text.replace(/\s+/g, ' '),
  );
  const title = plainHeading(heading.label ? afterLabel(runs, heading.label) : runs);
  if (heading.label) section.label = heading.label;
  if (title.some(isVisible)) section.title = toInlines(title);
  if (anchors.length > 0) section.anchors = anchors;
  return section;
}

/** The book's stylesheet sets headings, so formatting that covers a whole one goes. */
function plainHeading(runs: Run[]): Run[] {
  const styles = (sharedStyles(runs) & ~STYLE.code) | STYLE.strong;
  const unlinked = runs.map((run) =>
    run.link?.kind === 'internalLink' ? { ...run, link: undefined } : run,
  );
  return withoutStyles(unlinked, styles);
}

/** The label has its white space collapsed, so only its other characters can be counted off. */
function afterLabel(runs: Run[], label: string): Run[] {
  const text = textOfRuns(runs);
  let end = 0;
  for (let left = label.replace(/\s/g, '').length; left > 0 && end < text.length; end++) {
    if (text[end] !== ' ') left--;
  }
  const separator = /^(?: *(?:[:.—–]|-+(?= )|--+)(?![.\d]))?/.exec(text.slice(end))?.[0] ?? '';
  return dropText(runs, end + separator.length);
}
