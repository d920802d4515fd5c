import type { PipeTransform, Type } from '@nestjs/common';
import { plainToInstance, Transform } from 'class-transformer';
import { type FieldError, ValidationException } from '../errors/service-error';
import { getMetadataStorage, ValidateBy, Validator } from './field-rules';

const MAX_UNKNOWN_FIELDS_NAMED = 100;

export interface Checked<Dto> {
  dto: Dto;
  errors: FieldError[];
}

/** Checks flat fields against a class's rules, with one error for each field at fault. */
export function checkFields<Dto extends object>(
  type: Type<Dto>,
  given: Record<string, unknown>,
  unknownFields: 'refuse' | 'ignore',
): Checked<Dto> {
  const rules = getMetadataStorage().getTargetValidationMetadatas(type, '', true, false);
  const known = new Set(rules.map(({ propertyName }) => propertyName));
  const entries = Object.entries(given);
  // No field takes a structure, and class-transformer would recurse into one of any depth.
  const flat = entries
    .filter(([field]) => known.has(field))
    .map(([field, value]) => [field, typeof value === 'object' ? value && {} : value]);
  const dto = plainToInstance(type, Object.fromEntries(flat));
  const errors = new Validator()
    .validateSync(dto, { stopAtFirstError: true })
    .map(({ property, constraints }) => ({
      field: property,
      message: Object.values(constraints ?? {})[0],
    }));
  const unknown = unknownFields === 'refuse' ? entries.filter(([field]) => !known.has(field)) : [];
  for (const [name] of unknown.slice(0, MAX_UNKNOWN_FIELDS_NAMED)) {
    const field = name.slice(0, 100);
    errors.push({ field, message: `${field} is not a known field` });
  }
  return { dto, errors };
}

/** A pipe for query strings, where `?genre=` means no genre. */
export function validQuery<Dto extends object>(type: Type<Dto>): PipeTransform<object, Dto> {
  return {
    transform(query) {
      const given = Object.entries(query).filter(([, value]) => value !== '');
      const { dto, errors } = checkFields(type, Object.fromEntries(given), 'ignore');
      if (errors.length > 0) throw new ValidationException(errors);
      return dto;
    },
  };
}

/** A rule as a function that says what is wrong with a value, if anything. */
export function Rule(
  name: string,
  fault: (value: unknown) => string | undefined,
): PropertyDecorator {
  return ValidateBy({
    name,
    validator: {
      validate: (value) => fault(value) === undefined,
      defaultMessage: (checked) => `$property ${fault(checked?.value)}`,
    },
  });
}

/** Rewrites a string before it is checked, and leaves other types for the rules to refuse. */
export function Normalize(rewrite: (text: string) => unknown): PropertyDecorator {
  return Transform(({ value }: { value: unknown }) =>
    typeof value === 'string' ? rewrite(value) : value,
  );
}

export function NumberBetween(min: number, max: number, whole = true): PropertyDecorator {
  const fits = (value: number): boolean =>
    value >= min && value <= max && (!whole || Number.isInteger(value));
  const rule = Rule('numberBetween', (value) =>
    typeof value === 'number' && fits(value)
      ? undefined
      : `must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}`,
  );
  return (target, property) => {
    Normalize(Number)(target, property);
    rule(target, property);
  };
}
