import { setTimeout as sleep } from 'node:timers/promises';
import { describeError } from '@app/platform';
import { Random } from '../support/random';
import { type ServiceProcess, startService } from '../support/service-process';
import { auditPress, type Release } from './press-audit';
import { PressClient } from './press-client';
import { WebhookReceiver } from './press-receiver';

const LEASE_SECONDS = '2';
const LOG_LINES_SHOWN = 8;
const DRAFTS_PER_ROUND = 5;
/** Time to approve a round's drafts before the first is due. */
const LEAD_MS = 1500;
/** A round's drafts fall due within this, and so does its kill. */
const SPREAD_MS = 1200;

export interface PressPlan {
  /** Settings that name an empty store which several processes can share. */
  storeEnv: Record<string, string>;
  kills: number;
  seed: number;
}

export interface PressReport {
  drafts: number;
  events: number;
  deliveries: number;
  /** The longest that a book appeared after its time. */
  latestMs: number;
  violations: string[];
}

/**
 * Two instances take drafts through review to a set time. Around that time one of them is killed,
 * and the receiver refuses a third of the webhooks that it has not seen before.
 */
export async function runPressFaults({ storeEnv, kills, seed }: PressPlan): Promise<PressReport> {
  const random = new Random(String(seed));
  const receiver = new WebhookReceiver();
  receiver.answer = ({ attempt }) => (attempt === 1 && random.below(3) === 0 ? 503 : 204);
  const env = {
    ...storeEnv,
    LEASE_SECONDS,
    REVIEW: 'required',
    API_KEYS: 'author:author-key,editor:editor-key:admin',
    WRITES_PER_MINUTE: '0',
    WEBHOOK_URLS: await receiver.listen(),
    WEBHOOK_SECRET: receiver.secret,
  };
  const instances: ServiceProcess[] = [];
  try {
    for (const place of [0, 1]) instances[place] = await startService(env);
    const releases: Release[] = [];
    for (let round = 0; round < kills; round++) {
      const [victim, survivor] = [round % 2, (round + 1) % 2];
      const scheduled = await schedule(instances[survivor].url, round, random);
      releases.push(...scheduled.releases);
      await sleep(Math.max(scheduled.from + random.below(SPREAD_MS + 500) - Date.now(), 0));
      await instances[victim].stop('SIGKILL');
      // The survivor is alone until the round is over, so that a late book is its own doing.
      const editor = new PressClient(instances[survivor].url, 'editor-key');
      for (const { draftId } of scheduled.releases) await editor.outcome(draftId);
      instances[victim] = await startService(env);
    }
    return await auditPress(new PressClient(instances[0].url, 'editor-key'), receiver, releases);
  } catch (error) {
    const lines = instances.flatMap((each) => each.output().split('\n').slice(-LOG_LINES_SHOWN));
    throw new Error([describeError(error), ...lines].join('\n'), { cause: error });
  } finally {
    await Promise.all(instances.map((instance) => instance.stop('SIGKILL')));
    receiver.close();
  }
}

async function schedule(
  url: string,
  round: number,
  random: Random,
): Promise<{ from: number; releases: Release[] }> {
  const [author, editor] = [new PressClient(url, 'author-key'), new PressClient(url, 'editor-key')];
  const titles = Array.from(
    { length: DRAFTS_PER_ROUND },
    (_, index) => `Release ${round}.${index}`,
  );
  const drafts = await Promise.all(titles.map((title) => author.sendForReview(title)));
  const from = Date.now() + LEAD_MS;
  const releases = drafts.map(({ draftId }, index) => ({
    draftId,
    title: titles[index],
    dueAt: from + random.below(SPREAD_MS),
  }));
  await Promise.all(drafts.map((draft, index) => editor.approve(draft, releases[index].dueAt)));
  return { from, releases };
}
