import type { VNode } from 'preact';
import { BookPage } from './book/book-page';
import { CatalogPage } from './catalog/catalog-page';
import { KeyDialog } from './key-dialog';
import { Footer, Masthead } from './masthead';
import { AccountsPage } from './press/accounts-page';
import { DeskPage } from './press/desk-page';
import { DraftPage } from './press/draft-page';
import { InvitationPage } from './press/invitation-page';
import { KeysPage } from './press/keys-page';
import { ReviewPage } from './press/review-page';
import { EditDraftPage, PublishPage, UpdatePage } from './publish/publish-page';
import { type Route, useRoute } from './routes';
import { useKeyState } from './service/api-key';
import { loadSession, SessionContext } from './service/session';
import { NotFound, Problem } from './ui/problem';
import { useLoaded } from './ui/use-loaded';

export function App(): VNode {
  const route = useRoute();
  const { key, question } = useKeyState();
  const { value: session, error, reload } = useLoaded(loadSession, [key]);
  if (!session) {
    return (
      <main>
        {error ? <Problem error={error} onRetry={reload} /> : <p class="loading">Loading…</p>}
      </main>
    );
  }
  return (
    <SessionContext.Provider value={session}>
      <Masthead view={route.path[0]} />
      <main>{pageFor(route)}</main>
      <Footer hasKey={key !== undefined} />
      {question && <KeyDialog />}
    </SessionContext.Provider>
  );
}

function pageFor({ path: [view, id, action], query }: Route): VNode {
  const { q, genre, author, series, owner, record, version } = query;
  switch (id ? `${view}/id` : (view ?? '')) {
    case '':
      return <CatalogPage filter={{ q, genre, author, series }} />;
    case 'publish':
      return <PublishPage query={query} />;
    case 'books/id':
      if (action === 'update') return <UpdatePage key={id} bookId={id} query={query} />;
      return (
        <BookPage
          key={id}
          bookId={id}
          record={record}
          action={action}
          version={Number(version) || undefined}
        />
      );
    case 'drafts/id':
      if (action === 'edit') return <EditDraftPage key={id} draftId={id} query={query} />;
      return <DraftPage key={id} draftId={id} action={action} />;
    case 'desk':
      return <DeskPage key={owner} owner={owner} />;
    case 'review':
      return <ReviewPage />;
    case 'accounts':
      return <AccountsPage />;
    case 'accounts/id':
      return <KeysPage key={id} account={id} />;
    case 'invitation/id':
      return <InvitationPage key={id} token={id} />;
    default:
      return <NotFound what="page" />;
  }
}
