import {
  IsBoolean,
  IsIn,
  IsOptional,
  IsString,
  MaxLength,
  Normalize,
  NumberBetween,
  PageQuery,
  ValidationException,
} from '@app/platform';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiPropertyOptional } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { VersionRef } from '../../domain/book-version';
import { type Genre, GENRES } from '../../domain/genre';
import { GenreField } from './genre-field';

export class CatalogQuery extends PageQuery {
  @ApiPropertyOptional({ description: 'Words to search for' })
  @IsOptional()
  @MaxLength(1000)
  @IsString()
  q?: string;

  @ApiPropertyOptional({ enum: GENRES, enumName: 'Genre' })
  @IsOptional()
  @GenreField()
  genre?: Genre;

  @ApiPropertyOptional({
    description: 'The byline or any contributor, in any case, with or without accents',
  })
  @IsOptional()
  @IsString()
  author?: string;

  @ApiPropertyOptional({ description: 'The name of a series, which is then listed in order' })
  @IsOptional()
  @IsString()
  series?: string;
}

const STATES = ['active', 'removed'] as const;

export class BooksQuery extends CatalogQuery {
  @ApiPropertyOptional({ description: '"me", or for an editor any account' })
  @IsOptional()
  @IsString()
  owner?: string;

  @ApiPropertyOptional({ enum: STATES, description: "Removed books are one owner's" })
  @IsOptional()
  @IsIn(STATES)
  state?: (typeof STATES)[number];
}

export class RemoveQuery {
  @ApiPropertyOptional({
    type: Boolean,
    description: "For an editor: only an editor's restore brings it back",
  })
  @IsBoolean({ message: 'block must be true or false' })
  @Normalize((word) => word === 'true' || (word === 'false' ? false : word))
  block: boolean = false;
}

export class RecommendationsQuery {
  @ApiPropertyOptional({ type: 'integer', minimum: 1, maximum: 20, default: 10 })
  @NumberBetween(1, 20)
  limit: number = 10;
}

const COVER_SIZES = ['full', 'thumbnail', 'store'] as const;

export class CoverQuery {
  @ApiPropertyOptional({ enum: COVER_SIZES, default: 'full' })
  @IsIn(COVER_SIZES)
  size: (typeof COVER_SIZES)[number] = 'full';
}

/** Read by hand, because GetBook is the busiest route and a validator would double its cost. */
export function wantsText({ query }: FastifyRequest): boolean {
  const { text } = query as { text?: unknown };
  if (!text || text === 'true') return true;
  if (text === 'false') return false;
  throw ValidationException.of('text', 'text must be true or false');
}

export const VersionParam = createParamDecorator(
  (_data: unknown, context: ExecutionContext): VersionRef => {
    const { params } = context.switchToHttp().getRequest<FastifyRequest>();
    const { bookId, version } = params as Record<string, string>;
    if (/^\d{1,15}$/.test(version)) return { bookId, version: Number(version) };
    throw ValidationException.of('version', 'version must be a whole number');
  },
);
