import type { Command } from 'commander';
import type { Book, Version } from '../client/answers';
import {
  bookPath,
  clientCommand,
  type ClientOptions,
  connect,
  withQuery,
} from '../client/client-command';
import { RefusedError } from '../client/service-client';
import { print, table } from '../output';

const LARGEST_PAGE = '100';

interface PageOptions extends ClientOptions {
  limit?: string;
  cursor?: string;
  all?: boolean;
}

export function addCatalogCommands(program: Command): void {
  clientCommand(program, 'get <bookId>', 'Show a book and its recommendations')
    .option('--version <n>', 'an earlier version')
    .option('--text', "print the book's text alone")
    .action(getBook);

  paged(clientCommand(program, 'list [words...]', 'List the newest books, or search for words'))
    .option('-q, --query <words>', 'the words to search for')
    .option('--genre <genre>', 'only this genre')
    .option('--author <name>', 'only this author')
    .action(listBooks);

  paged(clientCommand(program, 'versions <bookId>', "List a book's versions")).action(listVersions);

  clientCommand(program, 'remove <bookId>', 'Withdraw a book; restore brings it back').action(
    removeBook,
  );
}

async function getBook(
  bookId: string,
  options: ClientOptions & { version?: string; text?: boolean },
): Promise<void> {
  const path = withQuery(bookPath(bookId, options.version), {
    text: String(Boolean(options.text ?? options.json)),
  });
  const answer = await connect(options).json<{ book: Book; recommendations?: Book[] }>('GET', path);
  if (options.text && !options.json) {
    const text = answer.book.text ?? '';
    // A file gets the text exactly; a terminal gets no escape sequences.
    process.stdout.write(process.stdout.isTTY ? text.replace(/[^\P{Cc}\n\t]/gu, '') : text);
    return;
  }
  const related = (answer.recommendations ?? []).map((book) => [
    'see also',
    `${book.title}, by ${book.author} (${book.bookId})`,
  ]);
  const fields = Object.entries(answer.book).map(([name, value]) => [name, String(value)]);
  print(options.json, answer, table([...fields, ...related]));
}

async function listBooks(
  words: string[],
  options: PageOptions & { query?: string; genre?: string; author?: string },
): Promise<void> {
  const { query = words.join(' '), genre, author } = options;
  await printPages<Book>('/books', { q: query, genre, author }, 'books', options, (book) => [
    book.bookId,
    book.genre,
    `${book.title}, by ${book.author}`,
  ]);
}

async function listVersions(bookId: string, options: PageOptions): Promise<void> {
  await printPages<Version>(`${bookPath(bookId)}/versions`, {}, 'versions', options, (each) => [
    String(each.version),
    each.inactive ? 'inactive' : 'active',
    each.publishedAt ?? '',
    `${each.title}, by ${each.author}`,
  ]);
}

async function removeBook(bookId: string, options: ClientOptions): Promise<void> {
  const client = connect(options);
  try {
    await client.send('DELETE', bookPath(bookId));
  } catch (error) {
    if (!(error instanceof RefusedError && error.status === 404 && error.afterRetry)) throw error;
    // The try whose answer was lost may have removed it. That is so if the book ever existed.
    await client.send('GET', `${bookPath(bookId)}/versions?limit=1`);
  }
  print(options.json, {}, [`Removed ${bookId}`]);
}

function paged(command: Command): Command {
  return command
    .option('--limit <n>', 'how many to show, up to 100 (default: 20)')
    .option('--cursor <cursor>', 'go on from an earlier page')
    .option('--all', 'show every page');
}

async function printPages<Item>(
  path: string,
  query: Record<string, string | undefined>,
  name: 'books' | 'versions',
  options: PageOptions,
  row: (item: Item) => string[],
): Promise<void> {
  type Page = Record<typeof name, Item[]> & { nextCursor?: string };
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
