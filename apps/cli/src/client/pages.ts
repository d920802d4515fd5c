import type { Command } from 'commander';
import { print, table } from '../output';
import { type ClientOptions, connect, withQuery } from './client-command';

const LARGEST_PAGE = '100';

export interface PageOptions extends ClientOptions {
  limit?: string;
  cursor?: string;
  all?: boolean;
}

export function paged(command: Command): Command {
  return command
    .option('--limit <n>', 'how many to show, up to 100 (default: 20)')
    .option('--cursor <cursor>', 'go on from an earlier page')
    .option('--all', 'show every page');
}

/** Prints one page, or all, of the list that a route gives under `name`. */
export async function printPages<Item>(
  path: string,
  query: Record<string, string | undefined>,
  name: string,
  options: PageOptions,
  row: (item: Item) => string[],
): Promise<void> {
  type Page = Record<string, Item[]> & { nextCursor?: string };
  const client = connect(options);
  const items: Item[] = [];
  const limit = options.limit ?? (options.all ? LARGEST_PAGE : undefined);
  let { cursor } = options;
  do {
    const page = await client.json<Page>('GET', withQuery(path, { ...query, limit, cursor }));
    items.push(...page[name]);
    cursor = page.nextCursor;
  } while (options.all && cursor);
  const lines = items.length > 0 ? table(items.map(row)) : [`No ${name} found.`];
  if (cursor) lines.push('There are more: add --all to see them.');
  print(options.json, { [name]: items, nextCursor: cursor }, lines);
}
