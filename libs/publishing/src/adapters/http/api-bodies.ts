import { DESCRIPTIVE_FIELDS, GENRES } from '@app/catalog';
import { MAX_CONTRIBUTORS, MAX_CORRECTIONS, MAX_KEYWORDS } from '@app/ebook';
import { ApiIntersection } from '@app/platform';
import { applyDecorators, type Type } from '@nestjs/common';
import {
  ApiExtraModels,
  ApiHeader,
  ApiOperation,
  ApiPropertyOptional,
  getSchemaPath,
} from '@nestjs/swagger';
import { FORMATS, ManuscriptFields, PatchFields, SubmitFields } from './book-fields';
import {
  AddedPages,
  Contributor,
  Correction,
  PrintOptions,
  PUNCTUATION,
  THEME,
} from './field-schemas';
import type { SubmissionMode } from './interpret-submission';

class StructuredJson {
  @ApiPropertyOptional({ type: Number, nullable: true, minimum: 0 }) seriesNumber?: unknown;
  @ApiPropertyOptional({ type: [Contributor], nullable: true, maxItems: MAX_CONTRIBUTORS })
  contributors?: unknown;
  @ApiPropertyOptional({ type: [String], nullable: true, maxItems: MAX_KEYWORDS })
  keywords?: unknown;
  @ApiPropertyOptional({ ...THEME, nullable: true }) theme?: unknown;
  @ApiPropertyOptional({ ...PUNCTUATION, nullable: true }) punctuation?: unknown;
  @ApiPropertyOptional({ type: [Correction], nullable: true, maxItems: MAX_CORRECTIONS })
  corrections?: unknown;
  @ApiPropertyOptional({ type: AddedPages, nullable: true }) pages?: unknown;
  @ApiPropertyOptional({ type: PrintOptions, nullable: true }) print?: unknown;
}

class PatchJson extends ApiIntersection(PatchFields, StructuredJson) {}
class DraftPatchJson extends ApiIntersection(ManuscriptFields, StructuredJson) {}
class SubmitJson extends ApiIntersection(SubmitFields, StructuredJson) {}

const NEW_BOOK = {
  title: 'The Tide Table',
  author: 'Anonymous',
  genre: 'MYSTERY',
  text: 'Chapter 1\n\nThe sea went out at six, and did not come back.\n\nChapter 2\n\nBy noon we had walked to _France_.',
};
const CHANGE = { subtitle: 'A Harbour Mystery' };
const NEEDS = 'Needs title, author, genre and text; or genre and a manuscript file.';
const MAY_USE_HELD = `${NEEDS} With a bookId and no manuscript, the one held is used.`;

const BODIES: Record<SubmissionMode, { json: Type; description: string; example: object }> = {
  submit: { json: SubmitJson, description: NEEDS, example: NEW_BOOK },
  preview: { json: SubmitJson, description: MAY_USE_HELD, example: NEW_BOOK },
  draft: { json: SubmitJson, description: MAY_USE_HELD, example: NEW_BOOK },
  patch: { json: PatchJson, description: 'The fields to change.', example: CHANGE },
  'draft-patch': {
    json: DraftPatchJson,
    description: 'The fields to change, or a new manuscript.',
    example: CHANGE,
  },
};

/** JSON and a form have a schema each, which `ApiBody` cannot say. */
export function ApiSubmissionBody(mode: SubmissionMode): MethodDecorator {
  const { json, description, example } = BODIES[mode];
  const content = {
    'application/json': {
      schema: { $ref: getSchemaPath(json) },
      examples: { example: { value: example } },
    },
    'multipart/form-data': { schema: formSchema(mode) },
  };
  const requestBody = { description, required: true, content };
  return applyDecorators(ApiExtraModels(json), ApiOperation({ requestBody, summary: undefined }));
}

export function ApiIdempotencyKey(): MethodDecorator {
  const description = 'A repeat with the same key and content publishes nothing more.';
  return ApiHeader({ name: 'Idempotency-Key', required: false, description });
}

/** Without an empty example, Swagger UI would prefill each field with the word "string". */
function formSchema(mode: SubmissionMode): object {
  const isNew = BODIES[mode].json === SubmitJson;
  const text = (more: object = {}): object => ({ type: 'string', example: '', ...more });
  const each = (names: readonly string[], schema: object): object =>
    Object.fromEntries(names.map((name) => [name, schema]));
  const file = { type: 'string', format: 'binary' };
  const properties = {
    ...(mode !== 'patch' && { manuscript: file }),
    cover: file,
    title: text(isNew ? { example: NEW_BOOK.title } : {}),
    author: text(isNew ? { example: NEW_BOOK.author } : {}),
    genre: text({ enum: GENRES, ...(isNew && { example: NEW_BOOK.genre }) }),
    ...(isNew && { bookId: text() }),
    ...(mode !== 'patch' && { text: text(), format: text({ enum: FORMATS }) }),
    ...each(['language', 'asin', ...DESCRIPTIVE_FIELDS, 'seriesNumber', 'buyUrl'], text()),
    theme: text({ enum: [...THEME.enum, ''] }),
    punctuation: text({ enum: [...PUNCTUATION.enum, ''] }),
    ...each(
      ['contributors', 'keywords', 'corrections', 'pages', 'print'],
      text({ description: 'As JSON' }),
    ),
  };
  return { type: 'object', description: 'An empty value clears an optional field.', properties };
}
