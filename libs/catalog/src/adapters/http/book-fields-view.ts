import type {
  AddedPages,
  Contributor,
  Correction,
  PrintOptions,
  PunctuationStyle,
  ThemeName,
} from '@app/ebook';
import { ApiProperty, ApiPropertyOptional, getSchemaPath } from '@nestjs/swagger';
import type { BookDetails } from '../../domain/book-version';
import { type Genre, GENRES } from '../../domain/genre';

// The publishing module, which takes these fields, defines their schemas.
const one = (name: string): object => ({ allOf: [{ $ref: getSchemaPath(name) }] });
const listOf = (name: string): object => ({ type: 'array', items: { $ref: getSchemaPath(name) } });

export class BookDetailsView {
  @ApiProperty() title!: string;
  @ApiProperty({ description: 'The byline' }) author!: string;
  @ApiProperty({ enum: GENRES, enumName: 'Genre' }) genre!: Genre;
  @ApiProperty({ example: 'K0A1B2C3D4' }) asin!: string;
  @ApiPropertyOptional({ example: 'en' }) language?: string;
  @ApiPropertyOptional() description?: string;
  @ApiPropertyOptional() subtitle?: string;
  @ApiPropertyOptional() series?: string;
  @ApiPropertyOptional({ example: 2.5 }) seriesNumber?: number;
  @ApiPropertyOptional() publisher?: string;
  @ApiPropertyOptional() rights?: string;
  @ApiPropertyOptional() isbn?: string;
  @ApiPropertyOptional(listOf('Contributor')) contributors?: Contributor[];
  @ApiPropertyOptional({ type: [String] }) keywords?: string[];
  @ApiPropertyOptional(one('ThemeName')) theme?: ThemeName;
  @ApiPropertyOptional(one('PunctuationStyle')) punctuation?: PunctuationStyle;
  @ApiPropertyOptional(one('PrintOptions')) print?: PrintOptions;
  @ApiPropertyOptional({ description: 'Whether the paperback that print asks for was made' })
  hasPaperback?: boolean;
  @ApiPropertyOptional() buyUrl?: string;
}

export function ApiCorrections(): PropertyDecorator {
  return ApiPropertyOptional(listOf('Correction'));
}

export function ApiPages(): PropertyDecorator {
  return ApiPropertyOptional(one('AddedPages'));
}

/** Every field that an author can set, as a draft shows them. */
export class BookFieldsView extends BookDetailsView {
  @ApiCorrections() corrections?: Correction[];
  @ApiPages() pages?: AddedPages;
}

/** All but `corrections` and `pages`, which StoredFields reads. */
export function bookFieldsView(
  book: BookDetails & { files?: { print?: object } },
): BookDetailsView {
  return {
    title: book.title,
    author: book.author,
    genre: book.genre,
    asin: book.asin,
    language: book.language,
    description: book.description,
    subtitle: book.subtitle,
    series: book.series,
    seriesNumber: book.seriesNumber,
    publisher: book.publisher,
    rights: book.rights,
    isbn: book.isbn,
    contributors: book.contributors,
    keywords: book.keywords,
    theme: book.theme,
    punctuation: book.punctuation,
    print: book.print,
    hasPaperback: book.print && book.files?.print !== undefined,
    buyUrl: book.buyUrl,
  };
}
