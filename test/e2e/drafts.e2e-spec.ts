import { CatalogRepository } from '@app/catalog';
import { BlobStore, Clock } from '@app/platform';
import { BookPublishRequestManager } from '@app/publishing';
import { holdNextConversion, useService } from '@test/app';
import { form, inside, STORY, WORDLESS } from '@test/client';
import { eventually } from '@test/eventually';
import { storageKinds } from '@test/stores';
import { draftsClient } from './drafts-client';

const chapters = (texts) =>
  Object.entries(texts)
    .map(([title, text]) => `# ${title}\n\n${text}`)
    .join('\n\n');
const HOUR_MS = 3_600_000;

describe.each(storageKinds)('drafts on %s', (kind) => {
  const service = useService(kind);
  let api;
  beforeAll(() => void (api = draftsClient(service.url)));

  it('stay out of the catalog until they are published, byte for byte as they were read', async () => {
    const draft = await api.draft({ title: 'Unseen', pages: { dedication: 'For the pilot' } });
    expect(draft).toMatchObject({
      state: 'READY',
      title: 'Unseen',
      pages: { dedication: 'For the pilot' },
      report: { chapters: 2 },
    });
    expect(draft.report.outline.length).toBeGreaterThan(1);
    expect(JSON.stringify((await api.get('/books')).body)).not.toContain('Unseen');
    const epub = await api.get(`/drafts/${draft.draftId}/epub`);

    const { status, body } = await api.step(draft, 'publish');
    expect([status, body.draft.state]).toEqual([202, 'SUBMITTED']);
    const { bookId } = await api.outcome(draft);
    expect(bookId).toBe(body.draft.bookId);
    expect((await api.get(`/books/${bookId}/epub`)).bytes.equals(epub.bytes)).toBe(true);
    expect((await api.book(bookId)).text).toBe(STORY.text);
    const later = [
      await api.step(draft, 'publish'),
      await api.step(draft, 'return'),
      await api.patch(draft, { title: 'Late' }),
      await api.send('DELETE', `/drafts/${draft.draftId}`),
    ];
    expect(later.map((answer) => answer.status)).toEqual([409, 409, 409, 409]);
  });

  it('keep what a PATCH does not mention, and clear what it sets to null', async () => {
    const draft = await api.draft({ subtitle: 'A tale', series: 'Tides' });
    await api.patch(draft, { series: null, title: 'Neap' });
    await api.patch(draft, form({ manuscript: ['Another text altogether.', 'second.txt'] }));
    const patched = await api.read(draft);
    expect(patched).toMatchObject({
      state: 'READY',
      title: 'Neap',
      subtitle: 'A tale',
      genre: 'MYSTERY',
    });
    expect(patched).not.toHaveProperty('series');
    expect(inside((await api.get(`/drafts/${draft.draftId}/epub`)).bytes)).toContain(
      'Another text',
    );
  });

  it('say what they change, and warn when much of the book is gone', async () => {
    const text = chapters({
      Ebb: 'It left.',
      Slack: 'It waited. '.repeat(50),
      Flow: 'It came back.',
    });
    const { bookId } = await api.publish({ format: 'markdown', text });
    const draft = await api.draft({
      bookId,
      format: 'markdown',
      text: chapters({ Ebb: 'It left.', Flow: 'It came.', Spring: 'It rose.' }),
    });
    expect(draft.changes).toEqual({
      added: ['Spring'],
      removed: ['Slack'],
      changed: ['Flow'],
      wordsBefore: 108,
      wordsAfter: 9,
    });
    const shorter = expect.objectContaining({ code: 'MUCH_SHORTER' });
    expect(draft.report.warnings).toContainEqual(shorter);
    const asHtml = { bookId, format: 'html', text: `<p data-id="${'0'.repeat(2000)}">${text}</p>` };
    expect((await api.publish(asHtml)).report.warnings).not.toContainEqual(shorter);
    expect((await api.publish({ bookId, text })).report.warnings).not.toContainEqual(shorter);
    expect((await api.publish({ bookId })).report.warnings).toContainEqual(shorter);
  });

  it('fail to publish over a book that has changed, until a PATCH builds on it again', async () => {
    const { bookId } = await api.publish();
    const create = async (subtitle) =>
      api.read((await api.send('POST', '/drafts', { bookId, subtitle })).body);
    const [first, second] = [await create('First'), await create('Second')];
    expect(first.changes).toMatchObject({ added: [], removed: [], changed: [] });
    await api.publish({ bookId, text: 'A newer text.' });
    await api.step(first, 'publish');
    expect(await api.outcome(first)).toMatchObject({ status: 'FAILED' });
    await api.patch(second, { rights: 'Reserved' });
    await api.step(await api.read(second), 'publish');
    expect(await api.outcome(second)).toMatchObject({ status: 'SUCCESSFUL', version: 3 });
    expect(await api.book(bookId)).toMatchObject({ subtitle: 'Second', text: 'A newer text.' });
  });

  it('are released at their time, unless changed or withdrawn meanwhile', async () => {
    const at = new Date(Date.now() + HOUR_MS).toISOString();
    const [kept, changed, withdrawn] = await Promise.all([api.draft(), api.draft(), api.draft()]);
    for (const draft of [changed, withdrawn, kept]) {
      expect((await api.step(draft, 'publish', { at })).body.draft).toMatchObject({
        state: 'SCHEDULED',
        publishAt: at,
      });
    }
    await api.patch(changed, { title: 'Changed' });
    await api.step(withdrawn, 'return');
    await api.read(changed);
    const { drafts } = (await api.get('/drafts?state=SCHEDULED')).body;
    expect(drafts.map(({ draftId }) => draftId)).toEqual([kept.draftId]);

    jest
      .spyOn(service.app.get(Clock), 'now')
      .mockImplementation(() => new Date(Date.now() + HOUR_MS));
    const end = await api.outcome(kept);
    expect([end.status, end.timestamp >= at]).toEqual(['SUCCESSFUL', true]);
    for (const draft of [changed, withdrawn]) {
      const after = await api.read(draft);
      expect([after.state, after.publishAt]).toEqual(['READY', undefined]);
    }
  });

  it('are published once although the queue was down when they were submitted', async () => {
    const draft = await api.draft();
    jest
      .spyOn(service.app.get(BookPublishRequestManager), 'add')
      .mockRejectedValueOnce(new Error('Down'));
    expect((await api.step(draft, 'publish')).status).toBe(202);
    const { bookId } = await api.outcome(draft);
    expect(await api.versions(bookId)).toHaveLength(1);
  });

  it('are made once for one Idempotency-Key', async () => {
    const create = (fields) =>
      api.send('POST', '/drafts', { ...STORY, ...fields }, { 'idempotency-key': 'once' });
    const [first, second] = await Promise.all([create(), create()]);
    expect([first.status, second.status, second.body]).toEqual([202, 202, first.body]);
    expect((await create({ title: 'Other' })).status).toBe(409);
  });
});

