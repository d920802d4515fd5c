export interface KeyAttribute {
  name: string;
  type: 'S' | 'N';
}

export interface KeyDefinition {
  partitionKey: KeyAttribute;
  sortKey?: KeyAttribute;
}

/** A DynamoDB table as data, so that `kps setup` and the AWS stack make the same one. */
export interface TableDefinition extends KeyDefinition {
  name: string;
  indexes?: (KeyDefinition & { name: string; projection: 'ALL' | 'KEYS_ONLY' })[];
  /** The attribute that holds when an item expires, in epoch seconds. */
  timeToLive?: string;
}
