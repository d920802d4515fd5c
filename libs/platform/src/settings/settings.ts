export const STORAGE_KINDS = ['sqlite', 'memory', 'dynamodb'] as const;
export const ROLES = ['all', 'api', 'worker'] as const;
export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

export interface ApiKey {
  account: string;
  key: string;
  admin: boolean;
}

export interface Limits {
  jsonBytes: number;
  uploadBytes: number;
  unpackedBytes: number;
  archiveEntries: number;
  imagePixels: number;
  markupDepth: number;
  titleLength: number;
  conversionSeconds: number;
  conversionMemoryMb: number;
}

export interface OpenSearchSettings {
  url: string;
  index: string;
  shards: number;
  replicas: number;
  /** `aws` signs each request with the SDK's credentials. */
  auth: 'basic' | 'aws';
  username?: string;
  password?: string;
  /** A PEM file, for a cluster whose certificate no public authority signed. */
  caFile?: string;
}

/** Checked once at start. `.env.example` explains each one. */
export abstract class Settings {
  abstract readonly host: string;
  abstract readonly port: number;
  abstract readonly publicUrl: string | undefined;
  abstract readonly role: (typeof ROLES)[number];
  abstract readonly storage: (typeof STORAGE_KINDS)[number];
  abstract readonly dataDir: string;
  abstract readonly catalogTable: string;
  abstract readonly statusTable: string;
  abstract readonly s3Bucket: string;
  abstract readonly sqsQueueName: string;
  abstract readonly leaseSeconds: number;
  abstract readonly shutdownSeconds: number;
  abstract readonly conversionThreads: number;
  abstract readonly warmsUp: boolean;
  abstract readonly apiKeys: readonly ApiKey[];
  abstract readonly readAccess: 'key' | 'public' | 'samples';
  abstract readonly review: 'off' | 'required';
  abstract readonly siteName: string;
  abstract readonly corsOrigins: readonly string[];
  abstract readonly webhookUrls: readonly string[];
  abstract readonly webhookSecret: string | undefined;
  abstract readonly openSearch: OpenSearchSettings | undefined;
  abstract readonly printFontFolders: readonly string[];
  abstract readonly maxWaitingPreviews: number;
  /** Zero means no limit. */
  abstract readonly writesPerMinute: number;
  abstract readonly logLevel: (typeof LOG_LEVELS)[number];
  abstract readonly logFormat: 'auto' | 'json' | 'text';
  abstract readonly limits: Limits;
}
