import { type Genre, GenreField, GENRES } from '@app/catalog';
import { normalizeIsbn, normalizeLanguage, type TextFormat } from '@app/ebook';
import {
  IsIn,
  IsOptional,
  IsString,
  MAX_ID_LENGTH,
  MaxLength,
  Normalize,
  Rule,
} from '@app/platform';
import { applyDecorators } from '@nestjs/common';
import { ApiPropertyOptional } from '@nestjs/swagger';

export const FORMATS: TextFormat[] = ['text', 'markdown', 'html'];
const MAX_URL_LENGTH = 2000;
const VISIBLE = /[^\s\p{Cc}\p{Cf}]/u;

const trimmedOrNull = (text: string): string | null =>
  VISIBLE.test(text) ? text.trim().toWellFormed() : null;

function Words(maxLength = Infinity): PropertyDecorator {
  return applyDecorators(
    Normalize(trimmedOrNull),
    IsOptional(),
    IsString(),
    MaxLength(maxLength, { message: '$property may be $constraint1 characters at most' }),
  );
}

/** Which fields are required, and the length of a title, depend on more than the field. */
export class PatchFields {
  @ApiPropertyOptional()
  @Words()
  title?: string;

  @ApiPropertyOptional()
  @Words()
  author?: string;

  @ApiPropertyOptional({ enum: GENRES, enumName: 'Genre' })
  @IsOptional()
  @GenreField()
  @Normalize(trimmedOrNull)
  genre?: Genre;

  @ApiPropertyOptional({ description: 'A BCP 47 tag or a name, such as en-US or German' })
  @Rule('language', (value) =>
    typeof value === 'string' && normalizeLanguage(value)
      ? undefined
      : 'must be a BCP 47 tag such as en or pt-BR, or the name of a language',
  )
  @Normalize((name) => normalizeLanguage(name) ?? name)
  @Words(100)
  language?: string;

  @ApiPropertyOptional({ description: "The book's store number, if it has one" })
  @Words(64)
  asin?: string;

  @ApiPropertyOptional({ type: String, nullable: true, maxLength: 4000 })
  @Words(4000)
  description?: string | null;

  @ApiPropertyOptional({ type: String, nullable: true, maxLength: 500 })
  @Words(500)
  subtitle?: string | null;

  @ApiPropertyOptional({ type: String, nullable: true, maxLength: 500 })
  @Words(500)
  series?: string | null;

  @ApiPropertyOptional({ type: String, nullable: true, maxLength: 500 })
  @Words(500)
  publisher?: string | null;

  @ApiPropertyOptional({ type: String, nullable: true, maxLength: 4000 })
  @Words(4000)
  rights?: string | null;

  @ApiPropertyOptional({ type: String, nullable: true, description: 'ISBN-10 or ISBN-13' })
  @Rule('isbn', (value) =>
    typeof value === 'string' && normalizeIsbn(value)
      ? undefined
      : 'must be an ISBN-10 or ISBN-13 with the right check digit',
  )
  @Words(40)
  isbn?: string | null;

  @ApiPropertyOptional({
    type: String,
    nullable: true,
    description: 'Where a sample sends its reader',
  })
  @Rule('buyUrl', (value) =>
    typeof value === 'string' && /^https?:\/\/[^\s\p{Cc}]+$/iu.test(value) && URL.canParse(value)
      ? undefined
      : 'must be an http or https address',
  )
  @Words(MAX_URL_LENGTH)
  buyUrl?: string | null;
}

export class ManuscriptFields extends PatchFields {
  @ApiPropertyOptional({ description: 'The manuscript. GetBook gives it back exactly.' })
  @IsOptional()
  @IsString()
  @Normalize((text) => (/\S/.test(text) ? text : null))
  text?: string;

  @ApiPropertyOptional({ enum: FORMATS, description: 'How to read the text' })
  @IsOptional()
  @IsIn(FORMATS)
  @Normalize((format) => format.toLowerCase())
  format?: TextFormat;
}

export class SubmitFields extends ManuscriptFields {
  @ApiPropertyOptional({
    type: String,
    nullable: true,
    description: 'Publish a new version of this book',
  })
  @Words(MAX_ID_LENGTH)
  bookId?: string;
}
