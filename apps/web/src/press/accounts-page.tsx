import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { links } from '../routes';
import { changeAccount, createAccount, invite, listAccounts } from '../service/accounts';
import { ACCOUNT_ROLE_NAMES } from '../service/names';
import type { Account, Role } from '../service/types';
import { CopyField } from '../ui/copy-field';
import { Field } from '../ui/field';
import { Heading } from '../ui/heading';
import { PagedList } from '../ui/paged-list';
import { Problem } from '../ui/problem';
import { useAction } from '../ui/use-action';
import { usePages } from '../ui/use-loaded';

const roleOptions = (): VNode[] =>
  Object.entries(ACCOUNT_ROLE_NAMES).map(([role, name]) => <option value={role}>{name}</option>);

export function AccountsPage(): VNode {
  const accounts = usePages(listAccounts, []);
  const { error, isBusy, run } = useAction(accounts.reload);
  const [name, setName] = useState('');
  const [role, setRole] = useState<Role>('author');
  const [invitation, setInvitation] = useState<{ name: string; url: string }>();
  const inviteAgain = async (account: string): Promise<void> =>
    setInvitation({ name: account, url: await invite(account) });
  const add = (event: Event): void => {
    event.preventDefault();
    run(async () => {
      await createAccount(name.trim(), role);
      await inviteAgain(name.trim());
      setName('');
    });
  };

  const row = ({ name: account, role: held, disabled, configured }: Account): VNode => {
    if (configured) return configuredRow(account, held);
    const whose = <span class="unseen"> {account}</span>;
    return (
      <li key={account}>
        <span>
          <a href={links.desk(account)}>{account}</a>{' '}
          {disabled && <span class="badge caution">Disabled</span>}
        </span>
        <select
          aria-label={`Role of ${account}`}
          value={held}
          onChange={({ currentTarget: { value } }) =>
            run(() => changeAccount(account, { role: value as Role }))
          }
        >
          {roleOptions()}
        </select>
        <span class="actions">
          <button class="link" onClick={() => run(() => inviteAgain(account))}>
            Invite{whose}
          </button>
          <a href={links.keys(account)}>
            Keys<span class="unseen"> of</span>
            {whose}
          </a>
          <button
            class="link"
            onClick={() => run(() => changeAccount(account, { disabled: !disabled }))}
          >
            {disabled ? 'Enable' : 'Disable'}
            {whose}
          </button>
        </span>
      </li>
    );
  };
  return (
    <div class="desk">
      <Heading>Accounts</Heading>
      <form class="new-account" onSubmit={add}>
        <Field name="account" label="Name">
          {(control) => (
            <input
              {...control}
              type="text"
              required
              value={name}
              onInput={({ currentTarget }) => setName(currentTarget.value)}
            />
          )}
        </Field>
        <Field name="role" label="Role">
          {(control) => (
            <select
              {...control}
              value={role}
              onChange={({ currentTarget }) => setRole(currentTarget.value as Role)}
            >
              {roleOptions()}
            </select>
          )}
        </Field>
        <button class="button primary" aria-disabled={isBusy}>
          Add and invite
        </button>
      </form>
      {error && <Problem error={error} />}
      {invitation && (
        <CopyField
          key={invitation.url}
          label={`Invitation for ${invitation.name}`}
          hint="Send them this link. It signs them in once, within seven days."
          value={invitation.url}
        />
      )}
      <PagedList title="People" pages={accounts} whenEmpty="Nobody has been added yet.">
        {row}
      </PagedList>
    </div>
  );
}

/** Only the operator can change an account that comes from the settings. */
function configuredRow(account: string, role: Role): VNode {
  return (
    <li key={account}>
      <a href={links.desk(account)}>{account}</a>
      <span>{ACCOUNT_ROLE_NAMES[role]}</span>
      <span class="hint">Set in API_KEYS</span>
    </li>
  );
}
