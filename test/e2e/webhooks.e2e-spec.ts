import { Clock, Log } from '@app/platform';
import { preparedStore, startApp } from '@test/app';
import { clientOf, WORDLESS } from '@test/client';
import { eventually } from '@test/eventually';
import { storageKinds } from '@test/stores';
import { WebhookReceiver } from '../../tools/faults/press-receiver';

function useReceiver(kind, paths) {
  const receiver = new WebhookReceiver();
  const world = { receiver };
  beforeAll(async () => {
    const url = await receiver.listen();
    world.store = await preparedStore(kind);
    world.service = await startApp({
      ...world.store.env,
      API_KEYS: 'ada:ada-key',
      WEBHOOK_URLS: paths.map((path) => url + path).join(),
      WEBHOOK_SECRET: receiver.secret,
    });
    world.ada = clientOf(world.service.url, { authorization: 'Bearer ada-key' });
  });
  afterEach(() => {
    jest.restoreAllMocks();
    expect(receiver.badSignatures).toBe(0);
  });
  afterAll(async () => {
    receiver.close();
    await world.service.stop();
    world.store.remove();
  });
  return world;
}

describe.each(storageKinds)('webhooks on %s', (kind) => {
  const world = useReceiver(kind, ['/hook']);

  it('tell of a publication, a failure and a removal, signed', async () => {
    const { ada, receiver } = world;
    const [good, bad] = [await ada.submit(), await ada.submit(WORDLESS)];
    const { bookId } = await ada.end(good);
    await ada.remove(bookId);
    await eventually(() => expect(receiver.accepted).toHaveLength(3));
    expect(Object.fromEntries(receiver.accepted.map(({ type, data }) => [type, data]))).toEqual({
      'book.published': { bookId, version: 1, owner: 'ada', ...good.body },
      'book.failed': { owner: 'ada', message: expect.stringContaining('empty'), ...bad.body },
      'book.removed': { bookId, owner: 'ada' },
    });
  });
});

describe('a receiver in trouble', () => {
  const world = useReceiver('memory', ['/troubled', '/sound']);
  const about = (list, bookId, path) =>
    list.filter((each) => each.data.bookId === bookId && each.path === path);

  it('is sent the same message again, and its redirect is not followed', async () => {
    const { ada, receiver } = world;
    receiver.answer = ({ path, attempt }) => (path === '/troubled' && attempt === 1 ? 307 : 204);
    const { bookId } = await ada.publish();
    await eventually(() => expect(about(receiver.accepted, bookId, '/troubled')).toHaveLength(1));
    const [first, second] = about(receiver.seen, bookId, '/troubled');
    expect(second).toEqual({ ...first, attempt: 2 });
    expect(about(receiver.seen, bookId, '/sound')).toHaveLength(1);
    expect(about(receiver.seen, bookId, '/redirected')).toEqual([]);
  });

  it('is given up after three days', async () => {
    const { ada, receiver, service } = world;
    const logged = jest.spyOn(service.app.get(Log), 'error');
    receiver.answer = ({ path }) => (path === '/troubled' ? 500 : 204);
    const { bookId } = await ada.publish();
    await eventually(() => expect(about(receiver.seen, bookId, '/troubled')).not.toEqual([]));
    expect(logged).not.toHaveBeenCalled();
    jest
      .spyOn(service.app.get(Clock), 'now')
      .mockImplementation(() => new Date(Date.now() + 72 * 3_600_000));
    // A signature from three days ahead would be refused, so the receiver is kept out of it.
    jest.spyOn(globalThis, 'fetch').mockResolvedValue(new Response(null, { status: 500 }));
    await eventually(() =>
      expect(logged).toHaveBeenCalledWith(expect.anything(), expect.stringContaining('given up')),
    );
  });

  it('delays neither publication nor another receiver by hanging', async () => {
    const { ada, receiver } = world;
    receiver.answer = ({ path }) => (path === '/troubled' ? undefined : 204);
    const { bookId } = await ada.publish();
    await eventually(() => expect(about(receiver.accepted, bookId, '/sound')).toHaveLength(1));
    expect(about(receiver.accepted, bookId, '/troubled')).toEqual([]);
  });
});
