export const CONTRIBUTOR_ROLES = [
  'author',
  'editor',
  'translator',
  'illustrator',
  'introduction',
  'cover',
] as const;

export const MAX_CONTRIBUTORS = 50;
export const MAX_KEYWORDS = 20;
/** Of a contributor or a keyword. */
export const MAX_NAME_LENGTH = 200;

export interface Contributor {
  name: string;
  role: (typeof CONTRIBUTOR_ROLES)[number];
}

export interface BookMetadata {
  title: string;
  /** The byline. */
  author: string;
  /** A BCP 47 tag. */
  language: string;
  subtitle?: string;
  description?: string;
  series?: string;
  seriesNumber?: number;
  publisher?: string;
  rights?: string;
  isbn?: string;
  /** In words, such as "Science Fiction". */
  subject?: string;
  contributors?: Contributor[];
  keywords?: string[];
}

export type TextField = Exclude<keyof BookMetadata, 'contributors' | 'keywords' | 'seriesNumber'>;

/** The byline that a list of contributors stands for, if any of them is an author. */
export function bylineOf(
  contributors: readonly Contributor[] | null | undefined,
): string | undefined {
  const names = contributors?.filter(({ role }) => role === 'author').map(({ name }) => name) ?? [];
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} & ${names.at(-1)}` : names[0];
}
