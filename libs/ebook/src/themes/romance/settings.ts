import type { Theme } from '../theme';

export const romance: Theme = {
  name: 'romance',
  alignment: 'center',
  sinkage: 0.18,
  label: { face: 'serif', size: 0.8, letters: 'capitals', tracking: 0.3 },
  title: { face: 'serif', size: 1.9, italic: true },
  subheading: { face: 'serif', size: 1.2, italic: true },
  headingMark: 'ornament',
  opening: { dropCapLines: 3, leadIn: 'smallCaps' },
  ornament: '❦',
  paragraphs: 'indented',
  quotations: 'indented',
  tables: 'open',
};
