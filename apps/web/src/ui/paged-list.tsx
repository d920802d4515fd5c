import type { VNode } from 'preact';
import { Problem } from './problem';
import type { Pages } from './use-loaded';

interface Props<Item> {
  title: string;
  pages: Pages<Item>;
  /** Without these words, an empty list is not shown at all. */
  whenEmpty?: string;
  children: (item: Item) => VNode;
}

export function PagedList<Item>({
  title,
  pages,
  whenEmpty,
  children: row,
}: Props<Item>): VNode | null {
  const { value: items, error, loadMore, reload } = pages;
  if (!error && !loadMore && !items?.length && !(items && whenEmpty)) return null;
  return (
    <section class="listing" aria-label={title}>
      <h2>{title}</h2>
      {items?.length === 0 && !loadMore ? (
        <p class="hint">{whenEmpty}</p>
      ) : (
        <ul class="rows">{items?.map(row)}</ul>
      )}
      {error && <Problem error={error} onRetry={reload} />}
      {loadMore && (
        <button class="button small more" onClick={loadMore}>
          Show more<span class="unseen"> of {title}</span>
        </button>
      )}
    </section>
  );
}
