import type { VNode } from 'preact';
import { BookPage } from './book/book-page';
import { KeyDialog } from './key-dialog';
import { PublishPage, UpdatePage } from './publish/publish-page';
import { links, type Route, useRoute } from './routes';
import { forgetKey, useKeyState } from './service/api-key';
import { ShelfPage } from './shelf/shelf-page';
import { Icon } from './ui/icon';
import { NotFound } from './ui/problem';

export function App(): VNode {
  const route = useRoute();
  const { key, question } = useKeyState();
  const [view] = route.path;
  return (
    <>
      <header class="masthead">
        <a class="wordmark" href={links.shelf()}>
          <Icon name="book" /> <span>Kindle Publishing Service</span>
        </a>
        <nav aria-label="Main">
          <a href={links.shelf()} aria-current={view ? undefined : 'page'}>
            Catalog
          </a>
          <a
            class="button primary small"
            href={links.publish}
            aria-current={view === 'publish' ? 'page' : undefined}
          >
            Publish a book
          </a>
        </nav>
      </header>
      <main>{pageFor(route)}</main>
      <footer class="colophon">
        <p>Not affiliated with Amazon. Books stay in this catalog and are sent to no store.</p>
        <a href="opds">OPDS feed</a>
        <a href="docs">API</a>
        {key && (
          <button class="link" onClick={forgetKey}>
            Forget my key
          </button>
        )}
      </footer>
      {question && <KeyDialog />}
    </>
  );
}

function pageFor({ path: [view, bookId, action], query }: Route): VNode {
  const { q, genre, author, record, version } = query;
  const showsProof = 'proof' in query;
  if (!view) return <ShelfPage filter={{ q, genre, author }} />;
  if (view === 'publish') return <PublishPage showsProof={showsProof} />;
  if (view !== 'books' || !bookId) return <NotFound what="page" />;
  if (action === 'update') {
    return <UpdatePage key={bookId} bookId={bookId} showsProof={showsProof} />;
  }
  const reading = action === 'read' ? { version: Number(version) || undefined } : undefined;
  return <BookPage key={bookId} bookId={bookId} record={record} reading={reading} />;
}
