import type { Settings } from '@app/platform';
import { readSettings } from './service';

const EXISTING_TABLES = ['none', 'java', 'all'] as const;
const SET_BY_THE_STACK = ['API_KEYS', 'HOST', 'PORT', 'ROLE', 'S3_BUCKET', 'STORAGE'];

/** The service gives up 5 s after SHUTDOWN_SECONDS, and ECS waits 5 s more. */
export const STOP_MARGIN_SECONDS = 10;
const FARGATE_MAX_STOP_SECONDS = 120;

export interface Options {
  certificateArn: string;
  apiKeysSecretArn: string;
  alarmEmail?: string;
  /** Which tables are there already, to be used and not created. */
  existingTables: (typeof EXISTING_TABLES)[number];
  apiCpu: number;
  apiMemoryMb: number;
  maxWorkers: number;
  /** What every task is given. */
  environment: Record<string, string>;
  /** The same, as the service will read it. */
  settings: Settings;
}

type Context = Record<string, unknown>;

/** Reads CDK context: a name in capitals is a setting of the service, as in `.env`. */
export function readOptions(context: Context, stackName: string): Options {
  const environment = environmentFrom(context, stackName);
  const settings = readSettings({ ...environment, S3_BUCKET: 'named-at-deployment' });
  const longestShutdown = FARGATE_MAX_STOP_SECONDS - STOP_MARGIN_SECONDS;
  if (settings.shutdownSeconds > longestShutdown) {
    throw new Error(`SHUTDOWN_SECONDS may be ${longestShutdown} at most on Fargate`);
  }
  return {
    certificateArn: arn(context, 'certificateArn', 'acm'),
    apiKeysSecretArn: arn(context, 'apiKeysSecretArn', 'secretsmanager'),
    alarmEmail: context.alarmEmail as string | undefined,
    existingTables: existingTablesFrom(context),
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
    // Each thread may take MAX_CONVERSION_MEMORY_MB, and two fit every task's memory.
    CONVERSION_THREADS: '2',
    ...Object.fromEntries(given.map(([name, value]) => [name, String(value)])),
  };
}

function existingTablesFrom({ existingTables = 'none' }: Context): Options['existingTables'] {
  const choice = EXISTING_TABLES.find((each) => each === existingTables);
  if (!choice) throw new Error(`existingTables must be one of ${EXISTING_TABLES.join(', ')}`);
  return choice;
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
