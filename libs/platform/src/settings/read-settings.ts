import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { type Environment, EnvironmentReader } from './environment-reader';
import { isLoopback } from './loopback';
import {
  type ApiKey,
  type Limits,
  LOG_LEVELS,
  type OpenSearchSettings,
  ROLES,
  type Settings,
  STORAGE_KINDS,
} from './settings';

const MB = 1024 * 1024;
/** SQS keeps a message invisible for 12 hours at most. */
const MAX_LEASE_SECONDS = 43_200;

/** The process's environment, with `.env` filling what it lacks. */
export function loadEnvironment(): Environment {
  if (existsSync('.env')) process.loadEnvFile('.env');
  return process.env;
}

export function readSettings(environment: Environment): Settings {
  const read = new EnvironmentReader(environment);
  const apiKeys = readApiKeys(read);
  const threads = Math.min(Math.max(availableParallelism(), 3), 8);
  const settings: Settings = {
    host: read.text('HOST') ?? '127.0.0.1',
    port: read.integer('PORT', 3000, 0, 65_535),
    publicUrl: read.text('PUBLIC_URL')?.replace(/\/+$/, ''),
    role: read.choice('ROLE', ROLES),
    storage: read.choice('STORAGE', STORAGE_KINDS),
    dataDir: read.text('DATA_DIR') ?? './data',
    catalogTable: read.text('CATALOG_TABLE') ?? 'CatalogItemVersions',
    statusTable: read.text('STATUS_TABLE') ?? 'PublishingStatus',
    s3Bucket: read.text('S3_BUCKET') ?? '',
    sqsQueueName: read.text('SQS_QUEUE_NAME') ?? '',
    leaseSeconds: read.integer('LEASE_SECONDS', 30, 1, MAX_LEASE_SECONDS),
    shutdownSeconds: read.integer('SHUTDOWN_SECONDS', 8, 0, 3600),
    conversionThreads: read.integer('CONVERSION_THREADS', threads, 1, 64),
    warmsUp: read.choice('WARM_UP', ['on', 'off']) === 'on',
    apiKeys,
    readAccess: read.choice('READ_ACCESS', ['key', 'public', 'samples']),
    review: read.choice('REVIEW', ['off', 'required']),
    siteName: read.text('SITE_NAME') ?? 'Kindle Publishing Service',
    corsOrigins: read.list('CORS_ORIGINS').map((origin) => origin.replace(/\/$/, '').toLowerCase()),
    webhookUrls: read.list('WEBHOOK_URLS'),
    webhookSecret: read.text('WEBHOOK_SECRET'),
    openSearch: readOpenSearch(read),
    printFontFolders: read.list('PRINT_FONT_DIRS'),
    maxWaitingPreviews: read.integer('MAX_WAITING_PREVIEWS', 16, 0),
    writesPerMinute: read.integer('WRITES_PER_MINUTE', apiKeys.length > 0 ? 600 : 0, 0),
    logLevel: read.choice('LOG_LEVEL', LOG_LEVELS, 'info'),
    logFormat: read.choice('LOG_FORMAT', ['auto', 'json', 'text']),
    limits: limitsFrom(read),
  };
  for (const problem of contradictions(settings)) read.reject(problem);
  read.assertValid();
  return settings;
}

/** The limits alone, for converting with no service. */
export function readLimits(environment: Environment): Limits {
  const read = new EnvironmentReader(environment);
  const limits = limitsFrom(read);
  read.assertValid();
  return limits;
}

export function readPrintFontFolders(environment: Environment): string[] {
  return new EnvironmentReader(environment).list('PRINT_FONT_DIRS');
}

function readOpenSearch(read: EnvironmentReader): OpenSearchSettings | undefined {
  const url = read.text('OPENSEARCH_URL');
  const cluster = {
    index: read.text('OPENSEARCH_INDEX') ?? 'books',
    shards: read.integer('OPENSEARCH_SHARDS', 1, 1, 1024),
    replicas: read.integer('OPENSEARCH_REPLICAS', 1, 0, 32),
    auth: read.choice('OPENSEARCH_AUTH', ['basic', 'aws']),
    username: read.text('OPENSEARCH_USERNAME'),
    password: read.text('OPENSEARCH_PASSWORD'),
    caFile: read.text('OPENSEARCH_CA_FILE'),
  };
  return url === undefined ? undefined : { url, ...cluster };
}

