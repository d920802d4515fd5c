import type { Command } from 'commander';
import type { Book, Version } from '../client/answers';
import {
  bookPath,
  clientCommand,
  type ClientOptions,
  connect,
  withQuery,
} from '../client/client-command';
import { paged, type PageOptions, printPages } from '../client/pages';
import { RefusedError } from '../client/service-client';
import { print, table } from '../output';

interface ListOptions extends PageOptions {
  query?: string;
  genre?: string;
  author?: string;
  series?: string;
  owner?: string;
  removed?: boolean;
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
    .option('--series <name>', 'only this series, in its order')
    .option('--owner <account>', 'only the books of an account, or of "me"')
    .option('--removed', 'your removed books, or those of --owner')
    .action(listBooks);

  paged(clientCommand(program, 'versions <bookId>', "List a book's versions")).action(listVersions);

  clientCommand(program, 'remove <bookId>', 'Withdraw a book; restore brings it back')
    .option('--block', 'as an editor: only an editor can bring it back')
    .action(removeBook);

  clientCommand(program, 'erase <bookId>', "Destroy a removed book's text and files, for good")
    .option('--yes', 'confirm that it cannot be undone')
    .action(eraseBook);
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
  const fields = Object.entries(answer.book).map(([name, value]) => [
    name,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  print(options.json, answer, table([...fields, ...related]));
}

async function listBooks(words: string[], options: ListOptions): Promise<void> {
  const { query = words.join(' '), genre, author, series, removed } = options;
  const whose = removed
    ? { owner: options.owner ?? 'me', state: 'removed' }
    : { owner: options.owner };
  const filters = { q: query, genre, author, series, ...whose };
  await printPages<Book>('/books', filters, 'books', options, (book) => [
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

async function removeBook(
  bookId: string,
  options: ClientOptions & { block?: boolean },
): Promise<void> {
  const client = connect(options);
  try {
    await client.send('DELETE', bookPath(bookId) + (options.block ? '?block=true' : ''));
  } catch (error) {
    if (!(error instanceof RefusedError && error.status === 404 && error.afterRetry)) throw error;
    // The try whose answer was lost may have removed it. That is so if the book ever existed.
    await client.send('GET', `${bookPath(bookId)}/versions?limit=1`);
  }
  print(options.json, {}, [`Removed ${bookId}`]);
}

async function eraseBook(
  bookId: string,
  options: ClientOptions & { yes?: boolean },
): Promise<void> {
  if (!options.yes) throw new Error(`Erasing cannot be undone. Add --yes to erase ${bookId}`);
  await connect(options).send('POST', `${bookPath(bookId)}/erase`);
  print(options.json, {}, [`Erasing ${bookId}`]);
}
