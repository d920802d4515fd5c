import { hash } from 'node:crypto';
import { startService } from '../support/service-process';
import { heading, paragraph, PIXEL, run, wordFile } from '../support/word-file';

const STORY = {
  author: 'A. Harbourmaster',
  genre: 'MYSTERY',
  text: 'Chapter 1\n\nThe sea went out at six.\n',
};
const API_KEYS = 'ann:ann-key,ed:ed-key:admin';

/** What a test needs in order to ask the same questions of a later release. */
export interface Facts {
  apiKeys: string;
  books: Record<'revised' | 'removed' | 'word', string>;
  /** By path: the JSON that the release answered, or a file's SHA-256. */
  answers: Record<string, unknown>;
  /** Record ids of the requests that are still waiting. */
  queued: Record<'newBook' | 'update' | 'patch' | 'restore', string>;
  keyed: { key: string; body: object };
}

/** Publishes a few books through the given `kps`, and then queues requests that no worker takes. */
export async function fill(storeEnv: Record<string, string>, kps: string): Promise<Facts> {
  const env = { ...storeEnv, API_KEYS };
  let service = await startService(env, kps);
  const statusPaths: string[] = [];
  const send = (method: string, path: string, body?: object, more = {}): Promise<Response> => {
    const isJson = body !== undefined && !(body instanceof FormData);
    const headers = {
      authorization: 'Bearer ann-key',
      ...more,
      ...(isJson && { 'content-type': 'application/json' }),
    };
    return fetch(service.url + path, {
      method,
      headers,
      body: isJson ? JSON.stringify(body) : (body as FormData),
    });
  };
  const accept = async (...request: Parameters<typeof send>): Promise<string> => {
    const response = await send(...request);
    if (response.status !== 202) throw new Error(await response.text());
    return ((await response.json()) as { publishingRecordId: string }).publishingRecordId;
  };
  const publish = async (body: object): Promise<string> => {
    const path = `/publishing-status/${await accept('POST', '/books', body)}?wait=30`;
    statusPaths.push(path);
    const answer = (await (await send('GET', path)).json()) as {
      publishingStatusHistory: { bookId: string }[];
    };
    return answer.publishingStatusHistory[2].bookId;
  };

  const details = { series: 'Harbour', isbn: '978-0-306-40615-7', publisher: 'Gull Press' };
  const revised = await publish({ ...STORY, ...details, title: 'The Tide Table' });
  await publish({
    ...STORY,
    bookId: revised,
    title: 'The Long Tide',
    text: STORY.text.repeat(600),
  });
  const removed = await publish({ ...STORY, title: 'Withdrawn Quietly' });
  await send('DELETE', `/books/${removed}`);
  const word = await publish(wordForm('The Lighthouse'));
  await publish({ ...STORY, title: 'Wordless', format: 'html', text: '<p></p>' });

  const answers: Facts['answers'] = {};
  const of = (bookId: string, paths: string[]): string[] =>
    paths.map((path) => `/books/${bookId}${path}`);
  for (const path of [
    '/books',
    ...statusPaths,
    ...of(revised, [
      '/versions',
      '/versions/1',
      '/versions/2',
      '/versions/1/epub',
      '/epub',
      '/cover',
    ]),
    ...of(removed, ['/versions', '/versions/1']),
    ...of(word, ['/versions/1', '/epub', '/cover']),
  ]) {
    const bytes = Buffer.from(await (await send('GET', path)).arrayBuffer());
    answers[path] = /(epub|cover)$/.test(path)
      ? hash('sha256', bytes)
      : JSON.parse(bytes.toString());
  }
  await send('GET', `/books/${word}/cover?size=thumbnail`);
  await service.stop();

  service = await startService({ ...env, ROLE: 'api' }, kps);
  const keyed = {
    key: 'only-once',
    body: { ...STORY, title: 'Still Waiting', subtitle: 'A Sequel' },
  };
  const queued = {
    newBook: await accept('POST', '/books', keyed.body, { 'idempotency-key': keyed.key }),
    update: await accept('POST', '/books', wordForm('The Second Lighthouse', word)),
    patch: await accept('PATCH', `/books/${revised}`, { title: 'Patched', publisher: null }),
    restore: await accept('POST', `/books/${revised}/versions/1/restore`),
  };
  await service.stop();
  return { apiKeys: API_KEYS, books: { revised, removed, word }, answers, queued, keyed };
}

function wordForm(title: string, bookId?: string): FormData {
  const form = new FormData();
  const file = wordFile(
    heading('The Lamp') + paragraph(run('The keeper climbed the stairs. ')).repeat(600),
  );
  for (const [name, value] of Object.entries({
    title,
    author: 'B. Keeper',
    genre: 'DRAMA',
    bookId,
  })) {
    if (value) form.append(name, value);
  }
  form.append('manuscript', new Blob([file]), 'lighthouse.docx');
  if (!bookId) form.append('cover', new Blob([PIXEL]), 'cover.png');
  return form;
}
