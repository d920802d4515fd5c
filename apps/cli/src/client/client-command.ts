import type { Command } from 'commander';
import { connectionDefaults } from '../settings';
import { ServiceClient } from './service-client';

export interface ClientOptions {
  url?: string;
  key?: string;
  json?: boolean;
}

/** A command with the options that all client commands share. */
export function clientCommand(program: Command, usage: string, description: string): Command {
  return program
    .command(usage)
    .description(description)
    .optionsGroup('Connection and output:')
    .option('--url <url>', "the service's address (default: KPS_URL, or http://127.0.0.1:3000)")
    .option('--key <key>', 'an API key (default: KPS_KEY, which stays out of your shell history)')
    .option('--json', 'print JSON, for scripts')
    .optionsGroup('Options:');
}

export function connect({ url, key }: ClientOptions): ServiceClient {
  const defaults = connectionDefaults();
  return new ServiceClient(url ?? defaults.url, key ?? defaults.key);
}

export function bookPath(bookId: string, version?: string): string {
  const path = `/books/${encodeURIComponent(bookId)}`;
  return version === undefined ? path : `${path}/versions/${encodeURIComponent(version)}`;
}

export function withQuery(path: string, query: Record<string, string | undefined>): string {
  const given = Object.entries(query).filter((entry): entry is [string, string] =>
    Boolean(entry[1]),
  );
  return `${path}?${new URLSearchParams(given).toString()}`;
}
