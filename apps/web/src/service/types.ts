import type { components } from './api-schema';

// The page's names for what the OpenAPI document describes.
type Schemas = components['schemas'];

export type Account = Schemas['AccountView'];
export type AddedPages = Schemas['AddedPages'];
/** Its corrections and pages come only with a numbered version. */
export type Book = Schemas['BookVersionView'];
export type BookName = Pick<Book, 'bookId' | 'title' | 'author'>;
export type Contributor = Schemas['Contributor'];
export type Correction = Schemas['Correction'];
export type Draft = Schemas['DraftView'];
export type FieldError = Schemas['FieldErrorBody'];
export type Genre = Schemas['Genre'];
export type Key = Schemas['KeyView'];
export type Me = Schemas['MeAnswer'];
export type OutlineEntry = Schemas['OutlineEntryView'];
export type Preview = Schemas['PreviewAnswer'];
export type PrintOptions = Schemas['PrintOptions'];
export type Report = Schemas['ReportView'];
export type Role = Schemas['Role'];
export type Site = Schemas['SiteAnswer'];
export type StatusRecord = Schemas['StatusView'];
export type SubmissionSummary = Schemas['SubmissionView'];
export type Theme = Schemas['ThemeName'];
export type ThemeDescription = Schemas['ThemeView'];
export type Version = Schemas['VersionView'];
export type Warning = Schemas['WarningView'];

/** What an author says of a book, which a version and a draft both have. */
export type BookFields = Partial<Pick<Book, keyof Schemas['PatchJson']>>;

/** The body of an answer, by its name in the document. */
export type Body<Name extends keyof Schemas> = Schemas[Name];

export interface Page<Item> {
  items: Item[];
  nextCursor?: string;
}

export interface PrintFiles {
  interior: Blob;
  cover: Blob;
}
