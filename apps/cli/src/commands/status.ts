import type { Command } from 'commander';
import type { Schemas, StatusAnswer } from '../client/answers';
import { bookPath, clientCommand, type ClientOptions, connect } from '../client/client-command';
import { causeOf, followPublishing, publishedLines, statusPath } from '../client/follow-publishing';
import { print, table } from '../output';

export function addStatusCommands(program: Command): void {
  clientCommand(program, 'status <publishingRecordId>', "Show a submission's history")
    .option('--wait', 'wait for the end, and fail if it is FAILED')
    .action(async (id: string, options: ClientOptions & { wait?: boolean }) => {
      const client = connect(options);
      const history = options.wait
        ? await followPublishing(client, id, id)
        : (await client.json<StatusAnswer>('GET', statusPath(id))).publishingStatusHistory;
      const last = history[history.length - 1];
      print(options.json, { publishingStatusHistory: history }, [
        ...table(history.map(({ status, statusMessage }) => [status, statusMessage])),
        ...(last.version ? publishedLines('Result', last) : []),
      ]);
      if (options.wait && last.status === 'FAILED') throw new Error(causeOf(last));
    });

  clientCommand(
    program,
    'restore <bookId> <version>',
    'Publish an earlier version again, as a new one',
  ).action(async (bookId: string, version: string, options: ClientOptions) => {
    const client = connect(options);
    const path = `${bookPath(bookId, version)}/restore`;
    const accepted = await client.json<Schemas['AcceptedAnswer']>('POST', path);
    const label = `Version ${version}`;
    const history = await followPublishing(client, accepted.publishingRecordId, label);
    const end = history[history.length - 1];
    if (end.status === 'FAILED') throw new Error(causeOf(end));
    print(options.json, { ...accepted, ...end }, publishedLines(label, end));
  });
}
