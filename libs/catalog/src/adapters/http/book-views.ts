import type { AddedPages, Correction } from '@app/ebook';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { BookVersion } from '../../domain/book-version';
import { ApiCorrections, ApiPages, BookDetailsView, bookFieldsView } from './book-fields-view';

const BLOCKED = {
  description: "On the latest version: only an editor's restore brings the book back",
};

export class BookView extends BookDetailsView {
  @ApiProperty({ example: 'book.6f1c2a9e-3b7d-4c58-9a40-1d2e5f8b7c63' }) bookId!: string;
  @ApiProperty({ example: 1 }) version!: number;
  @ApiPropertyOptional({ format: 'date-time' }) publishedAt?: string;
  @ApiPropertyOptional(BLOCKED) blocked?: boolean;
  @ApiPropertyOptional({ description: 'Left out of lists, and with text=false' }) text?: string;
}

export class BookVersionView extends BookView {
  @ApiCorrections() corrections?: Correction[];
  @ApiPages() pages?: AddedPages;
}

export class BookVersionAnswer {
  @ApiProperty() book!: BookVersionView;
}

export class RecommendationView {
  @ApiProperty() bookId!: string;
  @ApiProperty() asin!: string;
  @ApiProperty() title!: string;
  @ApiProperty() author!: string;
}

export class VersionView {
  @ApiProperty() version!: number;
  @ApiProperty() title!: string;
  @ApiProperty() author!: string;
  @ApiProperty() inactive!: boolean;
  @ApiPropertyOptional(BLOCKED) blocked?: boolean;
  @ApiPropertyOptional() erased?: boolean;
  @ApiPropertyOptional({ format: 'date-time' }) publishedAt?: string;
}

export class RecommendationsAnswer {
  @ApiProperty({ type: [RecommendationView] }) recommendations!: RecommendationView[];
}

export class GetBookAnswer {
  @ApiProperty() book!: BookView;
  @ApiProperty({ type: [RecommendationView] }) recommendations!: RecommendationView[];
}

export class BooksAnswer {
  @ApiProperty({ type: [BookView] }) books!: BookView[];
  @ApiPropertyOptional() nextCursor?: string;
}

export class VersionsAnswer {
  @ApiProperty({ type: [VersionView] }) versions!: VersionView[];
  @ApiPropertyOptional() nextCursor?: string;
}

export function bookView(book: BookVersion, text?: string): BookView {
  const { bookId, version, publishedAt, blocked } = book;
  return { bookId, ...bookFieldsView(book), version, publishedAt, blocked, text };
}

export function recommendationView({
  bookId,
  asin,
  title,
  author,
}: BookVersion): RecommendationView {
  return { bookId, asin, title, author };
}

export function versionView(book: BookVersion): VersionView {
  const { version, title, author, inactive, blocked, erased, publishedAt } = book;
  return { version, title, author, inactive, blocked, erased, publishedAt };
}
