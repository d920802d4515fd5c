import { preparedStore } from '@test/app';
import { sharedStorageKinds } from '@test/stores';
import { runFaults } from '../../tools/faults/fault-run';

jest.setTimeout(600_000);

// The short form of `npm run faults`.
describe.each(sharedStorageKinds)('processes that die on %s', (kind) => {
  let store;
  beforeEach(async () => (store = await preparedStore(kind)));
  afterEach(() => store.remove());

  it('lose nothing and repeat nothing', async () => {
    const report = await runFaults({ storeEnv: store.env, submissions: 45, kills: 6, seed: 7 });
    expect(report).toMatchObject({ accepted: 46, violations: [] });
  });

  it('are caught making a twin once the guard is removed', async () => {
    const plan = { storeEnv: store.env, submissions: 0, kills: 0, seed: 7, withoutGuard: true };
    const { violations } = await runFaults(plan);
    expect(violations).toEqual([expect.stringContaining('has a twin')]);
  });
});
