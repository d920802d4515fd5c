import { DEFAULT_LIMITS } from '@app/ebook';
import { openArchive } from '../../libs/ebook/src/support/zip/open-archive';

export const STORY = {
  title: 'The Tide Table',
  author: 'A. Harbourmaster',
  genre: 'MYSTERY',
  text: 'Chapter 1\n\nThe sea went out at six, and did not come back.\n\nChapter 2\n\nBy noon we had walked to _France_.\n',
};

/** Is accepted, and then fails: it has no words. */
export const WORDLESS = { format: 'html', text: '<p></p>' };

/** A field whose value is `[content, name]` is a file. */
export function form(fields) {
  const data = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    if (Array.isArray(value)) data.append(name, new Blob([value[0]]), value[1]);
    else data.append(name, value);
  }
  return data;
}

/** The text of every file in an EPUB whose name matches. */
export function inside(epub, names = /\.(xhtml|opf)$/) {
  const archive = openArchive(epub, DEFAULT_LIMITS);
  const wanted = archive.names.filter((name) => names.test(name));
  return wanted.map((name) => Buffer.from(archive.read(name)).toString()).join('\n');
}

export function clientOf(url, defaultHeaders = {}) {
  async function send(method, path, body?, headers = {}) {
    const isJson = body !== undefined && !(body instanceof FormData);
    const asIs = !isJson || typeof body === 'string' || Buffer.isBuffer(body);
    const response = await fetch(new URL(path, url), {
      method,
      body: asIs ? body : JSON.stringify(body),
      headers: {
        ...(isJson && { 'content-type': 'application/json' }),
        ...defaultHeaders,
        ...headers,
      },
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const json = bytes.length > 0 && response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      bytes,
      body: json ? JSON.parse(bytes.toString()) : undefined,
    };
  }

  const client = {
    url,
    send,
    get: (path, headers?) => send('GET', path, undefined, headers),
    submit: (fields = {}, headers?) =>
      send(
        'POST',
        '/books',
        fields instanceof FormData ? fields : { ...STORY, ...fields },
        headers,
      ),
    remove: (bookId) => send('DELETE', `/books/${bookId}`),
    book: async (bookId) => (await client.get(`/books/${bookId}`)).body.book,
    versions: async (bookId) =>
      (await client.get(`/books/${bookId}/versions?limit=100`)).body.versions,
    async history(accepted, wait = 30) {
      expect(accepted).toMatchObject({ status: 202 });
      const { body } = await client.get(`${accepted.headers.location}?wait=${wait}`);
      return body.publishingStatusHistory;
    },
    end: async (accepted) => (await client.history(accepted)).at(-1),
    /** Gives the SUCCESSFUL record. */
    async publish(fields?) {
      const end = await client.end(await client.submit(fields));
      expect(end).toEqual(expect.objectContaining({ status: 'SUCCESSFUL' }));
      return end;
    },
  };
  return client;
}
