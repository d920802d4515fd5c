export const THEMES = [
  {
    name: 'classic',
    description: 'Literary: centred openings, small capitals and a quiet ornament',
  },
  {
    name: 'modern',
    description: 'Contemporary: bold sans-serif openings at the margin, and open space',
  },
  {
    name: 'romance',
    description: 'Romance and fantasy: italic titles, drop capitals and flourishes',
  },
  {
    name: 'nonfiction',
    description: 'Non-fiction: clear heading levels, spaced paragraphs and ruled tables',
  },
] as const;
export const PUNCTUATION_STYLES = ['typeset', 'as-typed'] as const;
export const PAGE_KINDS = [
  'dedication',
  'epigraph',
  'acknowledgments',
  'aboutAuthor',
  'alsoBy',
] as const;
export const MAX_PAGE_CHARACTERS = 20_000;

/** Width by height, in inches. */
export const TRIMS = [
  '5x8',
  '5.06x7.81',
  '5.25x8',
  '5.5x8.5',
  '6x9',
  '6.14x9.21',
  '6.69x9.61',
  '7x10',
  '7.44x9.69',
  '7.5x9.25',
  '8x10',
  '8.5x11',
  '8.27x11.69',
] as const;
export const PAPERS = ['white', 'cream'] as const;

export type ThemeName = (typeof THEMES)[number]['name'];
export type PunctuationStyle = (typeof PUNCTUATION_STYLES)[number];

/** Front and back matter, each page in Markdown. */
export type AddedPages = Partial<Record<(typeof PAGE_KINDS)[number], string>>;

export interface PrintOptions {
  /** 6x9 by default. */
  trim?: (typeof TRIMS)[number];
  /** White by default. */
  paper?: (typeof PAPERS)[number];
  /** The paperback's own, which is never the ebook's. */
  isbn?: string;
}
