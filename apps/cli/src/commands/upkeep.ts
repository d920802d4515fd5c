import type { LostFile } from '@app/platform';
import { type Command, InvalidArgumentError } from 'commander';
import { counted, printLines } from '../output';
import { serviceSettings } from '../settings';

const DEFAULT_DAYS = 30;

// Each action loads the server only when it runs, so that the other commands start quickly.
export function addUpkeepCommands(program: Command): void {
  program
    .command('backup')
    .description('Copy the SQLite store, even while it is serving, and check the copy')
    .argument('<folder>', 'a new or empty folder, which can later serve as DATA_DIR')
    .option('--allow-lost', 'finish even if the store has missing or damaged files')
    .action(backUp);

  program
    .command('verify')
    .description('Read every stored file, and list those that are missing or damaged')
    .action(verify);

  program
    .command('clean')
    .description('Delete the stored files that nothing names; safe beside a running service')
    .option('--dry-run', 'list them, and delete nothing')
    .option('--older-than <days>', 'take only files over this age', parseDays, DEFAULT_DAYS)
    .action(clean);
}

async function backUp(folder: string, options: { allowLost?: boolean }): Promise<void> {
  const settings = serviceSettings();
  const command = await import('../../../api/src/backup.js');
  const { files, lost } = await command.backUp(settings, folder, options);
  printLost(lost);
  if (lost.length === 0)
    return console.log(`Backed up to ${folder}: ${counted(files, 'file')} checked.`);
  if (options.allowLost) return console.log(`Copied to ${folder}, but ${lostAmong(files, lost)}.`);
  throw new Error(`No backup was made: ${lostAmong(files, lost)}. --allow-lost copies the rest.`);
}

async function verify(): Promise<void> {
  const settings = serviceSettings();
  const { files, lost } = await (
    await import('../../../api/src/upkeep/verify.js')
  ).verify(settings);
  printLost(lost);
  if (lost.length > 0) throw new Error(lostAmong(files, lost));
  console.log(`${counted(files, 'file')} checked; all are whole.`);
}

async function clean({
  olderThan,
  dryRun = false,
}: {
  olderThan: number;
  dryRun?: boolean;
}): Promise<void> {
  const settings = serviceSettings();
  const command = await import('../../../api/src/upkeep/clean.js');
  const done = await command.clean(settings, { olderThanDays: olderThan, dryRun });
  const megabytes = done.files.reduce((sum, { size }) => sum + size, 0) / 1024 / 1024;
  const leastAge = done.olderThanDays < 1 ? 'an hour' : `${done.olderThanDays} days`;
  printLines([
    ...done.files.map(({ key }) => key),
    ...done.unknownKinds.map((kind) => `Left alone, as it is not one of the service's: ${kind}`),
    ...(done.olderThanDays > olderThan ? [`Files under ${leastAge} old are always kept.`] : []),
    `${dryRun ? 'Would delete' : 'Deleted'} ${counted(done.files.length, 'file')}, ${megabytes.toFixed(1)} MB.`,
  ]);
}

function parseDays(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number of days, such as 30.');
}

function printLost(lost: LostFile[]): void {
  printLines(lost.map(({ fault, key, namedBy }) => `${fault}: ${key} (${namedBy})`));
}

function lostAmong(files: number, lost: LostFile[]): string {
  const count = new Set(lost.map(({ key }) => key)).size;
  return `${count} of ${counted(files, 'file')} ${count === 1 ? 'is' : 'are'} missing or damaged`;
}
