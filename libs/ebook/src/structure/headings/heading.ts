import type { SectionKind, SectionRole } from '../../model/document';
import { joinHeading } from '../../model/outline';
import { joinLines, type Run } from '../../model/source/runs';
import { collapseSpace } from '../../support/typography';
import type { Passage } from '../paragraphs/passage';
import { splitHeading } from './heading-text';

/** Where a section starts, and what it is called. */
export interface Heading {
  /** Its first paragraph, and how many it takes up: none if it stands before that paragraph. */
  index: number;
  span: number;
  /** Empty for a page with no heading, such as a dedication. */
  runs: Run[];
  /** The numbering with which `runs` begin. */
  label?: string;
  /** As the manuscript ranks it; the smaller, the higher. */
  level: number;
  role: SectionRole;
  kind?: SectionKind;
  /** The file's markup states the role, or the detector has weighed it, so nothing guesses again. */
  hasFirmRole?: boolean;
  /** The file does not mark it, so stars or dashes round it only set it off. */
  isTyped?: boolean;
  /** How many sections enclose it, once the roles are settled. A heading that a correction adds has none. */
  depth?: number;
  isCorrected?: boolean;
  /** The role that it had before its correction. */
  wasRole?: SectionRole;
}

type Wording = Pick<Heading, 'runs' | 'label'>;

/** `verbatim` wants a label only where the contents will then show the very same text. */
export function headingOf(lines: Pick<Passage, 'runs' | 'text'>[], verbatim = false): Wording {
  const text = lines.map((line) => line.text).join('\n');
  const { label, title = '' } = splitHeading(text);
  const keepsLabel = !verbatim || joinHeading(label ?? '', title) === collapseSpace(text);
  return {
    runs: joinLines(lines.map(({ runs }) => runs)),
    label: keepsLabel ? label : undefined,
  };
}

/** The start of a section that takes none of the manuscript's paragraphs for a heading. */
export function untitledStart(index: number, role: SectionRole, kind?: SectionKind): Heading {
  return { index, span: 0, runs: [], level: 0, depth: 0, role, kind };
}
