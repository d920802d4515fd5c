import { CatalogRepository, Recommender } from '@app/catalog';
import { Converter } from '@app/publishing';
import { holdNextConversion, useService } from '@test/app';
import { STORY, WORDLESS } from '@test/client';
import { storageKinds } from '@test/stores';

const statusesOf = (history) => history.map(({ status }) => status);
const TIME = String.raw`\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3}`;
const message = (pattern) => expect.stringMatching(new RegExp(`^${pattern}$`));

describe.each(storageKinds)('the life of a book on %s', (kind) => {
  const api = useService(kind);
  const activity = async (bookId) =>
    (await api.versions(bookId)).map((v) => [v.version, v.inactive]);

  describe('GetPublishingStatus', () => {
    it('gives the history in order, with the id of a new book only at its end', async () => {
      const timestamp = expect.stringMatching(/^\d{4}-.*Z$/);
      expect(await api.history(await api.submit())).toEqual([
        { status: 'QUEUED', statusMessage: message(`Queued for publishing at ${TIME}`), timestamp },
        {
          status: 'IN_PROGRESS',
          statusMessage: message(`Processing started at ${TIME}`),
          timestamp,
        },
        {
          status: 'SUCCESSFUL',
          statusMessage: message(`Book published at ${TIME}`),
          timestamp,
          bookId: message(String.raw`book\.[\da-f-]{36}`),
          version: 1,
          report: { format: 'text', words: expect.any(Number), chapters: 2, warnings: [] },
        },
      ]);
    });

    it('answers with the history so far when the wait is over', async () => {
      const conversion = holdNextConversion(api);
      const accepted = await api.submit();
      await conversion.reached;
      expect(statusesOf(await api.history(accepted, 0.2))).toEqual(['QUEUED', 'IN_PROGRESS']);
      const waiting = api.end(accepted);
      conversion.release();
      expect(await waiting).toMatchObject({ status: 'SUCCESSFUL' });
    });

    it('says SUCCESSFUL only once the catalog shows the version', async () => {
      const accepted = await api.submit();
      await api.end(accepted);
      jest.spyOn(api.app.get(CatalogRepository), 'version').mockResolvedValueOnce(undefined);
      expect(statusesOf(await api.history(accepted, 0))).toEqual(['QUEUED', 'IN_PROGRESS']);
    });

    it('ends FAILED with the cause of a faulty manuscript', async () => {
      const history = await api.history(await api.submit(WORDLESS));
      expect(statusesOf(history)).toEqual(['QUEUED', 'IN_PROGRESS', 'FAILED']);
      expect(history[2].statusMessage).toEqual(
        message(`Book publish failed at ${TIME} Additional Notes: .*empty.*`),
      );
      expect(history[2]).not.toHaveProperty('bookId');
    });

    it("gives an unexpected exception's message without paths, and goes on", async () => {
      const error = new Error("Cannot open '/srv/kps/fonts/a.ttf' today\n    at /srv/kps/x.js:1");
      jest.spyOn(api.app.get(Converter), 'convert').mockRejectedValueOnce(error);
      expect((await api.end(await api.submit())).statusMessage).toMatch(
        /Notes: Cannot open '<file>' today$/,
      );
      await api.publish();
    });

    it('refuses an unknown id and a wait past 30', async () => {
      expect((await api.get('/publishing-status/none?wait=30')).body).toMatchObject({
        status: 404,
        error: 'PublishingStatusNotFoundException',
      });
      expect((await api.get('/publishing-status/none?wait=31')).body.errors).toMatchObject([
        { field: 'wait' },
      ]);
    });
  });

  describe('GetBook', () => {
    it('gives the book, with a stable number of its own, and no text if asked', async () => {
      const { bookId } = await api.publish();
      const book = await api.book(bookId);
      const asin = message('[A-Z0-9]{10}');
      expect(book).toEqual({
        ...STORY,
        bookId,
        version: 1,
        asin,
        language: 'en',
        publishedAt: expect.any(String),
      });
      expect((await api.get(`/books/${bookId}?text=false`)).body.book).toEqual({
        ...book,
        text: undefined,
      });
    });

    it.each([
      ['odd characters', '\ufeff  a\r\nb\0c\f\ud800 d\n\n'],
      ['a byte order mark', '\ufeffplain\r\n'],
      ['more than an item holds', 'Всё смешалось в доме. '.repeat(30_000)],
    ])('gives back text with %s exactly', async (_, text) => {
      expect((await api.book((await api.publish({ text })).bookId)).text === text).toBe(true);
    });

    it('treats any id as opaque', async () => {
      for (const id of ['none', "'; DROP--", '../x', 'é'.repeat(150)]) {
        expect((await api.get(`/books/${encodeURIComponent(id)}`)).body.error).toBe(
          'BookNotFoundException',
        );
      }
    });

    it.each([
      ['fail', () => Promise.reject(new Error('down'))],
      ['hang', () => new Promise(() => {})],
    ])('still answers when recommendations %s', async (_, related) => {
      const { bookId } = await api.publish();
      jest.spyOn(api.app.get(Recommender), 'related').mockImplementation(related);
      expect((await api.get(`/books/${bookId}`)).body).toMatchObject({
        book: { bookId },
        recommendations: [],
      });
    });
  });

  describe('an update', () => {
    it('adds a version, retires the last, and has the id on every record', async () => {
      const { bookId } = await api.publish();
      const history = await api.history(await api.submit({ bookId, title: 'Revised' }));
      expect(history.map((record) => record.bookId)).toEqual([bookId, bookId, bookId]);
      expect(await api.book(bookId)).toMatchObject({ version: 2, title: 'Revised' });
      expect(await activity(bookId)).toEqual([
        [2, false],
        [1, true],
      ]);
    });

    it('keeps the number and descriptive fields, unless it brings new ones or null', async () => {
      const kept = { asin: 'B00EXAMPLE', publisher: 'Harbour Press', isbn: '9780306406157' };
      const { bookId } = await api.publish({ ...kept, subtitle: 'Old', series: 'Tides' });
      await api.publish({ bookId, subtitle: 'New', series: null });
      expect(await api.book(bookId)).toMatchObject({ ...kept, subtitle: 'New' });
      expect(await api.book(bookId)).not.toHaveProperty('series');
    });

    it('leaves the live version alone when it fails', async () => {
      const { bookId } = await api.publish();
      const before = await api.book(bookId);
      expect(await api.end(await api.submit({ bookId, ...WORDLESS }))).toMatchObject({
        status: 'FAILED',
        bookId,
      });
      expect(await api.book(bookId)).toEqual(before);
    });

    it('runs after earlier ones for its book, while other books pass', async () => {
      const { bookId } = await api.publish();
      const first = holdNextConversion(api);
      const accepted = [];
      for (const title of ['2', '3', '4']) accepted.push(await api.submit({ bookId, title }));
      await first.reached;
      await api.publish({ title: 'Another book' });
      first.release();
      await api.end(accepted[2]);
      expect((await api.versions(bookId)).map(({ title }) => title)).toEqual([
        '4',
        '3',
        '2',
        STORY.title,
      ]);
    });
  });

  describe('RemoveBookFromCatalog', () => {
    it('hides the book, deletes nothing, and works once', async () => {
      const { bookId } = await api.publish();
      const removals = await Promise.all([api.remove(bookId), api.remove(bookId)]);
      expect(removals.map(({ status }) => status).sort()).toEqual([200, 404]);
      expect(removals.find(({ status }) => status === 200).body).toEqual({});
      for (const path of ['', '/epub', '/cover', '/cover?size=thumbnail', '/recommendations']) {
        expect((await api.get(`/books/${bookId}${path}`)).body.error).toBe('BookNotFoundException');
      }
      expect((await api.get(`/books/${bookId}/versions/1`)).body.book.text).toBe(STORY.text);
      expect((await api.remove('book.none')).status).toBe(404);
    });

    it('fails the updates that were waiting, and a later one brings the book back', async () => {
      const { bookId } = await api.publish();
      const conversion = holdNextConversion(api);
      const early = [await api.submit({ bookId }), await api.submit({ bookId })];
      await conversion.reached;
      await api.remove(bookId);
      const late = await api.submit({ bookId, title: 'Back' });
      conversion.release();
      for (const accepted of early)
        expect((await api.end(accepted)).statusMessage).toMatch(/was removed/);
      expect(await api.end(late)).toMatchObject({ status: 'SUCCESSFUL', version: 2 });
      expect(await activity(bookId)).toEqual([
        [2, false],
        [1, true],
      ]);
    });

    it('always wins a race with an update accepted before it', async () => {
      for (let delayMs = 0; delayMs <= 40; delayMs += 8) {
        const { bookId } = await api.publish();
        const accepted = await api.submit({ bookId });
        await new Promise((resolve) => setTimeout(resolve, delayMs));
        expect((await api.remove(bookId)).status).toBe(200);
        await api.end(accepted);
        expect((await api.versions(bookId)).filter(({ inactive }) => !inactive)).toEqual([]);
      }
    });
  });
});
