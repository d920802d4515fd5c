import { form } from './client';

const MB = 1024 * 1024;
/** Above the 5 MB at which an upload goes to S3 in parts. */
export const MAX_UPLOAD_MB = 6;

const NAMES = { title: 'Low Tide', author: 'Ida Marsh', genre: 'DRAMA' };
export const SHORT_BOOK = { ...NAMES, text: 'The boats lay on the mud.' };

/** Every route, by each of its ways to a store. */
export async function useEveryRoute(api) {
  const { bookId } = await publishBooks(api);
  const book = `/books/${bookId}`;
  const cover = new File([await api.get(`${book}/cover`)], 'cover');
  await api.publish('PATCH', book, { body: form({ cover }) });
  await api.publish('POST', `${book}/versions/1/restore`);
  await api.send('POST', '/previews', { body: SHORT_BOOK });
  await sendRefusedUploads(api, cover);

  const reads = [
    ...['', '/epub', '/cover?size=thumbnail', '/recommendations'].map((path) => book + path),
    ...['', '/1', '/1/epub'].map((path) => `${book}/versions${path}`),
    ...['', '?genre=DRAMA', '?author=Ida+Marsh', '?q=tide'].map((query) => `/books${query}`),
    ...['', '/genres', '/books', '/search.xml'].map((path) => `/opds${path}`),
    ...['/health', '/ready', '/metrics'],
  ];
  for (const path of reads) await api.get(path);
  await api.send('DELETE', book);
}

async function publishBooks(api) {
  const repeatable = { body: SHORT_BOOK, headers: { 'idempotency-key': 'low-tide' } };
  await api.publish('POST', '/books', repeatable);
  await api.publish('POST', '/books', repeatable);
  // Its plain text is too long for a row and is not the manuscript, so it needs a file too.
  const markdown = `# Ebb\n\n${'The *water* drew back from the quay.\n\n'.repeat(1000)}`;
  const manuscript = new File([markdown], 'ebb.md');
  return api.publish('POST', '/books', { body: form({ ...NAMES, manuscript }) });
}

async function sendRefusedUploads(api, cover) {
  const file = (bytes) => new File([Buffer.alloc(bytes, 'ebb and flow\n')], 'long.txt');
  // Stored whole, and then deleted for want of a genre.
  const manuscript = file(MAX_UPLOAD_MB * MB);
  await api.send('POST', '/books', { body: form({ manuscript, cover }), status: 400 });
  // Abandoned after the first part.
  for (const field of ['manuscript', 'cover']) {
    const body = form({ ...NAMES, [field]: file(MAX_UPLOAD_MB * MB + 1) });
    await api.send('POST', '/books', { body, status: 413 });
  }
}
