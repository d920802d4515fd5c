import { type Command, Option } from 'commander';
import type { Schemas } from '../client/answers';
import { clientCommand, type ClientOptions, connect } from '../client/client-command';
import { paged, type PageOptions, printPages } from '../client/pages';
import { print, table } from '../output';

type Role = Schemas['Role'];

const ROLES = ['reader', 'author', 'editor', 'admin'] satisfies Role[];

const EXAMPLES = `
Examples:
  kps accounts add ines --role author
  kps accounts invite ines`;

export function addAccountsCommands(program: Command): void {
  const accounts = program
    .command('accounts')
    .description('Manage accounts, their keys and invitations')
    .addHelpText('after', EXAMPLES);
  const command = (usage: string, description: string): Command =>
    clientCommand(accounts, usage, description);
  const role = (): Option => new Option('--role <role>', 'what it may do').choices(ROLES);

  command('me', "Show your key's account and role").action(showMe);
  paged(command('list', 'List every account')).action((options: PageOptions) =>
    printPages('/accounts', {}, 'accounts', options, accountRow),
  );
  command('add <name>', 'Add an account, which has no key yet')
    .alias('create')
    .addOption(role().default('author'))
    .action(addAccount);
  command('update <name>', "Change an account's role, or disable it")
    .addOption(role())
    .addOption(new Option('--disable', 'stop its keys and invitations').conflicts('enable'))
    .option('--enable', 'let them work again')
    .action(updateAccount);
  command('invite <name>', 'Make a link that signs the account in, once').action(invite);
  command('keys <name>', "List an account's keys").action(listKeys);
  command('add-key <name>', 'Make a key, which is shown only this once').action(addKey);
  command('revoke-key <name> <keyId>', 'End a key').action(revokeKey);
}

async function showMe(options: ClientOptions): Promise<void> {
  const me = await connect(options).json<Schemas['MeAnswer']>('GET', '/me');
  print(options.json, me, [`${me.account ?? '(no account: the service has no keys)'}  ${me.role}`]);
}

async function addAccount(name: string, options: ClientOptions & { role: Role }): Promise<void> {
  const json: Schemas['NewAccountBody'] = { name, role: options.role };
  const answer = await connect(options).json<Schemas['AccountAnswer']>('POST', '/accounts', {
    json,
  });
  const { account } = answer;
  print(options.json, answer, [
    `Added ${account.name} as ${account.role}. To let them in: kps accounts invite, or add-key`,
  ]);
}

async function updateAccount(
  name: string,
  options: ClientOptions & { role?: Role; disable?: boolean; enable?: boolean },
): Promise<void> {
  const { role, disable, enable } = options;
  if (!role && !disable && !enable) throw new Error('Give --role, --disable or --enable');
  const json: Schemas['AccountChangesBody'] = { role, disabled: enable ? false : disable };
  const answer = await connect(options).json<Schemas['AccountAnswer']>('PATCH', pathOf(name), {
    json,
  });
  print(options.json, answer, table([accountRow(answer.account)]));
}

async function invite(name: string, options: ClientOptions): Promise<void> {
  const path = `${pathOf(name)}/invitations`;
  const answer = await connect(options).json<Schemas['InvitationAnswer']>('POST', path);
  print(options.json, answer, [answer.url]);
  if (!options.json) console.error(`The link works once, until ${answer.expiresAt}.`);
}

async function listKeys(name: string, options: ClientOptions): Promise<void> {
  const answer = await connect(options).json<Schemas['KeysAnswer']>('GET', `${pathOf(name)}/keys`);
  const rows = answer.keys.map(({ keyId, createdAt }) => [keyId, createdAt]);
  print(options.json, answer, rows.length > 0 ? table(rows) : ['No keys found.']);
}

/** The key stands alone on standard output, so that a shell can capture it. */
async function addKey(name: string, options: ClientOptions): Promise<void> {
  const answer = await connect(options).json<Schemas['NewKeyAnswer']>(
    'POST',
    `${pathOf(name)}/keys`,
  );
  print(options.json, answer, [answer.key]);
  if (!options.json) console.error(`That is ${answer.keyId}. It will not be shown again.`);
}

async function revokeKey(name: string, keyId: string, options: ClientOptions): Promise<void> {
  await connect(options).send('DELETE', `${pathOf(name)}/keys/${encodeURIComponent(keyId)}`);
  print(options.json, {}, [`Revoked ${keyId}`]);
}

function accountRow({ name, role, disabled, configured }: Schemas['AccountView']): string[] {
  return [name, role, configured ? 'from API_KEYS' : disabled ? 'disabled' : ''];
}

function pathOf(name: string): string {
  return `/accounts/${encodeURIComponent(name)}`;
}
