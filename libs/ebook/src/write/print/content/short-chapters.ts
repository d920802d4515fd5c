import type { Section } from '../../../model/document';
import { blocksText } from '../../../model/plain-text';
import { allSections } from '../../../model/walk';

/** In characters: about two pages. */
const SHORT_CHAPTER = 3000;
const LEAST_SHORT_CHAPTERS = 8;

/** Whether most chapters are as short as poems or recipes, so that a deep opening would crowd them. */
export function hasShortChapters(sections: Section[]): boolean {
  const chapters = [...allSections(sections)].filter(({ role }) => role === 'chapter');
  const short = chapters.filter((chapter) => {
    let length = 0;
    for (const { blocks } of allSections([chapter])) length += blocksText(blocks).length;
    return length < SHORT_CHAPTER;
  });
  return short.length >= LEAST_SHORT_CHAPTERS && short.length > chapters.length * 0.7;
}
