import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Clock, DomainEvents, Log } from '@app/platform';
import { holdNextConversion, preparedStore, startApp, useService } from '@test/app';
import { STORY } from '@test/client';
import { eventually } from '@test/eventually';
import { storageKinds } from '@test/stores';
import { draftsClient } from './drafts-client';

const API_KEYS = 'ada:ada-key,bo:bo-key,boss:boss-key:admin';
const people = ({ url }) => ['ada', 'boss', 'bo'].map((name) => draftsClient(url, `${name}-key`));
const HOUR_MS = 3_600_000;
const inAnHour = () => new Date(Date.now() + HOUR_MS).toISOString();

describe.each(storageKinds)('review on %s', (kind) => {
  const service = useService(kind, { API_KEYS, REVIEW: 'required' });

  it('publishes just what the editor read', async () => {
    const [author, editor, other] = people(service);
    const staged = jest.spyOn(service.app.get(DomainEvents), 'stage');
    const draft = await author.draft();
    expect((await author.step(draft, 'publish')).body.draft.state).toBe('IN_REVIEW');
    expect((await author.step(draft, 'publish', {}, (await author.read(draft)).etag)).status).toBe(
      409,
    );
    expect((await other.get('/drafts')).body).toEqual({ drafts: [] });
    expect((await editor.get('/drafts?state=IN_REVIEW')).body.drafts).toMatchObject([
      { draftId: draft.draftId, owner: 'ada' },
    ]);
    await editor.step(draft, 'return', { note: 'It needs an ending.' });
    expect(await author.read(draft)).toMatchObject({ state: 'READY', note: 'It needs an ending.' });

    await author.step(draft, 'publish');
    const read = (await editor.get(`/drafts/${draft.draftId}`)).headers.etag;
    await author.patch(draft, { text: 'Swapped while the editor was reading.' });
    await author.step(await author.read(draft), 'publish');
    const approve = async (etag) => (await editor.step(draft, 'publish', {}, etag)).status;
    expect([await approve(undefined), await approve('*'), await approve(read)]).toEqual([
      428, 428, 412,
    ]);
    const { etag } = await editor.read(draft);
    expect((await Promise.all([approve(etag), approve(etag)])).sort()).toEqual([202, 409]);

    const { bookId, version } = await author.outcome(draft);
    expect([version, (await author.get(`/books/${bookId}/versions`)).status]).toEqual([1, 200]);
    expect(staged.mock.calls.slice(0, 2).flat()).toEqual(
      ['draft.in_review', 'draft.returned'].map((type) => ({
        type,
        data: { draftId: draft.draftId, owner: 'ada' },
      })),
    );
  });

  it("keeps the author's time, which the author cannot then move, and a block voids", async () => {
    const [author, editor] = people(service);
    const first = await author.draft();
    await editor.step(first, 'publish', {}, first.etag);
    const { bookId } = await author.outcome(first);
    const [draft, at] = [await author.draft({ bookId }), inAnHour()];
    const { etag } = (await author.step(draft, 'publish', { at })).body.draft;
    expect((await editor.step(draft, 'publish', {}, etag)).body.draft).toMatchObject({
      state: 'SCHEDULED',
      publishAt: at,
    });
    expect((await author.step(draft, 'publish', { at: null })).status).toBe(409);

    await editor.send('DELETE', `/books/${bookId}?block=true`);
    expect((await author.read(draft)).state).toBe('READY');
    const refused = [
      await author.step(draft, 'publish'),
      await author.patch(draft, { title: 'Back' }),
      await author.send('POST', '/drafts', { bookId }),
    ];
    expect(refused.map(({ status }) => status)).toEqual([403, 403, 403]);
  });
});

describe('on a SQLite store', () => {
  let store, service;
  beforeEach(async () => void (store = await preparedStore('sqlite')));
  afterEach(async () => {
    jest.restoreAllMocks();
    await service.stop();
    store.remove();
  });

  it('a schedule from before review was required goes to review', async () => {
    service = await startApp({ ...store.env, API_KEYS });
    const draft = await people(service)[0].draft();
    await people(service)[0].step(draft, 'publish', { at: inAnHour() });
    await service.stop();
    service = await startApp({ ...store.env, API_KEYS, REVIEW: 'required' });
    jest
      .spyOn(service.app.get(Clock), 'now')
      .mockImplementation(() => new Date(Date.now() + HOUR_MS));
    await eventually(async () =>
      expect((await people(service)[0].read(draft)).state).toBe('IN_REVIEW'),
    );
  });

  it('erasure leaves nothing of drafts that were changed, deleted or still converting', async () => {
    service = await startApp({ ...store.env, API_KEYS });
    const [author, editor] = people(service);
    const { bookId } = await author.publish();
    const secret = (name) => ({
      bookId,
      text: `Withheld ${name}.`,
      pages: { dedication: 'Withheld' },
    });
    const [changed, deleted] = [
      await author.draft(secret('first')),
      await author.draft(secret('deleted')),
    ];
    await author.patch(changed, { text: 'Withheld second.' });
    await author.read(changed);
    await author.send('DELETE', `/drafts/${deleted.draftId}`);
    const held = holdNextConversion(service);
    const { body: converting } = await author.send('POST', '/drafts', {
      ...STORY,
      ...secret('late'),
    });
    await held.reached;
    const files = () =>
      readdirSync(store.env.DATA_DIR, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => join(entry.parentPath, entry.name));
    const traces = () =>
      files().filter((path) => path.includes('blobs') || readFileSync(path).includes('Withheld'));
    expect(traces().length).toBeGreaterThan(10);

    await editor.remove(bookId);
    await editor.send('POST', `/books/${bookId}/erase`);
    await eventually(async () =>
      expect((await author.get(`/drafts/${converting.draftId}`)).status).toBe(404),
    );
    await eventually(() => expect(traces()).toEqual([]));
    const erasures = jest.spyOn(service.app.get(Log), 'info');
    held.release();
    await eventually(() => expect(erasures).toHaveBeenCalledWith({ bookId }, 'Erased'));
    expect(traces()).toEqual([]);
  });
});
