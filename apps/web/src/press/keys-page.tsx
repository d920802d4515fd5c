import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { createKey, listKeys, revokeKey } from '../service/accounts';
import { CopyField } from '../ui/copy-field';
import { dateOf } from '../ui/format';
import { Heading } from '../ui/heading';
import { PagedList } from '../ui/paged-list';
import { Problem } from '../ui/problem';
import { useAction } from '../ui/use-action';
import { useLoaded } from '../ui/use-loaded';

export function KeysPage({ account }: { account: string }): VNode {
  const keys = useLoaded(() => listKeys(account), []);
  const { error, isBusy, run } = useAction(keys.reload);
  const [made, setMade] = useState<string>();
  return (
    <div class="desk">
      <Heading>{`Keys of ${account}`}</Heading>
      <p class="lede">A key signs in another browser, a reading app or the kps command.</p>
      <button
        class="button primary"
        aria-disabled={isBusy}
        onClick={() => run(() => createKey(account).then(setMade))}
      >
        Make a key
      </button>
      {error && <Problem error={error} />}
      {made && (
        <CopyField
          key={made}
          label="The new key"
          hint="Copy it now: it is shown only once."
          value={made}
        />
      )}
      <PagedList title="In use" pages={keys} whenEmpty="There are none.">
        {({ keyId, createdAt }) => (
          <li key={keyId}>
            <code>{keyId}</code>
            <span class="hint">Made on {dateOf(createdAt, 'short')}</span>
            <button class="link" onClick={() => run(() => revokeKey(account, keyId))}>
              Revoke<span class="unseen"> {keyId}</span>
            </button>
          </li>
        )}
      </PagedList>
    </div>
  );
}
