import type { VNode } from 'preact';
import { links } from '../routes';
import { statusOf } from '../service/request';
import { Heading } from './heading';
import { Icon } from './icon';

export function Problem({ error, onRetry }: { error: Error; onRetry?: () => void }): VNode {
  return (
    <div class="problem" role="alert">
      <Icon name="warning" />
      <p>{error.message}</p>
      {onRetry && (
        <button class="button small" onClick={onRetry}>
          {statusOf(error) === 401 ? 'Enter a key' : 'Try again'}
        </button>
      )}
    </div>
  );
}

export function NotFound({ what }: { what: 'page' | 'book' }): VNode {
  return (
    <div class="nothing">
      <Heading>{`No such ${what}`}</Heading>
      <p>It may have been removed, or its address mistyped.</p>
      <a class="button" href={links.catalog()}>
        Back to the catalog
      </a>
    </div>
  );
}

/** What stands in for a book's view until the book has loaded. */
export function NoBookYet({ error, onRetry }: { error?: Error; onRetry: () => void }): VNode {
  if (!error) return <p class="loading">Loading…</p>;
  return statusOf(error) === 404 ? (
    <NotFound what="book" />
  ) : (
    <Problem error={error} onRetry={onRetry} />
  );
}
