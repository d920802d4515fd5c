import type { Contributor, Draft, Genre, Role } from './types';

/** As a bookshop would name them. */
export const GENRE_NAMES: Record<Genre, string> = {
  ACTION: 'Action',
  ADVENTURE: 'Adventure',
  AUTOBIOGRAPHY: 'Autobiography',
  CHILDREN: 'Children’s',
  COOKING: 'Cooking',
  DRAMA: 'Drama',
  FANTASY: 'Fantasy',
  HISTORICAL_FICTION: 'Historical fiction',
  HISTORY: 'History',
  HORROR: 'Horror',
  LITERARY_FICTION: 'Literary fiction',
  MYSTERY: 'Mystery',
  NONFICTION: 'Non-fiction',
  POETRY: 'Poetry',
  ROMANCE: 'Romance',
  SCIENCE_FICTION: 'Science fiction',
  THRILLER: 'Thriller',
  TRAVEL: 'Travel',
  OTHER: 'Other',
};

export const CONTRIBUTOR_NAMES: Record<Contributor['role'], string> = {
  author: 'Author',
  editor: 'Editor',
  translator: 'Translator',
  illustrator: 'Illustrator',
  introduction: 'Introduction',
  cover: 'Cover artist',
};

export const DRAFT_STATE_NAMES: Record<Draft['state'], string> = {
  CONVERTING: 'Being made',
  FAILED: 'Could not be made',
  READY: 'Ready',
  IN_REVIEW: 'In review',
  SCHEDULED: 'Scheduled',
  SUBMITTED: 'Sent to be published',
};

export const ACCOUNT_ROLE_NAMES: Record<Role, string> = {
  reader: 'Reader',
  author: 'Author',
  editor: 'Editor',
  admin: 'Admin',
};
