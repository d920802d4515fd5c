import { once } from 'node:events';
import { eventually } from '@test/eventually';
import { systemClock } from '../clock';
import { LocalTransactions } from '../storage/local-transactions';
import { JobRunner } from './job-runner';
import { Jobs } from './jobs';
import { MemoryJobStore } from './memory-job-store';

describe('JobRunner', () => {
  let runner;
  const start = (...handlers) => {
    const store = new MemoryJobStore();
    const jobs = new Jobs(store, systemClock);
    handlers.forEach((handler) => jobs.handle({ pollMs: 10, retryMs: () => 1, ...handler }));
    const settings = { leaseSeconds: 30, shutdownSeconds: 0 };
    runner = new JobRunner(jobs, store, systemClock, settings, { warn: () => {} });
    runner.onApplicationBootstrap();
    const add = (kind, names, dueAt?) =>
      new LocalTransactions().commit(names.map((name) => jobs.stage(kind, { name }, dueAt)));
    return { jobs, store, add };
  };
  afterEach(() => runner.onModuleDestroy());

  it('runs a job when woken, without waiting for a poll', async () => {
    const run = jest.fn();
    const { jobs, add } = start({ kind: 'a', pollMs: 600_000, run });
    await new Promise(setImmediate);
    await add('a', ['one']);
    jobs.wake('a');
    await eventually(() => expect(run).toHaveBeenCalledTimes(1));
  });

  it('runs no job before it is due', async () => {
    let ranAt;
    const { add } = start({ kind: 'a', run: async () => void (ranAt = Date.now()) });
    const dueAt = new Date(Date.now() + 100);
    await add('a', ['one'], dueAt);
    await eventually(() => expect(ranAt).toBeGreaterThanOrEqual(+dueAt));
  });

  it('retries a batch that throws, and then only the jobs that are given back', async () => {
    const runs = [];
    const run = async (batch) => {
      runs.push(batch.map(({ payload }) => payload.name).join());
      if (runs.length === 1) throw new Error('Not yet');
      return runs.length === 2 ? [batch[1]] : undefined;
    };
    await start({ kind: 'a', batchSize: 10, retryMs: () => 0, run }).add('a', ['x', 'y', 'z']);
    await eventually(() => expect(runs).toEqual(['x,y,z', 'x,y,z', 'y']));
  });

  it('lets a kind that hangs delay no other, and hands its job back at shutdown', async () => {
    const hang = jest.fn(async (_batch, signal) => {
      await once(signal, 'abort');
      throw new Error('Stopped');
    });
    const quick = jest.fn();
    const { add, store } = start(
      { kind: 'slow', concurrency: 1, run: hang },
      { kind: 'quick', run: quick },
    );
    await add('slow', ['one', 'two']);
    await eventually(() => expect(hang).toHaveBeenCalled());
    await add('quick', ['three']);
    await eventually(() => expect(quick).toHaveBeenCalled());
    await runner.onModuleDestroy();
    expect(hang).toHaveBeenCalledTimes(1);
    expect(await store.take('slow', 5, Date.now(), Infinity)).toHaveLength(2);
  });
});
