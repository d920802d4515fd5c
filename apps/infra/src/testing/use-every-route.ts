import { eventually } from '../../../../test/support/eventually';
import { form } from './client';

const MB = 1024 * 1024;
/** Above the 5 MB at which a file goes to S3 in parts. */
export const MAX_UPLOAD_MB = 6;

const PATIENCE_MS = 200_000;
const PAPERBACK = ['/print/interior.pdf', '/print/cover.pdf'];
const NAMES = { title: 'Low Tide', author: 'Ida Marsh', genre: 'DRAMA' };
export const SHORT_BOOK = { ...NAMES, text: 'The boats lay on the mud.' };
const EXTRAS = {
  series: 'Tides',
  pages: { dedication: 'For the pilots.' },
  corrections: [{ at: 'The boats lay on the mud.', as: 'text' }],
};

/** Every route, by each of its ways to a store. */
export async function useEveryRoute(api, worker) {
  const { bookId } = await publishBooks(api);
  // The second finds the first by its ISBN. Their text is too long for a row.
  const long = { ...NAMES, isbn: '9780306406157', text: 'The quay was dry.\n\n'.repeat(2000) };
  for (const body of [long, long]) await api.publish('POST', '/books', { body });
  const book = `/books/${bookId}`;
  const cover = new File([await api.get(`${book}/cover?size=store`)], 'cover');
  await api.publish('PATCH', book, { body: form({ cover, series: 'Tides' }) });
  await api.publish('POST', `${book}/versions/1/restore`);
  await api.send('POST', '/previews', { body: SHORT_BOOK });
  const manuscript = new File(['<p>Ebb.</p><!--', Buffer.alloc(5.5 * MB, 'x'), '-->'], 'long.html');
  await api.publish('POST', '/books', { body: form({ ...NAMES, manuscript }) });

  const reads = [
    ...['', '/epub', '/sample', '/cover?size=thumbnail', '/recommendations'].map(
      (path) => book + path,
    ),
    ...['', '/1', '/1/epub', '/1/manuscript'].map((path) => `${book}/versions${path}`),
    ...['', '?genre=DRAMA', '?author=Ida+Marsh', '?q=tide', '?owner=me'].map(
      (query) => `/books${query}`,
    ),
    ...['', '/genres', '/books', '/search.xml'].map((path) => `/opds${path}`),
    ...['/publishing-status', '/themes', '/site', '/me', '/health', '/ready', '/metrics'],
  ];
  for (const path of reads) await api.get(path);
  await useAccounts(api, worker);
  await erase(api, await useDrafts(api));
  await erase(api, bookId);
}

export async function erase(api, bookId) {
  await api.send('DELETE', `/books/${bookId}`);
  await api.send('POST', `/books/${bookId}/erase`);
  await eventually(
    () => expect(api.workerLog()).toMatch(new RegExp(`${bookId}.*Erased`)),
    PATIENCE_MS,
  );
}

async function publishBooks(api) {
  // Its plain text is too long for a row and is not the manuscript, so it needs a file too.
  const markdown = `# Ebb\n\n${'The *water* drew back from the quay.\n\n'.repeat(1000)}`;
  const body = form({ ...NAMES, manuscript: new File([markdown], 'ebb.md') });
  const repeatable = { body, headers: { 'idempotency-key': 'low-tide' } };
  await api.publish('POST', '/books', repeatable);
  return api.publish('POST', '/books', repeatable);
}

async function useAccounts(api, worker) {
  await api.send('POST', '/accounts', { body: { name: 'ida', role: 'reader' } });
  await api.send('PATCH', '/accounts/ida', { body: { role: 'admin' } });
  const { keyId, key } = await api.send('POST', '/accounts/ida/keys');
  await worker.get('/ready');
  await worker.send('GET', '/metrics', { headers: { authorization: `Bearer ${key}` } });
  for (const path of ['/accounts', '/accounts/ida/keys']) await api.get(path);
  await api.send('DELETE', `/accounts/ida/keys/${keyId}`);
  const { url } = await api.send('POST', '/accounts/ida/invitations');
  await api.send('POST', '/invitations/accept', { body: { token: url.split('/').at(-1) } });
}

/** Gives the id of a book that was published from a draft, and has another waiting. */
async function useDrafts(api) {
  const converted = async (body) => {
    const { draftId } = await api.send('POST', '/drafts', { body });
    await untilState(api, `/drafts/${draftId}`, 'READY');
    return `/drafts/${draftId}`;
  };
  const draft = await converted({ ...SHORT_BOOK, ...EXTRAS, print: { trim: '6x9' } });
  for (const path of ['/epub', '/cover', '/manuscript', ...PAPERBACK]) await api.get(draft + path);
  await api.send('POST', `${draft}/publish`, { body: { at: new Date(Date.now() + 3_600_000) } });
  await api.send('POST', `${draft}/return`, { body: { note: 'Sooner.' } });
  await api.send('POST', `${draft}/publish`);
  const { bookId } = await api.ended(await untilState(api, draft, 'SUBMITTED'));
  for (const path of PAPERBACK) {
    await api.get(`/books/${bookId}${path}`);
    await api.get(`/books/${bookId}/versions/1${path}`);
  }

  const scheduled = await converted(SHORT_BOOK);
  await api.send('POST', `${scheduled}/publish`, { body: { at: new Date(Date.now() + 3000) } });
  await api.ended(await untilState(api, scheduled, 'SUBMITTED'));

  const unwanted = await converted(SHORT_BOOK);
  await api.send('PATCH', unwanted, { body: { title: 'Neap Tide' } });
  await api.send('DELETE', unwanted);
  await converted({ ...SHORT_BOOK, bookId, print: null });
  await api.get('/drafts');
  return bookId;
}

function untilState(api, path, state) {
  return eventually(async () => {
    const { draft } = await api.get(`${path}?wait=30`);
    expect(draft).toMatchObject({ state });
    return draft;
  }, PATIENCE_MS);
}
