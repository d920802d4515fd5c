import type { Type } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';

// Swagger's own IntersectionType and PartialType also copy validation rules, for which they load
// all of class-validator at every start. These copy the OpenAPI properties alone.
const NAMES = 'swagger/apiModelPropertiesArray';
const OPTIONS = 'swagger/apiModelProperties';

export function ApiIntersection<A, B>(a: Type<A>, b: Type<B>): Type<A & B> {
  return withPropertiesOf([a, b]) as Type<A & B>;
}

export function ApiPartial<Shape>(source: Type<Shape>): Type<Partial<Shape>> {
  return withPropertiesOf([source], { required: false }) as Type<Partial<Shape>>;
}

function withPropertiesOf(sources: Type[], override: object = {}): Type<unknown> {
  class Shape {}
  for (const source of sources) {
    const prototype = source.prototype as object;
    for (const marked of Reflect.getMetadata(NAMES, prototype) as string[]) {
      const name = marked.replace(/^:/, '');
      const options = Reflect.getMetadata(OPTIONS, prototype, name) as ApiPropertyOptions;
      ApiProperty({ ...options, ...override })(Shape.prototype, name);
    }
  }
  return Shape;
}
