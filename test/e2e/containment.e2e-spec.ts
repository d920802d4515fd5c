import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Converter } from '@app/publishing';
import { useService } from '@test/app';
import { clientOf, form, STORY } from '@test/client';
import { eventually } from '@test/eventually';
import { storageKinds } from '@test/stores';
import { childrenOf, isGone } from '../../tools/support/child-processes';
import { startService } from '../../tools/support/service-process';
import { paragraph, run, wordFile } from '../../tools/support/word-file';
import { PreviewBook } from '../../libs/publishing/src/application/preview-book';
import { ConversionProcess } from '../../libs/publishing/src/adapters/processes/conversion-process';

const HEAVY = { title: 'Heavy', format: 'markdown', text: '- *a* [b](#c)\n\n'.repeat(1_500_000) };
const LONG = { title: 'Long', text: 'Word after word. '.repeat(20_000) };
const { perform } = ConversionProcess.prototype;

/** Lets a test act as each task reaches its process. */
function beforeTasks(act) {
  return jest.spyOn(ConversionProcess.prototype, 'perform').mockImplementation(async function (
    task,
    ...rest
  ) {
    await act(task, this);
    return perform.call(this, task, ...rest);
  });
}

/** Keeps the conversions of this title in their processes until `release`. */
function hold(title) {
  const started = [];
  let release;
  const held = new Promise((resolve) => (release = resolve));
  beforeTasks(
    ({ name, input }) =>
      name === 'convert' && input.metadata.title === title && started.push(input) && held,
  );
  return { started, release };
}

describe('a conversion past its limits', () => {
  const limited = useService('memory', { MAX_CONVERSION_MEMORY_MB: '64' });
  const hurried = useService('memory', { MAX_CONVERSION_SECONDS: '2' });

  it('is FAILED when a Word file takes too much memory, and the service goes on', async () => {
    const file = wordFile(paragraph(run('word')).repeat(1_500_000));
    const accepted = await limited.submit(
      form({ ...STORY, text: '', manuscript: [file, 'big.docx'] }),
    );
    const { bookId } = await limited.publish();
    expect(await limited.end(accepted)).toMatchObject({
      code: 'OVER_LIMIT',
      statusMessage: expect.stringMatching(
        /ran out of memory \(the limit is 64 MB\)\. Split the book/,
      ),
    });
    expect((await limited.book(bookId)).text).toBe(STORY.text);
  });

  it('is FAILED when it takes too long, and the service goes on', async () => {
    expect((await hurried.end(await hurried.submit(HEAVY))).statusMessage).toContain(
      'ran out of time',
    );
    await eventually(() => hurried.publish());
  });
});

