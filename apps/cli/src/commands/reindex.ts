import type { Command } from 'commander';
import { serviceSettings } from '../settings';

const PROGRESS_EVERY_MS = 5000;

export function addReindexCommand(program: Command): void {
  program
    .command('reindex')
    .description('Rebuild search and recommendations from the catalog, even while it is serving')
    .action(async () => {
      const settings = serviceSettings();
      const { reindex } = await import('../../../api/src/reindex.js');
      let reportedAt = Date.now();
      const count = await reindex(settings, (books) => {
        if (Date.now() - reportedAt < PROGRESS_EVERY_MS) return;
        reportedAt = Date.now();
        console.error(`${books} books so far`);
      });
      const books = `${count} ${count === 1 ? 'book' : 'books'}`;
      console.log(
        settings.openSearch
          ? `Indexed ${books}, and switched ${settings.openSearch.index} to the new index.`
          : `Renewed the profiles of ${books}.`,
      );
    });
}
