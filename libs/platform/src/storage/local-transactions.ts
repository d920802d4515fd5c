import { type LocalWrite, type StagedWrite, Transactions } from './transactions';

export class LocalTransactions extends Transactions {
  /** Synchronous work is atomic in memory as it is; SQLite passes its own wrapper. */
  constructor(private readonly atomically = (work: () => boolean): boolean => work()) {
    super();
  }

  async commit(staged: readonly StagedWrite[]): Promise<boolean> {
    const writes = staged as readonly LocalWrite[];
    return this.atomically(() => {
      if (writes.some((write) => write.holds?.() === false)) return false;
      for (const write of writes) write.apply();
      return true;
    });
  }
}
