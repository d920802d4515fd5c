import type { Theme } from '../theme';

export const modern: Theme = {
  name: 'modern',
  alignment: 'start',
  sinkage: 0.24,
  label: { face: 'sans', size: 0.8, letters: 'capitals', tracking: 0.24 },
  title: { face: 'sans', size: 2, bold: true },
  subheading: { face: 'sans', size: 1.05, bold: true },
  headingMark: 'bar',
  opening: { leadIn: 'capitals' },
  paragraphs: 'indented',
  quotations: 'indented',
  tables: 'open',
};
