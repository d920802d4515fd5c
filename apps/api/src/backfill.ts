import type { Settings } from '@app/platform';
import { Backfill } from '@app/publishing';
import { withCore } from './with-core';

export function backfill(
  settings: Settings,
  print: (line: string) => void,
): Promise<{ done: number; failed: number }> {
  return withCore(settings, async (app) => {
    const counts = { done: 0, failed: 0 };
    for await (const { book, failure } of app.get(Backfill).execute()) {
      counts[failure ? 'failed' : 'done']++;
      print(`${book.bookId} version ${book.version}: ${failure ?? 'done'}`);
    }
    return counts;
  });
}