describe('a draft', () => {
  const service = useService('memory');
  let api;
  beforeAll(() => void (api = draftsClient(service.url)));

  it('that fails names the cause, cannot be published, and can be put right', async () => {
    const draft = await api.draft(WORDLESS);
    expect(draft).toMatchObject({
      state: 'FAILED',
      title: STORY.title,
      failure: { code: 'EMPTY' },
    });
    expect((await api.step(draft, 'publish')).status).toBe(409);
    expect((await api.get(`/drafts/${draft.draftId}/epub`)).status).toBe(409);
    await api.patch(draft, { text: 'Words at last.' });
    expect(await api.read(draft)).toEqual(
      expect.not.objectContaining({ failure: expect.anything() }),
    );
  });

  it("keeps its file's names for a new text, and reads that again in another format", async () => {
    const manuscript = ['---\ntitle: Salt\nauthor: Ada\n---\n\nAdd it.', 'salt.md'];
    const { body: draft } = await api.send('POST', '/drafts', form({ genre: 'OTHER', manuscript }));
    await api.read(draft);
    await api.patch(draft, { text: '<p>Add more.</p>' });
    await api.patch(draft, { format: 'html' });
    expect(await api.read(draft)).toMatchObject({
      title: 'Salt',
      author: 'Ada',
      report: { format: 'html', words: 2 },
    });
  });

  it('can replace a version whose EPUB is lost', async () => {
    const { bookId } = await api.publish();
    const { files } = await service.app.get(CatalogRepository).latest(bookId);
    await service.app.get(BlobStore).erase(files.epub.key);
    expect((await api.draft({ bookId, text: 'Short.' })).state).toBe('READY');
  });

  it('fails at its time if its report is lost, and a bare PATCH converts it again', async () => {
    const draft = await api.draft();
    await api.step(draft, 'publish', { at: new Date(Date.now() + HOUR_MS).toISOString() });
    const blobs = service.app.get(BlobStore);
    for await (const { key, writtenAt } of blobs.list()) {
      if (key.startsWith('draft-findings') && writtenAt >= new Date(draft.createdAt))
        await blobs.erase(key);
    }
    const clock = jest
      .spyOn(service.app.get(Clock), 'now')
      .mockImplementation(() => new Date(Date.now() + HOUR_MS));
    await eventually(async () =>
      expect((await api.read(draft))?.failure.code).toBe('STORED_FILE_LOST'),
    );
    clock.mockRestore();
    await api.patch(draft, {});
    expect((await api.read(draft)).state).toBe('READY');
  });

  it('ends its history when its book is erased before it reached the queue', async () => {
    const { bookId } = await api.publish();
    const draft = await api.draft({ bookId });
    jest
      .spyOn(service.app.get(BookPublishRequestManager), 'add')
      .mockRejectedValueOnce(new Error('Down'));
    const { publishingRecordId } = (await api.step(draft, 'publish')).body.draft;
    await api.remove(bookId);
    await api.send('POST', `/books/${bookId}/erase`);
    const { body } = await api.get(`/publishing-status/${publishingRecordId}?wait=30`);
    expect(body.publishingStatusHistory.at(-1)).toMatchObject({
      status: 'FAILED',
      code: 'BOOK_ERASED',
    });
  });

  it('is not overwritten by a conversion that a PATCH overtook', async () => {
    const held = holdNextConversion(service);
    const { body: draft } = await api.send('POST', '/drafts', STORY);
    await held.reached;
    await api.patch(draft, { title: 'Newer' });
    const newer = await api.read(draft);
    held.release();
    await api.draft();
    expect(await api.read(draft)).toEqual(newer);
    expect(newer.title).toBe('Newer');
  });

  it("leaves its book's files when it is deleted", async () => {
    const { bookId } = await api.publish();
    const draft = await api.draft({ bookId, text: undefined });
    expect((await api.send('DELETE', `/drafts/${draft.draftId}`)).body).toEqual({});
    expect((await api.get(`/drafts/${draft.draftId}`)).status).toBe(404);
    expect((await api.get(`/books/${bookId}/versions/1/manuscript`)).bytes.toString()).toBe(
      STORY.text,
    );
  });

  it('is listed once, newest first, across pages', async () => {
    await Promise.all([api.draft(), api.draft(), api.draft()]);
    const all = (await api.get('/drafts')).body.drafts;
    const first = (await api.get('/drafts?limit=2')).body;
    const rest = (await api.get(`/drafts?cursor=${first.nextCursor}`)).body;
    expect([...first.drafts, ...rest.drafts]).toEqual(all);
    const times = all.map(({ createdAt }) => createdAt);
    expect(times).toEqual(times.toSorted().reverse());
  });

  it.each(['tomorrow', '2031-05-04', '2031-05-04T09:00', '2031-02-30T09:00:00Z', '', 5])(
    'refuses the time %j',
    async (at) => {
      const { body } = await api.step({ draftId: 'draft.none' }, 'publish', { at });
      expect(body).toMatchObject({ status: 400, errors: [{ field: 'at' }] });
    },
  );

  it('goes with its book when that is erased', async () => {
    const { bookId } = await api.publish();
    const draft = await api.draft({ bookId });
    await api.remove(bookId);
    await api.send('POST', `/books/${bookId}/erase`);
    expect([404, 410]).toContain((await api.get(`/drafts/${draft.draftId}/epub`)).status);
    await eventually(async () =>
      expect((await api.get(`/drafts/${draft.draftId}`)).status).toBe(404),
    );
    expect((await api.send('POST', '/drafts', { bookId })).status).toBe(410);
  });
});
