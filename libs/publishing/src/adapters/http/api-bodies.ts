import { applyDecorators, type Type } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiHeader, ApiPropertyOptional } from '@nestjs/swagger';
import { PatchFields, SubmitFields } from './book-fields';

const A_FILE = { type: 'string', format: 'binary' } as const;

class SubmitBody extends SubmitFields {
  @ApiPropertyOptional({ ...A_FILE, description: 'In a form, in place of text' })
  manuscript?: string;

  @ApiPropertyOptional({ ...A_FILE, description: 'In a form: an image' })
  cover?: string;
}

class PatchBody extends PatchFields {
  @ApiPropertyOptional({ ...A_FILE, description: 'In a form: an image' })
  cover?: string;
}

export function ApiSubmitBody(): MethodDecorator {
  const description = 'Needs title, author, genre and text; or genre and a manuscript file.';
  return jsonOrForm(SubmitBody, description, {
    title: 'The Tide Table',
    author: 'Anonymous',
    genre: 'MYSTERY',
    text: 'Chapter 1\n\nThe sea went out at six, and did not come back.\n\nChapter 2\n\nBy noon we had walked to _France_.',
  });
}

export function ApiPatchBody(): MethodDecorator {
  return jsonOrForm(PatchBody, 'The fields to change.', { subtitle: 'A Harbour Mystery' });
}

export function ApiIdempotencyKey(): MethodDecorator {
  const description = 'A repeat with the same key and content publishes nothing more.';
  return ApiHeader({ name: 'Idempotency-Key', required: false, description });
}

function jsonOrForm(type: Type, description: string, value: object): MethodDecorator {
  return applyDecorators(
    ApiConsumes('application/json', 'multipart/form-data'),
    ApiBody({ type, description, examples: { example: { value } } }),
  );
}
