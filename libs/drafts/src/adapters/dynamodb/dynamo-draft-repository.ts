import { type DynamoWrite, getItems, queryItems, type TableDefinition } from '@app/platform';
import { type DynamoDBDocumentClient, GetCommand } from '@aws-sdk/lib-dynamodb';
import { type Draft, positionOf } from '../../domain/draft';
import { type DraftFilter, DraftRepository, matches } from '../../domain/draft-repository';

export function draftsTable(catalogTable: string): TableDefinition {
  return {
    name: `${catalogTable}Drafts`,
    partitionKey: { name: 'scope', type: 'S' },
    sortKey: { name: 'id', type: 'S' },
  };
}

type ItemKey = { scope: string; id: string };

const keyOf = (draftId: string): ItemKey => ({ scope: `draft#${draftId}`, id: 'draft' });

/** The narrowest list that holds every match. */
function listFor({ bookId, owner, state }: DraftFilter): string {
  if (bookId !== undefined) return `book#${bookId}`;
  if (owner === undefined) return state ? `state#${state}` : 'all';
  return state ? `owner-state#${state}#${owner}` : `owner#${owner}`;
}

function listsOf({ bookId, owner, state }: Draft): Set<string> {
  return new Set([{}, { bookId }, { state }, { owner }, { owner, state }].map(listFor));
}

/** A draft is one item, and a small entry in each list that shows it, all in one transaction. */
export class DynamoDraftRepository extends DraftRepository {
  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly table: string,
  ) {
    super();
  }

  async find(draftId: string): Promise<Draft | undefined> {
    const read = { TableName: this.table, Key: keyOf(draftId), ConsistentRead: true };
    const { Item } = await this.documents.send(new GetCommand(read));
    return Item && (JSON.parse(Item.draft as string) as Draft);
  }

  async list(filter: DraftFilter, limit: number, before?: string): Promise<Draft[]> {
    const scope = listFor(filter);
    const query = {
      TableName: this.table,
      KeyConditionExpression: '#scope = :scope',
      ExpressionAttributeNames: { '#scope': 'scope' },
      ExpressionAttributeValues: { ':scope': scope },
      ExclusiveStartKey: before === undefined ? undefined : { scope, id: before },
      ScanIndexForward: false,
      ConsistentRead: true,
    };
    const entries = await queryItems<ItemKey & { draftId: string }>(this.documents, query, limit);
    const keys = entries.map(({ draftId }) => keyOf(draftId));
    const drafts = (await getItems<{ draft: string }>(this.documents, this.table, keys))
      .map(({ draft }) => JSON.parse(draft) as Draft)
      .filter((draft) => matches(draft, filter))
      .sort((a, b) => (positionOf(a) < positionOf(b) ? 1 : -1));
    // Some may have changed between the two reads.
    if (entries.length < limit || drafts.length === limit) return drafts;
    return drafts.concat(await this.list(filter, limit - drafts.length, entries[limit - 1].id));
  }

  stageSave(next: Draft, previous: Draft | undefined): DynamoWrite {
    const { draftId, tag } = next;
    const TableName = this.table;
    const Item = { ...keyOf(draftId), tag, draft: JSON.stringify(next) };
    const condition = previous
      ? unchanged(previous)
      : { ConditionExpression: 'attribute_not_exists(id)' };
    const [was, is] = [previous ? listsOf(previous) : new Set<string>(), listsOf(next)];
    const entered = [...is].filter((scope) => !was.has(scope));
    const left = [...was].filter((scope) => !is.has(scope));
    const id = positionOf(next);
    return {
      items: [
        { Put: { TableName, Item, ...condition } },
        ...entered.map((scope) => ({ Put: { TableName, Item: { scope, id, draftId } } })),
        ...left.map((scope) => ({ Delete: { TableName, Key: { scope, id } } })),
      ],
    };
  }

  stageDelete(draft: Draft): DynamoWrite {
    const TableName = this.table;
    const id = positionOf(draft);
    return {
      items: [
        { Delete: { TableName, Key: keyOf(draft.draftId), ...unchanged(draft) } },
        ...[...listsOf(draft)].map((scope) => ({ Delete: { TableName, Key: { scope, id } } })),
      ],
    };
  }
}

function unchanged({ tag }: Draft): object {
  return {
    ConditionExpression: '#tag = :tag',
    ExpressionAttributeNames: { '#tag': 'tag' },
    ExpressionAttributeValues: { ':tag': tag },
  };
}
