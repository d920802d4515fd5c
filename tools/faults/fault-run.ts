import { setTimeout as sleep } from 'node:timers/promises';
import { isGone } from '../support/child-processes';
import { Random } from '../support/random';
import { type Accepted, audit } from './audit';
import { Cluster, LEASE_SECONDS, MEMBERS } from './cluster';
import { FileDamage } from './file-damage';
import { RetryingClient, type Submission } from './retrying-client';

const BUSY_BOOKS = 3;
const VICTIMS = [...MEMBERS, 'conversion'] as const;
const ROUNDS_PER_DAMAGE = 4;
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
  /** What was done to the service, in a sentence. */
  summary: string;
  violations: string[];
}

export async function runFaults(plan: FaultPlan): Promise<FaultReport> {
  const cluster = await Cluster.start(plan.storeEnv, plan.withoutGuard ?? false);
  const damage = new FileDamage(plan.storeEnv, cluster.url, plan.seed);
  try {
    return await new FaultRun(plan, cluster, damage).run();
  } finally {
    damage.close();
    await Promise.all(MEMBERS.map((member) => cluster.stop(member, 'SIGKILL')));
  }
}

class FaultRun {
  private readonly client: RetryingClient;
  private readonly random: Random;
  private readonly accepted: Accepted[] = [];
  /** The conversion processes of services that were killed. */
  private readonly orphans: number[] = [];
  private planned = 0;
  private conversionKills = 0;

  constructor(
    private readonly plan: FaultPlan,
    private readonly cluster: Cluster,
    private readonly damage: FileDamage,
  ) {
    this.client = new RetryingClient(cluster.url);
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
      if (round % ROUNDS_PER_DAMAGE === 1) await this.damageOne();
    }
    for (const { id } of this.accepted) await this.client.history(id, 30);
    const overtaken = await this.freezePastLease();
    // A graceful stop lets the thawed worker finish whatever it still believes is its own.
    await Promise.all(MEMBERS.slice(1).map((worker) => this.cluster.stop(worker, 'SIGTERM')));
    const ofDamage = await this.damage.auditAndRepair();
    const { crashed, violations } = await audit(this.client, this.accepted, this.conversionKills);
    const survivors = this.orphans.filter((pid) => !isGone(pid));
    const { length: accepted } = this.accepted;
    const updates = this.accepted.filter(({ bookId }) => bookId).length;
    const { retries } = this.client;
    return {
      ...{ accepted, updates, retries, overtaken },
      summary:
        `${accepted} accepted (${updates} updates), ${this.plan.kills} kills ` +
        `(${this.conversionKills} of conversion processes, which failed ${crashed} books), ` +
        `${this.damage.count} files damaged, ${retries} client retries`,
      violations: [
        ...violations,
        ...ofDamage,
        ...survivors.map((pid) => `Conversion process ${pid} outlived its service`),
      ],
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

  /** The API dies while it is accepting; the others die once work on this burst has started. */
  private async killOne(round: number): Promise<void> {
    const victim = VICTIMS[round % VICTIMS.length];
    const delayMs = this.random.below(40);
    const first = this.accepted.length;
    while (this.accepted.length === first) await sleep(2);
    if (victim !== 'api') await this.untilStarted(this.accepted[first].id);
    await sleep(delayMs);
    if (victim === 'conversion') return this.killConversionProcess();
    this.orphans.push(...this.cluster.conversionProcessesOf(victim));
    await this.cluster.stop(victim, 'SIGKILL');
    await this.cluster.launch(victim);
  }

  private async killConversionProcess(): Promise<void> {
    for (;;) {
      const pids = MEMBERS.flatMap((member) => this.cluster.conversionProcessesOf(member));
      const pid = pids.at(this.random.below(pids.length));
      if (pid !== undefined && !isGone(pid) && process.kill(pid, 'SIGKILL')) break;
      await sleep(10);
    }
    this.conversionKills++;
  }

  /** Takes the last new book, which gets no update that the damage could fail. */
  private async damageOne(): Promise<void> {
    const { id, text } = this.accepted.findLast(({ bookId }) => !bookId) ?? this.accepted[0];
    const bookId = (await this.client.history(id, 30)).at(-1)?.bookId;
    if (bookId) await this.damage.inflict(bookId, text);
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
