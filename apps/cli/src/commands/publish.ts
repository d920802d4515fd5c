import type { Command } from 'commander';
import { bookFields } from '../book/book-fields';
import { addBookOptions, addCatalogOptions, type BookOptions } from '../book/book-options';
import { postBook } from '../book/book-upload';
import type { Schemas, StatusRecord } from '../client/answers';
import { clientCommand, type ClientOptions, connect } from '../client/client-command';
import { causeOf, followPublishing, publishedLines } from '../client/follow-publishing';
import { RefusedError, type ServiceClient, UnreachableError } from '../client/service-client';
import { messageOf, oneLine, print, printLines, showProgress } from '../output';

type PublishOptions = ClientOptions & BookOptions;

interface Result extends Partial<StatusRecord> {
  file: string;
  publishingRecordId?: string;
  /** Why the file was not published. */
  error?: string;
}

export function addPublishCommand(program: Command): void {
  const command = clientCommand(
    program,
    'publish <files...>',
    'Submit manuscripts, and wait for their books',
  );
  addBookOptions(addCatalogOptions(command))
    .addHelpText(
      'after',
      '\nExample:\n  kps publish stories/*.docx --genre horror --author "A. Writer"',
    )
    .action(publishAll);
}

async function publishAll(files: string[], options: PublishOptions): Promise<void> {
  const { genre, bookId } = await bookFields(options);
  if (!genre) throw new Error('Give a genre with --genre, or in the --fields file');
  if (bookId && files.length > 1) throw new Error('--book-id goes with one file');
  const client = connect(options);
  const results: Result[] = [];
  let fatal: string | undefined;
  for (const file of files) {
    const result: Result = { file };
    results.push(result);
    try {
      if (fatal) throw new Error(fatal);
      await publishOne(client, result, options);
    } catch (error) {
      showProgress('');
      result.error = messageOf(error);
      // No other file would fare better.
      const locked = error instanceof RefusedError && error.status === 401;
      if (locked || error instanceof UnreachableError) fatal = result.error;
      if (result.publishingRecordId && !result.status) {
        result.error += ` It was accepted: see kps status ${result.publishingRecordId}`;
      }
      if (files.length > 1) console.error(oneLine(`${file}: ${result.error}`));
    }
  }
  sumUp(results, options.json);
}

/** Fills in the result as it learns, so that a failure still names the record. */
async function publishOne(
  client: ServiceClient,
  result: Result,
  options: PublishOptions,
): Promise<void> {
  const { file } = result;
  const accepted = await postBook<Schemas['AcceptedAnswer']>(client, '/books', file, options);
  result.publishingRecordId = accepted.publishingRecordId;
  const history = await followPublishing(client, result.publishingRecordId, file);
  const end = history[history.length - 1];
  Object.assign(result, end);
  if (end.status === 'FAILED') throw new Error(causeOf(end));
  if (!options.json) printLines(publishedLines(file, end));
}

function sumUp(results: Result[], json: boolean | undefined): void {
  const failures = results.filter(({ error }) => error);
  const counts = { published: results.length - failures.length, failed: failures.length };
  const many = results.length > 1;
  const summary = `${counts.published} published, ${counts.failed} failed`;
  print(json, { results, ...counts }, many ? [summary] : []);
  if (failures.length === 0) return;
  const names = failures.map(({ file }) => file).join(', ');
  throw new Error(many ? `Not published: ${names}` : `${names}: ${failures[0].error}`);
}
