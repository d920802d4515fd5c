import type { SqliteDatabase } from '@app/platform';
import type { Account, AccountChanges, Invitation, StoredKey } from '../../domain/account';
import { AccountRepository } from '../../domain/account-repository';

const MIGRATIONS = [
  `CREATE TABLE accounts (
     name TEXT PRIMARY KEY,
     role TEXT NOT NULL,
     disabled INTEGER NOT NULL,
     created_at TEXT NOT NULL
   );
   CREATE TABLE account_keys (
     digest TEXT PRIMARY KEY,
     key_id TEXT NOT NULL,
     account TEXT NOT NULL,
     created_at TEXT NOT NULL
   );
   CREATE INDEX account_keys_account ON account_keys (account);
   CREATE TABLE invitations (
     digest TEXT PRIMARY KEY,
     account TEXT NOT NULL,
     expires_at INTEGER NOT NULL
   );`,
];

const ACCOUNTS = 'SELECT name, role, disabled, created_at AS createdAt FROM accounts';
const KEYS = 'SELECT digest, key_id AS keyId, account, created_at AS createdAt FROM account_keys';

type AccountRow = Omit<Account, 'disabled'> & { disabled: number };

export class SqliteAccountRepository extends AccountRepository {
  constructor(private readonly database: SqliteDatabase) {
    super();
    database.migrate('accounts', MIGRATIONS);
  }

  async create({ name, role, disabled, createdAt }: Account): Promise<boolean> {
    const insert = 'INSERT OR IGNORE INTO accounts VALUES (?, ?, ?, ?)';
    return this.database.run(insert, name, role, Number(disabled), createdAt) === 1;
  }

  async find(name: string): Promise<Account | undefined> {
    const row = this.database.get<AccountRow>(`${ACCOUNTS} WHERE name = ?`, name);
    return row && accountOf(row);
  }

  async list(limit: number, after = ''): Promise<Account[]> {
    const page = `${ACCOUNTS} WHERE name > ? ORDER BY name LIMIT ?`;
    return this.database.all<AccountRow>(page, after, limit).map(accountOf);
  }

  update(name: string, { role, disabled }: AccountChanges): Promise<Account | undefined> {
    this.database.run(
      'UPDATE accounts SET role = coalesce(?, role), disabled = coalesce(?, disabled) WHERE name = ?',
      role ?? null,
      disabled === undefined ? null : Number(disabled),
      name,
    );
    return this.find(name);
  }

  async addKey(key: StoredKey): Promise<void> {
    this.insertKey(key);
  }

  async findKey(digest: string): Promise<StoredKey | undefined> {
    return this.database.get<StoredKey>(`${KEYS} WHERE digest = ?`, digest);
  }

  async keysOf(account: string): Promise<StoredKey[]> {
    return this.database.all<StoredKey>(`${KEYS} WHERE account = ?`, account);
  }

  async removeKey({ digest }: StoredKey): Promise<void> {
    this.database.run('DELETE FROM account_keys WHERE digest = ?', digest);
  }

  async addInvitation({ digest, account, expiresAt }: Invitation): Promise<void> {
    this.database.write(() => {
      this.database.run('DELETE FROM invitations WHERE expires_at < unixepoch()');
      this.database.run('INSERT INTO invitations VALUES (?, ?, ?)', digest, account, expiresAt);
    });
  }

  async findInvitation(digest: string): Promise<Invitation | undefined> {
    return this.database.get<Invitation>(
      'SELECT digest, account, expires_at AS expiresAt FROM invitations WHERE digest = ?',
      digest,
    );
  }

  async redeem({ digest }: Invitation, key: StoredKey): Promise<boolean> {
    return this.database.write(() => {
      const found = this.database.run('DELETE FROM invitations WHERE digest = ?', digest) === 1;
      if (found) this.insertKey(key);
      return found;
    });
  }

  private insertKey({ digest, keyId, account, createdAt }: StoredKey): void {
    const insert = 'INSERT INTO account_keys VALUES (?, ?, ?, ?)';
    this.database.run(insert, digest, keyId, account, createdAt);
  }
}

function accountOf(row: AccountRow): Account {
  return { ...row, disabled: row.disabled === 1 };
}
