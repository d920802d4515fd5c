import type { ConversionReport } from '@app/ebook';

export interface Book {
  bookId: string;
  title: string;
  author: string;
  genre: string;
  version: number;
  text?: string;
}

export interface Version {
  version: number;
  title: string;
  author: string;
  inactive: boolean;
  publishedAt?: string;
}

export interface StatusRecord {
  status: 'QUEUED' | 'IN_PROGRESS' | 'SUCCESSFUL' | 'FAILED';
  statusMessage: string;
  bookId?: string;
  version?: number;
  report?: ConversionReport;
}

export interface StatusAnswer {
  publishingStatusHistory: StatusRecord[];
}

export interface ErrorAnswer {
  message?: string;
  errors?: { field: string }[];
}