describe('a conversion process', () => {
  const api = useService('sqlite');
  /** Kills the process once it has begun on the task. */
  const crashIn = (isDoomed) =>
    beforeTasks(
      (task, { child }) =>
        void (isDoomed(task) && child.once('message', () => child.kill('SIGKILL'))),
    );

  it('that dies fails its own book and no other', async () => {
    crashIn(({ input }) => input.metadata.title === LONG.title);
    const ends = await Promise.all(
      [LONG, {}, {}].map(async (fields) => api.end(await api.submit(fields))),
    );
    expect(ends).toMatchObject([
      {
        code: 'CONVERSION_CRASHED',
        statusMessage: expect.stringContaining('Submit the book again'),
      },
      { status: 'SUCCESSFUL' },
      { status: 'SUCCESSFUL' },
    ]);
  });

  it('that dies in typesetting spares the ebook', async () => {
    crashIn(({ name }) => name === 'paperback');
    const { bookId, report } = await api.publish({ print: { trim: '6x9' } });
    expect(report.warnings).toContainEqual({
      code: 'PRINT_FAILED',
      message: expect.stringContaining('stopped'),
    });
    expect(await api.book(bookId)).toMatchObject({ print: { trim: '6x9' }, hasPaperback: false });
  });

  it('that died while idle fails nothing', async () => {
    let isFirst = true;
    beforeTasks((_task, { child }) => void (isFirst && child.kill('SIGKILL') && (isFirst = false)));
    await api.publish();
  });

  it('is given a large file by its path, and is replaced once it has grown', async () => {
    let seen;
    beforeTasks(({ input }, process) => {
      seen = { bytes: input.manuscript.bytes, pid: process.child.pid };
      Object.defineProperty(process, 'grownMb', { get: () => 300, set: () => {} });
    });
    await api.publish({ text: LONG.text.repeat(4) });
    expect(seen.bytes).toEqual({ path: expect.stringContaining('manuscripts') });
    await eventually(() => expect(isGone(seen.pid)).toBe(true));
  });

  it('does not outlive a service that is killed while it works', async () => {
    const service = await startService({ STORAGE: 'memory', LOG_LEVEL: 'debug' });
    await eventually(() => expect(service.output()).toContain('Warmed up'));
    const client = clientOf(service.url);
    await client.history(await client.submit(HEAVY), 0.5);
    const children = childrenOf(service.child.pid);
    await service.stop('SIGKILL');
    expect(children).not.toEqual([]);
    await eventually(() => expect(children.filter((pid) => !isGone(pid))).toEqual([]), 3000);
  });
});

describe.each(storageKinds)('a backlog of long books on %s', (kind) => {
  const api = useService(kind, { CONVERSION_THREADS: '2' });

  it('is passed by a short one', async () => {
    const { release } = hold(LONG.title);
    const backlog = [];
    while (backlog.length < 10) backlog.push(await api.submit(LONG));
    await api.publish();
    release();
    for (const accepted of backlog)
      expect(await api.end(accepted)).toMatchObject({ status: 'SUCCESSFUL' });
  });
});

describe('previews', () => {
  const api = useService('sqlite', { CONVERSION_THREADS: '1', MAX_WAITING_PREVIEWS: '2' });
  const onDisk = () => readdirSync(join(api.store.env.DATA_DIR, 'scratch'));

  it('wait on disk, up to a bound, hold up no upload, and are dropped when their client goes', async () => {
    const { started, release } = hold('Preview');
    const converts = jest.spyOn(api.app.get(Converter), 'convert');
    const text = LONG.text.repeat(4);
    const preview = (body, signal?) =>
      fetch(`${api.url}/previews`, {
        method: 'POST',
        body,
        signal,
        headers: typeof body === 'string' ? { 'content-type': 'application/json' } : {},
      });
    const running = preview(JSON.stringify({ ...STORY, title: 'Preview' }));
    await eventually(() => expect(started).toHaveLength(1));
    const gone = new AbortController();
    const waiting = [
      JSON.stringify({ ...STORY, title: 'Preview', text }),
      form({ ...STORY, title: 'Preview', text: '', manuscript: [text, 'a.txt'] }),
    ].map((body) => preview(body, gone.signal).catch(() => {}));
    await eventually(() => expect(converts).toHaveBeenCalledTimes(3));
    expect(onDisk()).toHaveLength(2);

    const refused = await api.send('POST', '/previews', STORY);
    expect([refused.status, refused.headers['retry-after']]).toEqual([503, '5']);
    await expect(
      api.app.get(PreviewBook).admit({ account: 'other' }, async () => 'in'),
    ).resolves.toBe('in');
    const titled = '---\ntitle: Named Within\nauthor: A. Writer\n---\n\nSome words.';
    const upload = await api.submit(form({ genre: 'OTHER', manuscript: [titled, 'a.md'] }));
    expect(upload.status).toBe(202);

    gone.abort();
    await Promise.all(waiting);
    await eventually(() => expect(onDisk()).toEqual([]));
    release();
    expect([(await running).status, (await api.end(upload)).status]).toEqual([200, 'SUCCESSFUL']);
    expect(started).toHaveLength(1);
  });
});
