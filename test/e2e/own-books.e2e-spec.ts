import { Converter } from '@app/publishing';
import { useService } from '@test/app';
import { clientOf, form, inside, STORY, WORDLESS } from '@test/client';
import { eventually } from '@test/eventually';
import { storageKinds } from '@test/stores';
import sharp from 'sharp';

const API_KEYS = 'ann:ann-key,bob:bob-key,ed:ed-key:admin';
const as = (api, name) => clientOf(api.url, { authorization: `Bearer ${name}-key` });
const NOVEL = Array.from(
  { length: 30 },
  (_, n) =>
    `Chapter ${n + 1}\n\n${`On day${n + 1}x the tide went out again, and we followed it.\n\n`.repeat(30)}`,
).join('');

describe.each(storageKinds)("an account's books on %s", (kind) => {
  const api = useService(kind, { API_KEYS, READ_ACCESS: 'samples' });

  it('are listed for it and for an editor, active or removed', async () => {
    const [ann, bob, ed] = ['ann', 'bob', 'ed'].map((name) => as(api, name));
    const [kept, removed] = [(await ann.publish()).bookId, (await ann.publish()).bookId];
    await bob.publish();
    await ann.remove(removed);
    const ids = async (client, query) =>
      (await client.get(`/books?${query}`)).body.books.map(({ bookId }) => bookId);
    expect(await ids(ann, 'owner=me')).toEqual([kept]);
    expect(await ids(ann, 'owner=me&state=removed')).toEqual([removed]);
    expect(await ids(ed, 'owner=ann&state=removed')).toEqual([removed]);
    await eventually(async () => expect(await ids(ann, 'owner=me&q=tide')).toEqual([kept]));
    expect((await bob.get('/books?owner=ann')).status).toBe(403);
    expect((await api.get('/books?state=removed')).status).toBe(401);

    await ann.publish({ bookId: removed });
    expect([await ids(ann, 'owner=me'), await ids(ann, 'state=removed')]).toEqual([
      [removed, kept],
      [],
    ]);
  });

  it('have their submissions listed newest first, a failed one with its code', async () => {
    const bob = as(api, 'bob');
    await bob.publish({ title: 'Good' });
    await bob.end(await bob.submit({ ...WORDLESS, title: 'Bad' }));
    await as(api, 'ann').publish();
    const first = (await bob.get('/publishing-status?limit=1')).body;
    const second = (await bob.get(`/publishing-status?limit=1&cursor=${first.nextCursor}`)).body;
    expect([...first.submissions, ...second.submissions]).toMatchObject([
      { title: 'Bad', status: 'FAILED', code: 'EMPTY' },
      { title: 'Good', status: 'SUCCESSFUL' },
    ]);
  });

  it('give back each manuscript as it was sent, to no one else', async () => {
    const ann = as(api, 'ann');
    const file = Buffer.from('Chapter 1\r\n\r\nCaf\xe9 au lait, and more of it.\r\n', 'latin1');
    const { bookId } = await ann.publish();
    await ann.publish(form({ bookId, genre: 'OTHER', manuscript: [file, 'café.txt'] }));
    const [text, upload] = await Promise.all(
      [1, 2].map((n) => ann.get(`/books/${bookId}/versions/${n}/manuscript`)),
    );
    expect([String(text.bytes), upload.bytes]).toEqual([STORY.text, file]);
    expect(upload.headers['content-disposition']).toContain('caf%C3%A9.txt');
    expect((await as(api, 'bob').get(`/books/${bookId}/versions/1/manuscript`)).status).toBe(403);
  });

  it('show a visitor a sample, and neither the EPUB nor the text', async () => {
    const { bookId } = await as(api, 'ann').publish({
      text: NOVEL,
      buyUrl: 'https://shop.example/1',
    });
    const sample = inside((await api.get(`/books/${bookId}/sample`)).bytes);
    expect(sample).toMatch(/day1x[^]*https:\/\/shop\.example\/1/);
    expect(sample).not.toContain('day9x');
    expect(await api.book(bookId)).not.toHaveProperty('text');
    expect((await as(api, 'bob').book(bookId)).text).toBe(NOVEL);
    expect((await api.get(`/books/${bookId}/epub`)).status).toBe(401);
  });

  it('have their store cover made at its first request, and only then', async () => {
    const drawn = jest.spyOn(api.app.get(Converter), 'storeCover');
    const { bookId } = await as(api, 'ann').publish();
    expect(drawn).not.toHaveBeenCalled();
    const get = () => api.get(`/books/${bookId}/cover?size=store`);
    const [first, second] = [await get(), await get()];
    expect(await sharp(first.bytes).metadata()).toMatchObject({
      format: 'jpeg',
      width: 1600,
      height: 2560,
      channels: 3,
    });
    expect([second.bytes.equals(first.bytes), drawn.mock.calls.length]).toEqual([true, 1]);
  });
});
