import { NumberBetween, ValidationException } from '@app/platform';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiPropertyOptional } from '@nestjs/swagger';
import { IsIn, IsOptional, IsString, MaxLength } from 'class-validator';
import type { FastifyRequest } from 'fastify';
import type { VersionRef } from '../../domain/book-version';
import { type Genre, GENRES } from '../../domain/genre';
import { GenreField } from './genre-field';

export class PageQuery {
  @ApiPropertyOptional({ type: 'integer', minimum: 1, maximum: 100, default: 20 })
  @NumberBetween(1, 100)
  limit: number = 20;

  @ApiPropertyOptional({ description: 'The nextCursor of the page before' })
  @IsOptional()
  @IsString()
  cursor?: string;
}

export class BooksQuery extends PageQuery {
  @ApiPropertyOptional({ description: 'Words of the title, author or description' })
  @IsOptional()
  @MaxLength(1000)
  @IsString()
  q?: string;

  @ApiPropertyOptional({ type: String, enum: GENRES })
  @IsOptional()
  @GenreField()
  genre?: Genre;

  @ApiPropertyOptional({ description: 'A whole name, in any case, with or without accents' })
  @IsOptional()
  @IsString()
  author?: string;
}

export class RecommendationsQuery {
  @ApiPropertyOptional({ type: 'integer', minimum: 1, maximum: 20, default: 10 })
  @NumberBetween(1, 20)
  limit: number = 10;
}

export class CoverQuery {
  @ApiPropertyOptional({ type: String, enum: ['full', 'thumbnail'], default: 'full' })
  @IsIn(['full', 'thumbnail'])
  size: 'full' | 'thumbnail' = 'full';
}

/** Read by hand, because GetBook is the busiest route and a validator would double its cost. */
export const WithText = createParamDecorator((_data: unknown, context: ExecutionContext) => {
  const { text } = context.switchToHttp().getRequest<FastifyRequest>().query as { text?: unknown };
  if (!text || text === 'true') return true;
  if (text === 'false') return false;
  throw ValidationException.of('text', 'text must be true or false');
});

export const VersionParam = createParamDecorator(
  (_data: unknown, context: ExecutionContext): VersionRef => {
    const { params } = context.switchToHttp().getRequest<FastifyRequest>();
    const { bookId, version } = params as Record<string, string>;
    if (/^\d{1,15}$/.test(version)) return { bookId, version: Number(version) };
    throw ValidationException.of('version', 'version must be a whole number');
  },
);
