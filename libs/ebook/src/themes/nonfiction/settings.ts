import type { Theme } from '../theme';

export const nonfiction: Theme = {
  name: 'nonfiction',
  alignment: 'start',
  sinkage: 0.12,
  label: { face: 'sans', size: 0.8, bold: true, letters: 'capitals', tracking: 0.12 },
  title: { face: 'serif', size: 1.75, bold: true },
  subheading: { face: 'sans', size: 1.15, bold: true },
  headingMark: 'fullRule',
  opening: {},
  ornament: '• • •',
  paragraphs: 'spaced',
  quotations: 'ruled',
  tables: 'grid',
};
