import type { Warning, Warnings } from '../../model/warnings';

export type ParagraphWarning = Pick<Warning, 'code' | 'message'>;

const LONGEST_DESCRIPTION = 80;

export function warnOfTrackedChanges(warnings: Warnings): void {
  warnings.add(
    'TRACKED_CHANGES',
    'The file has tracked changes. Insertions were kept and deletions left out; accept or reject them in your word processor to be sure of the text.',
  );
}

export function warnOfContents(warnings: Warnings): void {
  warnings.add(
    'CONTENTS_REPLACED',
    "The file's table of contents was replaced by the book's own navigation.",
  );
}

export function warnOfComments(warnings: Warnings): void {
  warnings.add('COMMENTS_OMITTED', "The file's comments were left out.");
}

export function warnOfHeaders(warnings: Warnings): void {
  warnings.add(
    'HEADERS_OMITTED',
    'Page headers and footers were left out, since an e-book has no fixed pages.',
  );
}

export function drawingOmitted(alt: string): ParagraphWarning {
  const described = alt ? ` ("${alt.slice(0, LONGEST_DESCRIPTION)}")` : '';
  return {
    code: 'DRAWING_OMITTED',
    message: `A chart, shape or embedded object${described} was left out. Insert it as a picture instead.`,
  };
}

export function symbolOmitted(font = 'unknown'): ParagraphWarning {
  return {
    code: 'SYMBOL_OMITTED',
    message: `A symbol in the font "${font.slice(0, LONGEST_DESCRIPTION)}" was left out. Use a Unicode character instead.`,
  };
}
