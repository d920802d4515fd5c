#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { addAccountsCommands } from './commands/accounts';
import { addCatalogCommands } from './commands/catalog';
import { addConvertCommand } from './commands/convert';
import { addDownloadCommand } from './commands/download';
import { addDraftsCommands } from './commands/drafts';
import { addPublishCommand } from './commands/publish';
import { addReindexCommand } from './commands/reindex';
import { addServerCommands } from './commands/server';
import { addStatusCommands } from './commands/status';
import { messageOf, oneLine } from './output';

const manifest = readFileSync(join(__dirname, '../../../../package.json'), 'utf8');

const program = new Command('kps')
  .description('Turn manuscripts into EPUBs, and keep them in a versioned catalog')
  .version((JSON.parse(manifest) as { version: string }).version)
  .enablePositionalOptions()
  .configureOutput({
    outputError: (text, write) => write(`kps: ${oneLine(text.replace(/^error: /, ''))}\n`),
  });

program.commandsGroup('With no service:');
addConvertCommand(program);
program.commandsGroup('Talking to a service:');
addPublishCommand(program);
addStatusCommands(program);
addCatalogCommands(program);
addDownloadCommand(program);
addDraftsCommands(program);
addAccountsCommands(program);
program.commandsGroup('Running a service:');
addServerCommands(program);
addReindexCommand(program);

// `kps list | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : 1),
);

program.parseAsync().catch((error: unknown) => {
  console.error(`kps: ${oneLine(messageOf(error))}`);
  process.exitCode = 1;
});
