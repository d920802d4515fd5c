import type { Requester } from './converter';

/** Runs a limited number of tasks at once. When they must wait, accounts take turns. */
export class FairLimiter {
  /** In the order of their turns. Each account's tasks are in the order that they came. */
  private readonly waiting = new Map<string | undefined, Set<() => void>>();
  private running = 0;

  constructor(private readonly limit: number) {}

  /** A task whose signal fires while it waits is never started. */
  async run<Result>(by: Requester, task: () => Promise<Result>): Promise<Result> {
    by.signal?.throwIfAborted();
    if (this.running < this.limit) this.running++;
    else await this.turn(by);
    try {
      return await task();
    } finally {
      this.passOn(by.account);
    }
  }

  private turn({ account, signal }: Requester): Promise<void> {
    return new Promise((resolve, reject) => {
      const tasks = this.waiting.get(account) ?? new Set();
      const start = (): void => {
        signal?.removeEventListener('abort', leave);
        resolve();
      };
      const leave = (): void => {
        tasks.delete(start);
        if (tasks.size === 0) this.waiting.delete(account);
        reject(signal?.reason as Error);
      };
      signal?.addEventListener('abort', leave, { once: true });
      this.waiting.set(account, tasks.add(start));
    });
  }

  private passOn(justServed: string | undefined): void {
    this.sendToBack(justServed);
    const [next] = this.waiting;
    if (!next) return void this.running--;
    const [account, tasks] = next;
    const [start] = tasks;
    tasks.delete(start);
    this.sendToBack(account);
    start();
  }

  private sendToBack(account: string | undefined): void {
    const tasks = this.waiting.get(account);
    this.waiting.delete(account);
    if (tasks?.size) this.waiting.set(account, tasks);
  }
}
