import type { Warnings } from '../model/warnings';

const LONGEST_ADDRESS = 120;

/** Reports an image that the file only points to, and gives the words that stand in for it. */
export function missingImageText(address: string, alt: string, warnings: Warnings): string {
  const which = address
    ? `The image "${address.slice(0, LONGEST_ADDRESS)}"`
    : 'An image with no source';
  const outcome = alt.trim() ? 'its description stands in its place' : 'it was left out';
  warnings.add(
    'IMAGE_NOT_EMBEDDED',
    `${which} is not inside the manuscript, so ${outcome}. Embed the picture in the file.`,
  );
  return alt.trim().replace(/\s+/g, ' ');
}

export function warnOfHiddenText(warnings: Warnings): void {
  warnings.add('HIDDEN_TEXT_OMITTED', 'Text that is marked as hidden was left out.');
}
