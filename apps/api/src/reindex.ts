import type { Settings } from '@app/platform';
import { IndexWriter } from '@app/recommendations';
import { withCore } from './with-core';

/** Derives search and recommendations afresh from the catalog. Returns the number of books. */
export function reindex(settings: Settings, onProgress?: (books: number) => void): Promise<number> {
  if (settings.storage === 'memory') {
    throw new Error(
      'With STORAGE=memory the catalog lives in the service, out of the reach of this command',
    );
  }
  return withCore(settings, (app) => app.get(IndexWriter).rebuild(onProgress));
}
