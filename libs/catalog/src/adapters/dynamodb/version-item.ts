import { asinFor } from '../../domain/book-ids';
import {
  type BookVersion,
  optionalDetailsOf,
  type StoredText,
  type VersionRef,
} from '../../domain/book-version';

/** The earlier Java service wrote `inactive` as 0 or 1, and left out whatever was null. */
export type VersionItem = VersionRef &
  Partial<Omit<BookVersion, 'text' | 'inactive'>> & {
    text?: string;
    storedText?: StoredText;
    inactive?: boolean | number;
    /** Set when an update, rather than a removal, is the last thing that happened to it. */
    superseded?: boolean;
  };

export function toItem({ text, ...book }: BookVersion): VersionItem {
  return typeof text === 'string' ? { ...book, text } : { ...book, storedText: text };
}

export function toVersion(item: VersionItem): BookVersion {
  return {
    bookId: item.bookId,
    version: item.version,
    title: item.title || 'Untitled',
    author: item.author || 'Unknown',
    genre: item.genre || 'OTHER',
    asin: item.asin ?? asinFor(item.bookId),
    language: item.language,
    ...optionalDetailsOf(item),
    text: item.storedText ?? item.text ?? '',
    files: item.files,
    coverIsGenerated: item.coverIsGenerated,
    subject: item.subject,
    inactive: Boolean(item.inactive),
    removals: item.removals ?? 0,
    blocked: item.superseded ? undefined : item.blocked,
    erased: item.erased,
    owner: item.owner,
    publishedAt: item.publishedAt,
    listedAt: item.listedAt,
  };
}

/** A condition, and its values, that a version exists and is inactive or active in either spelling. */
export function stateCondition(inactive: boolean): { expression: string; values: object } {
  const state = inactive
    ? 'inactive IN (:flag, :number)'
    : '(attribute_not_exists(inactive) OR inactive IN (:flag, :number))';
  return {
    expression: `attribute_exists(bookId) AND ${state}`,
    values: { ':flag': inactive, ':number': Number(inactive) },
  };
}

/** The condition that a version is still the latest, and has seen no removal since it was read. */
export function unchangedCondition({ inactive, removals }: BookVersion): {
  expression: string;
  values: object;
} {
  const { expression, values } = stateCondition(inactive);
  const sameRemovals = '(attribute_not_exists(removals) OR removals = :seenRemovals)';
  return {
    expression: `${expression} AND attribute_not_exists(superseded) AND ${sameRemovals}`,
    values: { ...values, ':seenRemovals': removals },
  };
}
