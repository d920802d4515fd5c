export const OUTLINE_ROLES = ['front', 'part', 'chapter', 'section', 'back'] as const;
const BLOCK_TARGETS = ['text', 'verse', 'quotation', 'scene-break', 'omit'] as const;
export const CORRECTION_TARGETS: readonly [...typeof OUTLINE_ROLES, ...typeof BLOCK_TARGETS] = [
  ...OUTLINE_ROLES,
  ...BLOCK_TARGETS,
];
export const MAX_CORRECTIONS = 5000;

export type OutlineRole = (typeof OUTLINE_ROLES)[number];

export interface OutlineEntry {
  title: string;
  role: OutlineRole;
  /** From 1, for the outermost entries. */
  level: number;
  words: number;
  /** With `occurrence`, the paragraph at which the entry starts, as a correction names it. */
  at: string;
  occurrence: number;
}

/** The author's word on what a paragraph, or a run of them, is. */
export interface Correction {
  /** How the paragraph begins. Case, spacing and the style of quotes and dashes do not matter. */
  at: string;
  /** Which of several such paragraphs; the first by default. */
  occurrence?: number;
  /** How the last paragraph of the run begins. */
  through?: string;
  as: (typeof CORRECTION_TARGETS)[number];
  /** With an outline role: renames a heading, or puts a new one before a paragraph of text. */
  title?: string;
}

/** A heading's label and title on one line, as the contents and the outline give them. */
export function joinHeading(label: string, title: string): string {
  if (!label || !title) return label || title;
  if (/\S[—–]$/.test(label)) return label + title;
  if (/[\p{P}\p{S}\p{sc=Han}]$|^\d+\.\d/u.test(label) || title[0] === '(')
    return `${label} ${title}`;
  return `${label}${/^(\d+|[IVXLC]+)$/.test(label) ? '.' : ':'} ${title}`;
}
