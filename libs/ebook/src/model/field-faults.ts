import {
  MAX_PAGE_CHARACTERS,
  PAGE_KINDS,
  PAPERS,
  PUNCTUATION_STYLES,
  THEMES,
  TRIMS,
} from './design';
import { normalizeIsbn } from './isbn';
import { CONTRIBUTOR_ROLES, MAX_CONTRIBUTORS, MAX_KEYWORDS, MAX_NAME_LENGTH } from './metadata';
import { CORRECTION_TARGETS, MAX_CORRECTIONS, OUTLINE_ROLES } from './outline';

/** Says what is wrong with the value at a path such as `corrections[2].as`, if anything is. */
type Check = (value: unknown, path: string) => string | undefined;

const MAX_OPENING_LENGTH = 2000;
const MAX_HEADING_LENGTH = 500;
const MAX_SERIES_NUMBER = 1_000_000;

const rule =
  (holds: (value: unknown) => boolean, demand: string): Check =>
  (value, path) =>
    holds(value) ? undefined : `${path} must be ${demand}`;

const oneOf = (choices: readonly unknown[]): Check =>
  rule((value) => choices.includes(value), `one of ${choices.join(', ')}`);

const text = (longest: number): Check =>
  rule(
    (value) => typeof value === 'string' && value.length <= longest,
    `text of up to ${longest.toLocaleString('en')} characters`,
  );

const filledText =
  (longest: number): Check =>
  (value, path) =>
    text(longest)(value, path) ??
    (/\S/.test(value as string) ? undefined : `${path} must not be blank`);

const optional =
  (check: Check): Check =>
  (value, path) =>
    value == null ? undefined : check(value, path);

const listOf =
  (check: Check, most: number): Check =>
  (value, path) =>
    Array.isArray(value) && value.length <= most
      ? value.map((item, index) => check(item, `${path}[${index}]`)).find(Boolean)
      : `${path} must be a list of up to ${most.toLocaleString('en')}`;

const objectOf =
  (checks: Record<string, Check>): Check =>
  (value, path) => {
    const keys = Object.keys(checks);
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      return `${path} must be an object with ${keys.join(', ')}`;
    }
    const unknown = Object.keys(value).find((key) => !keys.includes(key));
    if (unknown !== undefined)
      return `${path} has the key "${unknown.slice(0, 50)}", which is not one of ${keys.join(', ')}`;
    return keys
      .map((key) => checks[key]((value as Record<string, unknown>)[key], `${path}.${key}`))
      .find(Boolean);
  };

const correctionKeys = objectOf({
  at: filledText(MAX_OPENING_LENGTH),
  occurrence: optional(
    rule(
      (value) => Number.isSafeInteger(value) && Number(value) >= 1,
      'a whole number of 1 or more',
    ),
  ),
  through: optional(filledText(MAX_OPENING_LENGTH)),
  as: oneOf(CORRECTION_TARGETS),
  title: optional(filledText(MAX_HEADING_LENGTH)),
});

const correction: Check = (value, path) => {
  const fault = correctionKeys(value, path);
  if (fault) return fault;
  const { as, title } = value as { as: string; title?: string };
  if (title == null || OUTLINE_ROLES.some((role) => role === as)) return undefined;
  return `${path}.title goes only with one of ${OUTLINE_ROLES.join(', ')}`;
};

const CHECKS = {
  corrections: listOf(correction, MAX_CORRECTIONS),
  theme: oneOf(THEMES.map(({ name }) => name)),
  punctuation: oneOf(PUNCTUATION_STYLES),
  pages: objectOf(
    Object.fromEntries(PAGE_KINDS.map((kind) => [kind, optional(text(MAX_PAGE_CHARACTERS))])),
  ),
  contributors: listOf(
    objectOf({ name: filledText(MAX_NAME_LENGTH), role: oneOf(CONTRIBUTOR_ROLES) }),
    MAX_CONTRIBUTORS,
  ),
  keywords: listOf(filledText(MAX_NAME_LENGTH), MAX_KEYWORDS),
  seriesNumber: rule(
    (value) => typeof value === 'number' && value >= 0 && value <= MAX_SERIES_NUMBER,
    'a number such as 2 or 2.5',
  ),
  print: objectOf({
    trim: optional(oneOf(TRIMS)),
    paper: optional(oneOf(PAPERS)),
    isbn: optional(
      rule(
        (value) => typeof value === 'string' && normalizeIsbn(value) !== undefined,
        'an ISBN-10 or ISBN-13 with the right check digit',
      ),
    ),
  }),
};

export type CheckedField = keyof typeof CHECKS;
export const CHECKED_FIELDS = Object.keys(CHECKS) as CheckedField[];

/** What is wrong with a field that comes from outside, in the same words for the service and the command. */
export function faultOfField(field: CheckedField, value: unknown): string | undefined {
  return optional(CHECKS[field])(value, field);
}
