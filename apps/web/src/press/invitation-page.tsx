import type { VNode } from 'preact';
import { links } from '../routes';
import { acceptInvitation } from '../service/accounts';
import { giveKey } from '../service/api-key';
import { loadSession } from '../service/session';
import { Heading } from '../ui/heading';
import { Problem } from '../ui/problem';
import { useLoaded } from '../ui/use-loaded';

export function InvitationPage({ token }: { token: string }): VNode {
  const { error } = useLoaded(async () => {
    // The link works once, so its key is this person's only way back in.
    giveKey(await acceptInvitation(token), true);
    location.replace((await loadSession()).mayWrite ? links.desk() : links.catalog());
  }, []);
  if (!error) return <p class="loading">Signing you in…</p>;
  return (
    <div class="nothing">
      <Heading>This invitation did not work</Heading>
      <Problem error={error} />
    </div>
  );
}
