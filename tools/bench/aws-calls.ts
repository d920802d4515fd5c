import { setTimeout as sleep } from 'node:timers/promises';
import { runTool } from '../support/run-tool';
import { withScratchStore } from '../support/scratch-store';
import { asJson, BenchClient } from './bench-client';

const IDLE_SECONDS = 30;
const SHORT = {
  title: 'Low Water',
  author: 'Bench Mark',
  genre: 'OTHER',
  text: 'The tide went out.',
};
const LONG = { ...SHORT, text: 'The tide went out.\n\n'.repeat(5000) };
/** Made by the clock and not by a request, so they are counted in the idle row alone. */
const POLLS = /ReceiveMessage|GetQueueUrl/;

type Counts = Map<string, number>;

async function counts(client: BenchClient): Promise<Counts> {
  const text = (await client.send('GET', '/metrics')).toString();
  const lines = text.matchAll(/kps_aws_calls_total\{service="(\w+)",command="(\w+)"\} (\d+)/g);
  return new Map(
    [...lines].map(([, service, command, count]) => [`${service} ${command}`, Number(count)]),
  );
}

async function callsOf(client: BenchClient, work: () => Promise<unknown>): Promise<Counts> {
  const before = await counts(client);
  await work();
  const after = [...(await counts(client))];
  return new Map(after.map(([call, count]) => [call, count - (before.get(call) ?? 0)]));
}

function row(operation: string, calls: Counts): string {
  const made = [...calls].filter(([, count]) => count > 0).sort();
  const of = (service: string): string =>
    made
      .flatMap(([call, count]) =>
        call.startsWith(service) ? `${count} ${call.split(' ')[1]}` : [],
      )
      .join(', ');
  return `| ${[operation, ...['dynamodb', 's3', 'sqs'].map(of)].join(' | ')} |`;
}

/** The fewest of three tries, which leaves out a poll of the feed that fell among them. */
async function measured(
  name: string,
  client: BenchClient,
  work: () => Promise<unknown>,
): Promise<string> {
  const tries = [
    await callsOf(client, work),
    await callsOf(client, work),
    await callsOf(client, work),
  ];
  const fewest = [...tries[0].keys()]
    .filter((call) => !POLLS.test(call))
    .map((call): [string, number] => [call, Math.min(...tries.map((each) => each.get(call) ?? 0))]);
  return row(name, new Map(fewest));
}

async function* operations(api: BenchClient, worker: BenchClient): AsyncGenerator<string> {
  const ids: string[] = [];
  const publish = async (book: object): Promise<number> =>
    ids.push(await api.published(await api.submit(asJson(book))));
  // The acknowledgement comes just after the end of the history.
  const settled = (book: object) => () => publish(book).then(() => sleep(300));
  yield await measured('Publishing a new book (the worker)', worker, settled(LONG));
  const [long] = ids;
  yield await measured(
    'Publishing an update (the worker)',
    worker,
    settled({ ...SHORT, bookId: ids[1] }),
  );
  let record = '';
  yield await measured(
    'SubmitBookForPublishing',
    api,
    async () => (record = await api.submit(asJson(SHORT))),
  );
  const short = await api.published(record);
  await sleep(11_000);
  const reads = {
    GetPublishingStatus: `/publishing-status/${record}`,
    GetBook: `/books/${short}`,
    'A page of the list': '/books',
    'A search': '/books?q=water',
    'An EPUB': `/books/${long}/epub`,
  };
  for (const [name, path] of Object.entries(reads))
    yield await measured(name, api, () => api.send('GET', path));
  yield await measured('RemoveBookFromCatalog', api, () =>
    api.send('DELETE', `/books/${ids.shift()}`),
  );
  await sleep(3000);
  const idle = await Promise.all(
    [api, worker].map((client) => callsOf(client, () => sleep(IDLE_SECONDS * 1000))),
  );
  yield row(`An idle API instance, ${IDLE_SECONDS} s`, idle[0]);
  yield row(`An idle worker, ${IDLE_SECONDS} s`, idle[1]);
}

runTool(() =>
  withScratchStore('dynamodb', async (env) => {
    console.log('| Operation | DynamoDB | S3 | SQS |\n| --- | --- | --- | --- |');
    const rows = BenchClient.of(
      (api) => BenchClient.of((worker) => operations(api, worker), { ...env, ROLE: 'worker' }),
      { ...env, ROLE: 'api' },
    );
    for await (const line of rows) console.log(line);
  }),
);
