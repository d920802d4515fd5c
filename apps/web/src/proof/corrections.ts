import { comparable } from '../reader/paragraphs';
import type { Correction } from '../service/types';

export const ROLE_NAMES = {
  front: 'Front matter',
  part: 'Part',
  chapter: 'Chapter',
  section: 'Section',
  back: 'Back matter',
} as const;

const OUTCOMES: Record<Correction['as'], string> = {
  front: 'starts front matter',
  part: 'starts a part',
  chapter: 'starts a chapter',
  section: 'starts a section',
  back: 'starts back matter',
  text: 'is prose',
  verse: 'is verse',
  quotation: 'is a quotation',
  'scene-break': 'is a scene break',
  omit: 'is left out',
};

type Paragraph = Pick<Correction, 'at' | 'occurrence'>;

/** The service and the page may cut the same opening at different words. */
export function isSameParagraph(one: Paragraph, other: Paragraph): boolean {
  const [shorter, longer] = [comparable(one.at), comparable(other.at)].sort(
    (a, b) => a.length - b.length,
  );
  const wasCut = shorter.length > 30;
  return (
    (one.occurrence ?? 1) === (other.occurrence ?? 1) &&
    (wasCut ? longer.startsWith(shorter) : longer === shorter)
  );
}

/** A paragraph has one correction: the latest. */
export function withCorrection(corrections: Correction[], added: Correction): Correction[] {
  return [...corrections.filter((earlier) => !isSameParagraph(earlier, added)), added];
}

export function outcomeOf({ as, title, through }: Correction): string {
  return `${through ? 'with what follows ' : ''}${OUTCOMES[as]}${title ? `, “${title}”` : ''}`;
}
