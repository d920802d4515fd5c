import type { IndexWriter } from './index-writer';
import type { RelatedIndex } from './related/related-index';
import type { SearchIndex } from './search/search-index';

/** The three adapters of one kind: in process, or on a cluster. */
export abstract class IndexAdapters {
  abstract readonly search: SearchIndex;
  abstract readonly related: RelatedIndex;
  abstract readonly writer: IndexWriter;
  onApplicationBootstrap?(): void;
  onApplicationShutdown?(): Promise<void>;
}
