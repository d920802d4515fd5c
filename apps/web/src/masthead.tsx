import type { VNode } from 'preact';
import { forgetForms } from './publish/use-kept-values';
import { links } from './routes';
import { askForKey, forgetKey } from './service/api-key';
import { useSession } from './service/session';
import { Icon } from './ui/icon';

export function Masthead({ view }: { view: string | undefined }): VNode {
  const { site, me, mayWrite, isEditor, isAdmin } = useSession();
  const link = (href: string, label: string, style?: string): VNode => (
    <a class={style} href={href} aria-current={href === `#/${view ?? ''}` ? 'page' : undefined}>
      {label}
    </a>
  );
  // A press's readers are not asked to publish; a visitor to any other catalog may have a key.
  const mayHaveKey = !me && site.readAccess !== 'samples';
  return (
    <header class="masthead">
      <a class="wordmark" href={links.catalog()}>
        <Icon name="book" /> <span>{site.name}</span>
      </a>
      <nav aria-label="Main">
        {link(links.catalog(), 'Catalog')}
        {mayWrite && link(links.desk(), 'Desk')}
        {isEditor && site.needsKey && link(links.review, 'Review')}
        {isAdmin && link(links.accounts, 'Accounts')}
        {!me && (
          <button class="link" onClick={() => void askForKey()}>
            Sign in
          </button>
        )}
        {(mayWrite || mayHaveKey) && link(links.publish, 'Publish a book', 'button primary small')}
      </nav>
    </header>
  );
}

export function Footer({ hasKey }: { hasKey: boolean }): VNode {
  const { me } = useSession();
  return (
    <footer class="colophon">
      <p>Not affiliated with Amazon. Books stay in this catalog and are sent to no store.</p>
      <a href="opds">OPDS feed</a>
      <a href="docs">API</a>
      {hasKey && me?.account && <a href={links.keys(me.account)}>Keys of {me.account}</a>}
      {hasKey && (
        <button class="link" onClick={() => void forgetForms().then(forgetKey)}>
          Forget my key
        </button>
      )}
    </footer>
  );
}
