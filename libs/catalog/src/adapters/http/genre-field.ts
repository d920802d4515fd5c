import { Normalize, Rule } from '@app/platform';
import { applyDecorators } from '@nestjs/common';
import { GENRES, parseGenre } from '../../domain/genre';

export function GenreField(): PropertyDecorator {
  return applyDecorators(
    Normalize((name) => parseGenre(name) ?? name),
    Rule('genre', (value) =>
      GENRES.some((genre) => genre === value) ? undefined : `must be one of ${GENRES.join(', ')}`,
    ),
  );
}
