import type { Settings } from '@app/platform';
import { readSettings } from './service';

/** `all` keeps the meaning that it had in the first release: that release's five tables. */
const EXISTING_TABLES = ['none', 'java', 'all', 'current'] as const;
/** With `prepare` only the reindex task uses the domain, so that it can be filled first. */
const OPENSEARCH_STAGES = ['none', 'prepare', 'on'] as const;
const SET_BY_THE_STACK = [
  ...['API_KEYS', 'HOST', 'PORT', 'ROLE', 'S3_BUCKET', 'STORAGE', 'WEBHOOK_SECRET'],
  ...['URL', 'AUTH', 'USERNAME', 'PASSWORD', 'CA_FILE'].map((name) => `OPENSEARCH_${name}`),
];
/** Stand-ins for what is known only at deployment, so that the other settings can be checked. */
const PLACEHOLDERS = {
  S3_BUCKET: 'named-at-deployment',
  WEBHOOK_SECRET: 'whsec_AAAA',
  OPENSEARCH_URL: 'https://named-at-deployment.invalid',
};

/** The service gives up 5 s after SHUTDOWN_SECONDS, and ECS waits 5 s more. */
export const STOP_MARGIN_SECONDS = 10;
const FARGATE_MAX_STOP_SECONDS = 120;

export interface DomainOptions {
  stage: 'prepare' | 'on';
  index: string;
  nodes: number;
  nodeType: string;
  managerType: string;
  diskGb: number;
}

export interface Options {
  certificateArn: string;
  apiKeysSecretArn: string;
  /** Present if, and only if, WEBHOOK_URLS is given. */
  webhookSecretArn?: string;
  openSearch?: DomainOptions;
  alarmEmail?: string;
  /** Which tables are there already, to be used and not created. */
  existingTables: (typeof EXISTING_TABLES)[number];
  apiCpu: number;
  apiMemoryMb: number;
  maxWorkers: number;
  /** What every task is given. */
  environment: Record<string, string>;
  /** The same, as the service will read it, with stand-ins for addresses and secrets. */
  settings: Settings;
}

type Context = Record<string, unknown>;

/** Reads CDK context: a name in capitals is a setting of the service, as in `.env`. */
export function readOptions(context: Context, stackName: string): Options {
  const environment = environmentFrom(context, stackName);
  const settings = readSettings({ ...environment, ...PLACEHOLDERS });
  const longestShutdown = FARGATE_MAX_STOP_SECONDS - STOP_MARGIN_SECONDS;
  if (settings.shutdownSeconds > longestShutdown) {
    throw new Error(`SHUTDOWN_SECONDS may be ${longestShutdown} at most on Fargate`);
  }
  return {
    certificateArn: arn(context, 'certificateArn', 'acm'),
    apiKeysSecretArn: arn(context, 'apiKeysSecretArn', 'secretsmanager'),
    webhookSecretArn:
      settings.webhookUrls.length > 0
        ? arn(context, 'webhookSecretArn', 'secretsmanager')
        : undefined,
    openSearch: domainFrom(context, settings),
    alarmEmail: context.alarmEmail as string | undefined,
    existingTables: choice(context, 'existingTables', EXISTING_TABLES),
    apiCpu: count(context, 'apiCpu', 1024),
    apiMemoryMb: count(context, 'apiMemoryMb', 6144),
    maxWorkers: count(context, 'maxWorkers', 10),
    environment,
    settings,
  };
}

function environmentFrom(context: Context, stackName: string): Record<string, string> {
  const given = Object.entries(context).filter(([name]) => /^[A-Z][A-Z\d_]*$/.test(name));
  const reserved = given.find(([name]) => SET_BY_THE_STACK.includes(name));
  if (reserved) throw new Error(`${reserved[0]} is set by the stack and cannot be given`);
  return {
    STORAGE: 'dynamodb',
    SQS_QUEUE_NAME: `${stackName}.fifo`,
    SHUTDOWN_SECONDS: '60',
    // Each conversion process may take MAX_CONVERSION_MEMORY_MB, and two fit every task's memory.
    CONVERSION_THREADS: '2',
    ...Object.fromEntries(given.map(([name, value]) => [name, String(value)])),
  };
}

function domainFrom(context: Context, { openSearch }: Settings): DomainOptions | undefined {
  const stage = choice(context, 'openSearch', OPENSEARCH_STAGES);
  if (stage === 'none') return undefined;
  const { index, replicas } = openSearch!;
  const nodes = count(context, 'openSearchNodes', 2);
  if (nodes % 2 !== 0) throw new Error('openSearchNodes must be even, to fill two zones alike');
  if (replicas >= nodes) throw new Error('OPENSEARCH_REPLICAS must be less than openSearchNodes');
  return {
    stage,
    index,
    nodes,
    nodeType: (context.openSearchNodeType as string | undefined) ?? 'r7g.large.search',
    managerType: (context.openSearchManagerType as string | undefined) ?? 'm7g.medium.search',
    diskGb: count(context, 'openSearchDiskGb', 50),
  };
}

/** The first choice is the default. */
function choice<Choice extends string>(
  context: Context,
  name: string,
  choices: readonly Choice[],
): Choice {
  const chosen = choices.find((each) => each === (context[name] ?? choices[0]));
  if (!chosen) throw new Error(`${name} must be one of ${choices.join(', ')}`);
  return chosen;
}

function arn(context: Context, name: string, service: string): string {
  const value = context[name];
  if (typeof value === 'string' && new RegExp(`^arn:[\\w-]+:${service}:`).test(value)) return value;
  throw new Error(`${name} is needed: -c ${name}=arn:aws:${service}:...`);
}

function count(context: Context, name: string, fallback: number): number {
  const value = Number(context[name] ?? fallback);
  if (Number.isInteger(value) && value > 0) return value;
  throw new Error(`${name} must be a whole number of 1 or more`);
}
