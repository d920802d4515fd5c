import type { Theme } from '../theme';

export const classic: Theme = {
  name: 'classic',
  alignment: 'center',
  sinkage: 0.2,
  label: { face: 'serif', size: 0.85, letters: 'capitals', tracking: 0.2 },
  title: { face: 'serif', size: 1.5, letters: 'smallCaps', tracking: 0.04 },
  subheading: { face: 'serif', size: 1.1, letters: 'smallCaps', tracking: 0.04 },
  headingMark: 'rule',
  opening: { leadIn: 'smallCaps' },
  ornament: '⁂',
  paragraphs: 'indented',
  quotations: 'indented',
  tables: 'open',
};
