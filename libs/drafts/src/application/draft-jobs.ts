export const CONVERT_DRAFT = 'convert-draft';
export const RELEASE_DRAFT = 'release-draft';

/** A job whose draft no longer has this tag is void, and does nothing. */
export interface DraftJob {
  draftId: string;
  tag: string;
}

export function jobFor({ draftId, tag }: DraftJob): DraftJob {
  return { draftId, tag };
}
