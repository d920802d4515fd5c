import type { NamedFile } from '@app/platform';
import type { BookContent, BookFiles } from './book-version';

/** Files that are made at their first request, each from another of the version's files. */
const SOURCE_OF_DERIVED = {
  thumbnails: 'cover',
  'store-covers': 'cover',
  samples: 'epub',
} as const;

export type DerivedKind = keyof typeof SOURCE_OF_DERIVED;
export const DERIVED_KINDS = Object.keys(SOURCE_OF_DERIVED) as DerivedKind[];

const byKey = (key: string | undefined): NamedFile[] => (key ? [{ key }] : []);

/** Has a row for each part of BookFiles, so that a part without one does not compile. */
const FILES_IN: Record<keyof BookFiles, (files: BookFiles) => NamedFile[]> = {
  epub: ({ epub }) => [epub],
  cover: ({ cover }) => [cover],
  manuscript: ({ manuscript }) => byKey(manuscript.key),
  uploadedCover: ({ uploadedCover }) => byKey(uploadedCover),
  corrections: ({ corrections }) => byKey(corrections),
  pages: ({ pages }) => byKey(pages),
  print: ({ print }) => (print ? [print.interior, print.cover] : []),
};

/** Every blob that a version, or a draft's edition, cannot do without. */
export function contentFiles({ text, files }: BookContent): NamedFile[] {
  const named = files ? Object.values(FILES_IN).flatMap((filesIn) => filesIn(files)) : [];
  const isTextApart = typeof text !== 'string' && text.key !== files?.manuscript.key;
  return [...named, ...(isTextApart ? [text] : [])].map(({ key, size }: NamedFile) => ({
    key,
    size,
  }));
}

export function derivedKey(kind: DerivedKind, files: BookFiles): string {
  return `${kind}/${files[SOURCE_OF_DERIVED[kind]].key}`;
}

/** Whether or not they have been made. */
export function derivedKeys({ files }: BookContent): string[] {
  return files ? DERIVED_KINDS.map((kind) => derivedKey(kind, files)) : [];
}
