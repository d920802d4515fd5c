import { setTimeout as sleep } from 'node:timers/promises';
import type { PressClient } from './press-client';
import type { Delivery, WebhookReceiver } from './press-receiver';
import type { PressReport } from './press-run';

const MAX_LATE_MS = 5000;
const WEBHOOK_WAIT_MS = 30_000;

export interface Release {
  draftId: string;
  title: string;
  dueAt: number;
}

/** Holds the catalog and the receiver against what was approved. */
export async function auditPress(
  client: PressClient,
  receiver: WebhookReceiver,
  releases: Release[],
): Promise<PressReport> {
  const violations: string[] = [];
  const expected: string[] = [];
  let latestMs = 0;
  for (const { draftId, title, dueAt } of releases) {
    const end = await client.outcome(draftId);
    expected.push(`draft.in_review ${draftId}`);
    if (end?.status !== 'SUCCESSFUL') {
      violations.push(`${title} was not published: ${end?.statusMessage ?? 'never submitted'}`);
      continue;
    }
    expected.push(`book.published ${end.publishingRecordId}`);
    const lateMs = Date.parse(end.timestamp ?? '') - dueAt;
    latestMs = Math.max(latestMs, lateMs);
    if (!(lateMs >= 0)) violations.push(`${title} was published ${-lateMs} ms early`);
    if (lateMs > MAX_LATE_MS) violations.push(`${title} was published ${lateMs} ms late`);
  }

  const missing = (): string[] => {
    const arrived = new Set(receiver.accepted.map(nameOf));
    return expected.filter((event) => !arrived.has(event));
  };
  const deadline = Date.now() + WEBHOOK_WAIT_MS;
  while (missing().length > 0 && Date.now() < deadline) await sleep(100);
  for (const event of missing()) violations.push(`The webhook ${event} was lost`);
  const ids = new Set(receiver.seen.map(({ id }) => id));
  if (ids.size > expected.length)
    violations.push('An event came that had no cause, or with two ids');
  if (receiver.badSignatures > 0)
    violations.push(`${receiver.badSignatures} signatures were wrong`);

  const books = await client.books();
  for (const { title } of releases) {
    const versions = books.filter((book) => book.title === title).map(({ version }) => version);
    if (versions.join() !== '1')
      violations.push(`${title} is listed as versions [${versions.join()}]`);
  }
  const deliveries = receiver.seen.length;
  return { drafts: releases.length, events: expected.length, deliveries, latestMs, violations };
}

function nameOf({ type, data }: Delivery): string {
  return `${type} ${data.draftId ?? data.publishingRecordId}`;
}
