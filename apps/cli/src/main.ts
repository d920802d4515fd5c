#!/usr/bin/env node
import { Command } from 'commander';
import { addServerCommands } from './server-commands';

const program = new Command('kps').description('Publish manuscripts as EPUBs');
addServerCommands(program);
program.parseAsync().catch((error: unknown) => {
  console.error(`kps: ${error instanceof Error ? error.message : String(error)}`);
  process.exit(1);
});
