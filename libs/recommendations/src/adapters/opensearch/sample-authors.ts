import type { AuthorBooks } from '../../domain/related/indexed-book';
import { MAX_SAMPLED_AUTHORS } from '../../domain/related/learn-topics';
import { type FeatureHit, FoundBooks, WITH_FEATURES } from './book-document';
import type { Cluster, SearchAnswer } from './cluster';

const MAX_SAMPLED_BOOKS = 20_000;
const PAGE_SIZE = 1000;

/** Whole authors from all over an index, up to a bound that the catalog's size does not move. */
export async function sampleAuthors(cluster: Cluster, alias: string): Promise<AuthorBooks[]> {
  const found = new FoundBooks();
  let after = -1;
  while (found.books.size < MAX_SAMPLED_BOOKS && found.authors.size < MAX_SAMPLED_AUTHORS) {
    // The next page begins with the next author, so none has more than a page of the sample.
    const query = { range: { authorHash: { gt: after } } };
    const { hits } = await cluster.send<SearchAnswer<FeatureHit>>({
      method: 'POST',
      path: `/${alias}/_search`,
      body: {
        ...WITH_FEATURES,
        query,
        sort: ['authorHash'],
        size: PAGE_SIZE,
        track_total_hits: false,
      },
    });
    for (const hit of hits.hits) found.add(hit);
    if (hits.hits.length < PAGE_SIZE) break;
    after = hits.hits[PAGE_SIZE - 1].sort![0] as number;
  }
  return [...found.authors.values()].slice(0, MAX_SAMPLED_AUTHORS);
}
