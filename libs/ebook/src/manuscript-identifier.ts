import { hash } from 'node:crypto';
import type { Manuscript } from './model/conversion';

/** For a book that no catalog has given an identifier. */
export function identifierOf(manuscript: Manuscript): string {
  const content = manuscript.kind === 'text' ? manuscript.text : manuscript.bytes;
  return `urn:sha256:${hash('sha256', content)}`;
}
