import { setTimeout as sleep } from 'node:timers/promises';
import { type DynamoDBDocumentClient, GetCommand, PutCommand } from '@aws-sdk/lib-dynamodb';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { backoffMs } from '../backoff';
import { Log } from '../logging/log';
import type { Settings } from '../settings/settings';
import { Storage } from '../storage/storage';

export interface StoreUpgrade {
  /** What it indexes, such as "books". */
  rows: string;
  /** An item of its own, written when a worker has run it to the end. */
  marker: { TableName: string; Key: Record<string, string> };
  /** Safe to repeat, and beside a running service. Gives the number of rows that it indexed. */
  run(): Promise<number>;
}

/**
 * Indexes the rows that an earlier release wrote to DynamoDB. SQLite needs none of this, because
 * its migrations run at start.
 */
@Injectable()
export class StoreUpgrades implements OnModuleDestroy {
  private readonly upgrades: { upgrade: StoreUpgrade; documents: DynamoDBDocumentClient }[] = [];
  private readonly stopping = new AbortController();

  constructor(
    private readonly storage: Storage,
    private readonly log: Log,
  ) {}

  register(make: (documents: DynamoDBDocumentClient, settings: Settings) => StoreUpgrade): void {
    this.storage.adapt<unknown>({
      memory: () => undefined,
      sqlite: () => undefined,
      dynamodb: ({ documents }, settings) =>
        this.upgrades.push({ upgrade: make(documents, settings), documents }),
    });
  }

  /**
   * Runs them all, whether they have run before or not, and says what they did. It marks none as
   * done, because the earlier release may go on writing until it is replaced.
   */
  async run(): Promise<string[]> {
    const done: string[] = [];
    for (const { upgrade } of this.upgrades) {
      const count = await upgrade.run();
      if (count > 0) done.push(`Indexed earlier ${upgrade.rows}: ${count}`);
    }
    return done;
  }

  /** For tables that were just created, which can hold nothing of an earlier release. */
  async skip(): Promise<void> {
    for (const { upgrade, documents } of this.upgrades) await mark(documents, upgrade);
  }

  /** For a store that the AWS stack upgraded, where no one runs `kps setup`. Never rejects. */
  async runOnce(): Promise<void> {
    const { signal } = this.stopping;
    for (let attempt = 0; !signal.aborted; attempt++) {
      try {
        return await this.runUnmarked();
      } catch (err) {
        if (!signal.aborted) this.log.warn({ err }, 'Cannot index earlier rows yet; still trying');
        await sleep(backoffMs(attempt, 5000, 600_000), undefined, { signal }).catch(() => {});
      }
    }
  }

  onModuleDestroy(): void {
    this.stopping.abort();
  }

  private async runUnmarked(): Promise<void> {
    for (const { upgrade, documents } of this.upgrades) {
      const { TableName, Key } = upgrade.marker;
      if ((await documents.send(new GetCommand({ TableName, Key }))).Item) continue;
      await upgrade.run();
      await mark(documents, upgrade);
    }
  }
}

async function mark(documents: DynamoDBDocumentClient, { marker }: StoreUpgrade): Promise<void> {
  await documents.send(new PutCommand({ TableName: marker.TableName, Item: marker.Key }));
}
