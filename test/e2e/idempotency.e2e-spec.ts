import { BookPublishRequestManager } from '@app/publishing';
import { useService } from '@test/app';
import { form, STORY } from '@test/client';
import { storageKinds } from '@test/stores';

const key = (value) => ({ 'idempotency-key': value });

describe.each(storageKinds)('Idempotency-Key on %s', (kind) => {
  const api = useService(kind);
  let bookId;
  beforeEach(async () => ({ bookId } = await api.publish()));

  /** A later update runs after anything that the repeats queued. */
  const versionsAdded = async () => (await api.publish({ bookId })).version - 2;

  it('publishes once for repeats that come at once, and for one that comes after the end', async () => {
    const answers = await Promise.all(
      [1, 2, 3, 4].map(() => api.submit({ bookId }, key('at once'))),
    );
    await api.end(answers[0]);
    answers.push(await api.submit({ bookId }, key('at once')));
    expect(answers.map(({ status, body }) => [status, body])).toEqual(
      Array(5).fill([202, answers[0].body]),
    );
    expect(await versionsAdded()).toBe(1);
  });

  it('knows a form again in another order, and refuses other content', async () => {
    const { text, ...names } = { ...STORY, bookId };
    const first = await api.submit(form({ ...names, manuscript: [text, 'a.txt'] }), key('form'));
    const again = await api.submit(form({ manuscript: [text, 'a.txt'], ...names }), key('form'));
    const other = await api.submit(
      form({ ...names, manuscript: [`${text}!`, 'a.txt'] }),
      key('form'),
    );
    expect(again.body).toEqual(first.body);
    expect(other.body).toMatchObject({ status: 409, error: 'IdempotencyConflictException' });
    expect(await versionsAdded()).toBe(1);
  });

  it('finishes a first try that died before it reached the queue', async () => {
    const down = Object.assign(new Error('down'), { code: 'ECONNRESET' });
    jest.spyOn(api.app.get(BookPublishRequestManager), 'add').mockRejectedValueOnce(down);
    expect((await api.submit({ bookId }, key('halfway'))).status).toBe(503);
    expect(await api.end(await api.submit({ bookId }, key('halfway')))).toMatchObject({
      version: 2,
    });
    expect(await versionsAdded()).toBe(1);
  });

  it('does not spend a key on a request that was refused', async () => {
    expect((await api.submit({ bookId: 'book.none' }, key('refused'))).status).toBe(404);
    expect((await api.submit({ bookId }, key('refused'))).status).toBe(202);
  });
});
