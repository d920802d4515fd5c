import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { BookVersion } from '../../domain/book-version';
import { GENRES } from '../../domain/genre';

export class BookView {
  @ApiProperty({ example: 'book.6f1c2a9e-3b7d-4c58-9a40-1d2e5f8b7c63' }) bookId!: string;
  @ApiProperty() title!: string;
  @ApiProperty() author!: string;
  @ApiProperty({ enum: GENRES }) genre!: string;
  @ApiProperty({ example: 1 }) version!: number;
  @ApiProperty({ example: 'K0A1B2C3D4' }) asin!: string;
  @ApiPropertyOptional({ example: 'en' }) language?: string;
  @ApiPropertyOptional({ format: 'date-time' }) publishedAt?: string;
  @ApiPropertyOptional() description?: string;
  @ApiPropertyOptional() subtitle?: string;
  @ApiPropertyOptional() series?: string;
  @ApiPropertyOptional() publisher?: string;
  @ApiPropertyOptional() rights?: string;
  @ApiPropertyOptional() isbn?: string;
  @ApiPropertyOptional({ description: 'Left out of lists, and with text=false' }) text?: string;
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
  @ApiPropertyOptional({ format: 'date-time' }) publishedAt?: string;
}

export class BookAnswer {
  @ApiProperty() book!: BookView;
}

export class RecommendationsAnswer {
  @ApiProperty({ type: [RecommendationView] }) recommendations!: RecommendationView[];
}

export class GetBookAnswer extends BookAnswer {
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
  return {
    bookId: book.bookId,
    title: book.title,
    author: book.author,
    genre: book.genre,
    version: book.version,
    asin: book.asin,
    language: book.language,
    publishedAt: book.publishedAt,
    description: book.description,
    subtitle: book.subtitle,
    series: book.series,
    publisher: book.publisher,
    rights: book.rights,
    isbn: book.isbn,
    text,
  };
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
  const { version, title, author, inactive, publishedAt } = book;
  return { version, title, author, inactive, publishedAt };
}