function limitsFrom(read: EnvironmentReader): Limits {
  return {
    jsonBytes: read.integer('MAX_JSON_MB', 32, 1, 500) * MB,
    uploadBytes: read.integer('MAX_UPLOAD_MB', 100, 1, 500) * MB,
    unpackedBytes: read.integer('MAX_UNPACKED_MB', 500) * MB,
    archiveEntries: read.integer('MAX_ARCHIVE_ENTRIES', 10_000),
    imagePixels: read.integer('MAX_IMAGE_MEGAPIXELS', 100) * 1_000_000,
    markupDepth: read.integer('MAX_MARKUP_DEPTH', 200),
    titleLength: read.integer('MAX_TITLE_LENGTH', 500, 1, 4000),
    conversionSeconds: read.integer('MAX_CONVERSION_SECONDS', 120, 1, 36_000),
    conversionMemoryMb: read.integer('MAX_CONVERSION_MEMORY_MB', 2048, 32),
  };
}

/** Problems name an entry by its place, because its text is a secret. */
function readApiKeys(read: EnvironmentReader): ApiKey[] {
  const entries = read.list('API_KEYS');
  const keys = entries.map((entry, index) => {
    const [account, key, flag, ...rest] = entry.split(':').map((part) => part.trim());
    if (!account || !key || rest.length > 0 || (flag !== undefined && flag !== 'admin')) {
      read.reject(`API_KEYS entry ${index + 1} must be account:key or account:key:admin`);
    }
    return { account, key, admin: flag === 'admin' };
  });
  if (new Set(keys.map(({ key }) => key)).size < keys.length) {
    read.reject('API_KEYS holds the same key twice');
  }
  return keys;
}

function isWebAddress(text: string): boolean {
  return /^https?:\/\//.test(text) && URL.canParse(text);
}

function* contradictions(settings: Settings): Generator<string> {
  if (settings.apiKeys.length === 0 && !isLoopback(settings.host)) {
    yield `HOST=${settings.host} is reachable from a network, so API_KEYS must be set`;
  }
  if (settings.publicUrl && !/^https?:\/\/[^\s/?#]+[^\s?#]*$/.test(settings.publicUrl)) {
    yield 'PUBLIC_URL must be an http or https address';
  }
  if (!settings.corsOrigins.every((origin) => /^https?:\/\/[^\s/?#*]+$/.test(origin))) {
    yield 'CORS_ORIGINS must list origins such as https://shop.example, with no path';
  }
  if (!settings.webhookUrls.every(isWebAddress))
    yield 'WEBHOOK_URLS must list http or https addresses';
  if (settings.webhookUrls.length > 0 && !/^whsec_[\w+/]+=*$/.test(settings.webhookSecret ?? '')) {
    yield 'WEBHOOK_URLS needs WEBHOOK_SECRET: whsec_ and then a key in base64';
  }
  if (settings.openSearch && !isWebAddress(settings.openSearch.url))
    yield 'OPENSEARCH_URL must be an http or https address';
  if (settings.openSearch && !/^[a-z\d][a-z\d._-]{0,199}$/.test(settings.openSearch.index)) {
    yield 'OPENSEARCH_INDEX must be lower-case letters, digits, ., - or _';
  }
  if (settings.storage === 'memory' && settings.role !== 'all') {
    yield 'STORAGE=memory is private to one process, so ROLE must be all';
  }
  if (settings.storage !== 'dynamodb') return;
  if (!settings.s3Bucket) yield 'STORAGE=dynamodb needs S3_BUCKET';
  // Five of SQS's 80 characters are kept for the dead-letter queue's suffix.
  if (!/^[\w-]{1,70}\.fifo$/.test(settings.sqsQueueName)) {
    yield 'STORAGE=dynamodb needs SQS_QUEUE_NAME: up to 70 letters, digits, - or _, then .fifo';
  }
}
