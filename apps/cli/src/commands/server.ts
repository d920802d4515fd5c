import type { Command } from 'commander';
import { serviceSettings } from '../settings';
import { addUpkeepCommands } from './upkeep';

// Each action loads the server only when it runs, so that the other commands start quickly.
export function addServerCommands(program: Command): void {
  program
    .command('serve')
    .description('Run the service, with settings from the environment or .env')
    .action(async () => {
      const settings = serviceSettings();
      await (await import('../../../api/src/serve.js')).serve(settings);
    });

  program
    .command('setup')
    .description('Create whatever the configured storage lacks; safe to repeat')
    .action(async () => {
      const settings = serviceSettings();
      const done = await (await import('../../../api/src/setup.js')).setUp(settings);
      console.log([...done, `The ${settings.storage} storage is ready.`].join('\n'));
    });

  program
    .command('backfill')
    .description("Give the earlier Java service's rows an EPUB and a place in lists; resumable")
    .action(async () => {
      const settings = serviceSettings();
      const { backfill } = await import('../../../api/src/backfill.js');
      const { done, failed } = await backfill(settings, console.log);
      if (failed > 0) throw new Error(`${done} backfilled, ${failed} could not be converted`);
      console.log(`${done} backfilled; nothing is left to do.`);
    });

  addUpkeepCommands(program);
}
