import type { components } from '../../../web/src/service/api-schema';

/** The bodies and answers of the API, generated once for the page and the command. */
export type Schemas = components['schemas'];
