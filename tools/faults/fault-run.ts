import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../support/random';
import { type Accepted, audit } from './audit';
import { Cluster, LEASE_SECONDS, MEMBERS } from './cluster';
import { PatientClient, type Submission } from './patient-client';

const BUSY_BOOKS = 3;
const SENTENCE = 'The tide went out, and the boats lay down to wait for it.\n\n';
/** Long enough that a worker is still converting it when the freeze comes. */
const LONG_TEXT = SENTENCE.repeat(150_000);

export interface FaultPlan {
  /** Settings that name an empty store which several processes can share. */
  storeEnv: Record<string, string>;
  submissions: number;
  kills: number;
  seed: number;
  withoutGuard?: boolean;
}

export interface FaultReport {
  accepted: number;
  updates: number;
  retries: number;
  /** Whether the second worker finished the request while the first lay frozen. */
  overtaken: boolean;
  violations: string[];
}

export async function runFaults(plan: FaultPlan): Promise<FaultReport> {
  const cluster = await Cluster.start(plan.storeEnv, plan.withoutGuard ?? false);
  try {
    return await new FaultRun(plan, cluster).run();
  } finally {
    await Promise.all(MEMBERS.map((member) => cluster.stop(member, 'SIGKILL')));
  }
}

class FaultRun {
  private readonly client: PatientClient;
  private readonly random: Random;
  private readonly accepted: Accepted[] = [];
  private planned = 0;

  constructor(
    private readonly plan: FaultPlan,
    private readonly cluster: Cluster,
  ) {
    this.client = new PatientClient(cluster.url);
    this.random = new Random(String(plan.seed));
  }

  async run(): Promise<FaultReport> {
    const busyBooks: string[] = [];
    while (busyBooks.length < BUSY_BOOKS) {
      const history = await this.client.history(await this.submit(this.next()), 30);
      busyBooks.push(history.at(-1)?.bookId ?? '');
    }
    for (let round = 1; round <= this.plan.kills; round++) {
      const upTo = Math.round((this.plan.submissions * round) / this.plan.kills);
      await Promise.all([this.burst(upTo, busyBooks), this.killOne(round)]);
    }
    for (const { id } of this.accepted) await this.client.history(id, 30);
    const overtaken = await this.freezePastLease();
    // A graceful stop lets the thawed worker finish whatever it still believes is its own.
    await Promise.all(MEMBERS.slice(1).map((worker) => this.cluster.stop(worker, 'SIGTERM')));
    return {
      accepted: this.accepted.length,
      updates: this.accepted.filter(({ bookId }) => bookId).length,
      retries: this.client.retries,
      overtaken,
      violations: await audit(this.client, this.accepted),
    };
  }

  /** New books go side by side. A book's updates go one after another, so that they have an order. */
  private async burst(upTo: number, busyBooks: string[]): Promise<void> {
    const lanes = new Map<string, Submission[]>();
    while (this.planned < upTo) {
      const isUpdate = this.planned % 3 === 0;
      const submission = this.next(isUpdate ? busyBooks[this.random.below(BUSY_BOOKS)] : undefined);
      const lane = submission.bookId ?? submission.title;
      lanes.set(lane, [...(lanes.get(lane) ?? []), submission]);
    }
    await Promise.all(
      [...lanes.values()].map(async (lane) => {
        for (const submission of lane) await this.submit(submission);
      }),
    );
  }

  /** The API dies while it is accepting; a worker dies once it has started on this burst. */
  private async killOne(round: number): Promise<void> {
    const member = MEMBERS[round % MEMBERS.length];
    const delayMs = this.random.below(40);
    const first = this.accepted.length;
    while (this.accepted.length === first) await sleep(2);
    if (member !== 'api') await this.untilStarted(this.accepted[first].id);
    await sleep(delayMs);
    await this.cluster.stop(member, 'SIGKILL');
    await this.cluster.launch(member);
  }

  private async freezePastLease(): Promise<boolean> {
    await this.cluster.stop('second worker', 'SIGTERM');
    const id = await this.submit({ ...this.next(), text: LONG_TEXT });
    await this.untilStarted(id);
    this.cluster.signal('first worker', 'SIGSTOP');
    const wasUnfinished = (await this.client.history(id, 0)).length === 2;
    await Promise.all([this.cluster.launch('second worker'), sleep(LEASE_SECONDS * 1500)]);
    const isFinished = (await this.client.history(id, 30)).length === 3;
    this.cluster.signal('first worker', 'SIGCONT');
    await this.client.history(id, 30);
    return wasUnfinished && isFinished;
  }

  private async untilStarted(id: string): Promise<void> {
    for (let tries = 0; tries < 6000 && (await this.client.history(id, 0)).length < 2; tries++) {
      await sleep(10);
    }
  }

  private next(bookId?: string): Submission {
    return {
      title: `Submission ${++this.planned}`,
      text: SENTENCE.repeat(1 + this.random.below(4000)),
      bookId,
    };
  }

  private async submit(submission: Submission): Promise<string> {
    const id = await this.client.submit(submission);
    this.accepted.push({ ...submission, id });
    return id;
  }
}
