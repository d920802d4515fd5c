import type { components } from '../../../web/src/service/api-schema';

/** What the OpenAPI document describes. */
export type Schemas = components['schemas'];

export type Book = Schemas['BookView'];
export type Version = Schemas['VersionView'];
export type StatusRecord = Schemas['StatusView'];
export type StatusAnswer = Schemas['StatusAnswer'];
/** Partial, because a proxy may have answered. */
export type ErrorAnswer = Partial<Schemas['ErrorBody']>;
