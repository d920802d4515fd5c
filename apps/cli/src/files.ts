import { readFile, writeFile } from 'node:fs/promises';
import { parse, resolve } from 'node:path';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EEXIST: 'it exists already; name the file with -o to replace it',
  ENOSPC: 'the disk is full',
};

export function readInput(path: string): Promise<Buffer<ArrayBuffer>> {
  return readFile(path).catch(explain('read', path));
}

export function writeOutput(path: string, bytes: Uint8Array, replace = true): Promise<void> {
  return writeFile(path, bytes, { flag: replace ? 'w' : 'wx' }).catch(explain('write', path));
}

export function titleFromName(path: string): string {
  return parse(resolve(path)).name.replace(/_+/g, ' ');
}

function explain(verb: string, path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new Error(`Cannot ${verb} ${path}: ${CAUSES[error.code ?? ''] ?? error.message}`);
  };
}
