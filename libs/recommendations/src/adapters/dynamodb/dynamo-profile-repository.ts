import { setTimeout as sleep } from 'node:timers/promises';
import { backoffMs, type DynamoWrite, errorField } from '@app/platform';
import {
  type DynamoDBDocumentClient,
  QueryCommand,
  TransactGetCommand,
} from '@aws-sdk/lib-dynamodb';
import {
  type FeedPage,
  type ProfileChange,
  ProfileRepository,
} from '../../domain/profile-repository';
import type { BookProfile } from '../../domain/profile/book-profile';
import { decodeProfile, encodeProfile } from '../../domain/profile/profile-codec';
import { DynamoFeed } from './dynamo-feed';
import { profilesTable } from './profiles-table';

const PART = 'profiles';
/** The SDK parses a page in one go, which must not hold the event loop for long. */
const PROFILES_PER_PAGE = 300;
const MAX_READ_ATTEMPTS = 5;

interface ProfileItem {
  id: string;
  profile: Uint8Array;
}

/** A reader first loads every profile, and then follows the feed from where it stood before. */
interface Position {
  entry: number;
  loadedTo?: string;
}

export class DynamoProfileRepository extends ProfileRepository {
  readonly pollMs = 1500;
  private readonly table: string;
  private readonly feed: DynamoFeed;

  constructor(
    private readonly documents: DynamoDBDocumentClient,
    catalogTable: string,
  ) {
    super();
    this.table = profilesTable(catalogTable).name;
    this.feed = new DynamoFeed(documents, this.table);
  }

  stageSave(profile: BookProfile): DynamoWrite {
    const Item = { ...keyOf(profile.bookId), profile: encodeProfile(profile) };
    return { items: [{ Put: { TableName: this.table, Item } }, this.feed.notice(profile.bookId)] };
  }

  stageRemoval(bookId: string): DynamoWrite {
    return this.withDeletion({ items: [this.feed.notice(bookId)] }, bookId);
  }

  stageErasure(bookId: string): DynamoWrite {
    return this.withDeletion({ items: [this.feed.notice(bookId, true)] }, bookId);
  }

  withDeletion({ items }: DynamoWrite, bookId: string): DynamoWrite {
    return { items: [...items, { Delete: { TableName: this.table, Key: keyOf(bookId) } }] };
  }

  async changesAfter(cursor?: string): Promise<FeedPage> {
    if (!cursor) return this.load(await this.feed.lastEntry());
    const position = JSON.parse(cursor) as Position;
    if (position.loadedTo) return this.load(position.entry, position.loadedTo);
    const changed = await this.feed.after(position.entry);
    if (!changed) return { ...(await this.changesAfter()), restarted: true };
    const { bookIds, erasedIds, entry, more } = changed;
    const states = await this.statesOf(bookIds);
    const changes = states.map((each) => ({ ...each, erased: erasedIds.includes(each.bookId) }));
    return { changes, cursor: JSON.stringify({ entry }), more };
  }

  private async load(entry: number, after?: string): Promise<FeedPage> {
    const { Items = [], LastEvaluatedKey } = await this.documents.send(
      new QueryCommand({
        TableName: this.table,
        KeyConditionExpression: 'part = :part',
        ExpressionAttributeValues: { ':part': PART },
        ExclusiveStartKey: after ? keyOf(after) : undefined,
        Limit: PROFILES_PER_PAGE,
        ConsistentRead: true,
      }),
    );
    const changes = (Items as ProfileItem[]).map(({ id, profile }) => changeOf(id, profile));
    const next: Position = { entry, loadedTo: LastEvaluatedKey?.id as string | undefined };
    return { changes, cursor: JSON.stringify(next), more: true };
  }

  /** A plain read could see a transaction's notice before its profile. This kind cannot. */
  private async statesOf(bookIds: string[]): Promise<ProfileChange[]> {
    if (bookIds.length === 0) return [];
    const TransactItems = bookIds.map((id) => ({ Get: { TableName: this.table, Key: keyOf(id) } }));
    for (let attempt = 1; ; attempt++) {
      try {
        const { Responses } = await this.documents.send(new TransactGetCommand({ TransactItems }));
        const items = Responses!.map(({ Item }) => Item as ProfileItem | undefined);
        return bookIds.map((id, at) => changeOf(id, items[at]?.profile));
      } catch (error) {
        // A write to one of the books cancels the read, and the SDK does not retry that.
        const isCancelled = errorField(error, 'name') === 'TransactionCanceledException';
        if (!isCancelled || attempt === MAX_READ_ATTEMPTS) throw error;
        await sleep(backoffMs(attempt, 10, 200));
      }
    }
  }
}

function keyOf(bookId: string): { part: string; id: string } {
  return { part: PART, id: bookId };
}

function changeOf(bookId: string, stored: Uint8Array | undefined): ProfileChange {
  return { bookId, profile: decodeProfile(stored) };
}
