import type { Section } from '../../../model/document';
import { blocksText, inlinesText } from '../../../model/plain-text';
import { isCapitals } from '../../../support/typography';
import { shorten, singleLine } from '../../../support/xml/escape';
import { displayedLabel, openingParagraph, initialOf } from '../../../themes/openings';
import { toBlocks } from './blocks';
import type { Context } from './context';
import { openParagraph } from './lead-in';
import type { ContentsEntry, Division, PrintBlock } from './print-book';
import { toRuns } from './runs';
import { breakLongWords, longestWord, textOf } from './text';

/** In characters. A part or a dedication with more text is set like a chapter. */
const MOST_ON_DISPLAY_PAGE = 900;
const LONG_TITLE = 60;
/** In ems: a longer word may break in the contents. */
const ROOM_IN_CONTENTS = 22;
const LONGEST_IN_CONTENTS = 300;

export interface Outlined {
  division: Division;
  source: Section;
  /** Its own, then its subsections'. */
  entries: ContentsEntry[];
}

/** Cuts the sections into runs of pages, in reading order. */
export class Divider {
  private ids = 0;

  constructor(
    private readonly context: Context,
    private readonly shortChapters: boolean,
  ) {}

  divide(sections: Section[], found: Outlined[] = [], depth = 0): Outlined[] {
    for (const section of sections) {
      const current = found.at(-1);
      const continues = section.role === 'subsection' && current && styleOf(section) === 'chapter';
      if (continues) this.append(section, current, depth + 1);
      else found.push(this.open(section));
      this.divide(section.children, found, continues ? depth + 1 : 0);
    }
    return found;
  }

  private open(section: Section): Outlined {
    const { context } = this;
    const style = styleOf(section);
    const label = singleLine(displayedLabel(section.label));
    const words = singleLine(inlinesText(section.title));
    const isNamed = style === 'chapter' || style === 'part';
    const title = toRuns(section.title, context);
    const division: Division = {
      style,
      id: `section-${++this.ids}`,
      recto: false,
      compact: section.role === 'chapter' ? this.shortChapters : section.role !== 'part',
      label,
      title,
      longestWord: longestWord(title.map(textOf).join('') || label),
      capitals: isCapitals(words || label),
      long: (words || label).length > LONG_TITLE,
      runningHead: words || label,
      blocks: this.blocksOf(section),
    };
    return { division, source: section, entries: isNamed ? entryFor(section, division.id, 0) : [] };
  }

  private append(section: Section, { division, entries }: Outlined, depth: number): void {
    const { label, title = [] } = section;
    if (label || title.length > 0) {
      const id = `section-${++this.ids}`;
      const runs = toRuns(label ? [`${label.trim()} `, ...title] : title, this.context);
      division.blocks.push({ kind: 'heading', level: depth + 1, runs, id });
      if (depth === 1) entries.push(...entryFor(section, id, depth));
    }
    for (const block of toBlocks(section.blocks, this.context)) division.blocks.push(block);
  }

  private blocksOf(section: Section): PrintBlock[] {
    const { context } = this;
    const opening = openingParagraph(section);
    if (!opening) return toBlocks(section.blocks, context);
    const at = section.blocks.indexOf(opening);
    const above = toBlocks(section.blocks.slice(0, at), context);
    const text = toBlocks(section.blocks.slice(at), context);
    if (text[0]?.kind === 'paragraph') {
      text[0] = openParagraph(text[0], context.theme.opening, initialOf(opening));
    }
    return above.concat(text);
  }
}

function styleOf({ role, kind, blocks, children }: Section): Division['style'] {
  if (kind === 'copyright') return kind;
  const isBrief = (): boolean => blocksText(blocks).length <= MOST_ON_DISPLAY_PAGE;
  if ((kind === 'dedication' || kind === 'epigraph') && role !== 'subsection' && isBrief())
    return kind;
  return role === 'part' && children[0]?.role !== 'subsection' && isBrief() ? 'part' : 'chapter';
}

function entryFor(section: Section, id: string, depth: number): ContentsEntry[] {
  const label = singleLine(displayedLabel(section.label));
  const title = breakLongWords(
    shorten(singleLine(inlinesText(section.title)), LONGEST_IN_CONTENTS),
    ROOM_IN_CONTENTS,
  );
  return label || title
    ? [{ id, label, title, depth, part: section.role === 'part', front: false }]
    : [];
}
