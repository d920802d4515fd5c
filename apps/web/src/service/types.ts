export interface BookName {
  bookId: string;
  title: string;
  author: string;
}

export interface Book extends BookName {
  genre: string;
  version: number;
  asin: string;
  language?: string;
  publishedAt?: string;
  description?: string;
  subtitle?: string;
  series?: string;
  publisher?: string;
  rights?: string;
  isbn?: string;
}

export interface Version {
  version: number;
  title: string;
  author: string;
  inactive: boolean;
  publishedAt?: string;
}

export interface Page<Item> {
  items: Item[];
  nextCursor?: string;
}

export interface Report {
  format: string;
  words: number;
  chapters: number;
  warnings: { code: string; message: string }[];
}

export interface StatusRecord {
  status: 'QUEUED' | 'IN_PROGRESS' | 'SUCCESSFUL' | 'FAILED';
  statusMessage: string;
  bookId?: string;
  version?: number;
  report?: Report;
}

export interface FieldError {
  field: string;
  message: string;
}
