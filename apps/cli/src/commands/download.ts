import { basename } from 'node:path';
import type { Command } from 'commander';
import { bookPath, clientCommand, type ClientOptions, connect } from '../client/client-command';
import { writeOutput } from '../files';
import { print } from '../output';

interface DownloadOptions extends ClientOptions {
  output?: string;
  version?: string;
}

export function addDownloadCommand(program: Command): void {
  clientCommand(program, 'download <bookId>', "Save a book's EPUB")
    .option('-o, --output <file>', "the file to write (default: the book's title)")
    .option('--version <n>', 'an earlier version')
    .action(async (bookId: string, options: DownloadOptions) => {
      const path = `${bookPath(bookId, options.version)}/epub`;
      const { headers, body } = await connect(options).send('GET', path);
      const file = options.output ?? offeredName(headers);
      await writeOutput(file, body, options.output !== undefined);
      print(options.json, { file, bytes: body.length }, [`Wrote ${file}`]);
    });
}

/** The server's suggestion, which may name a file but never a folder. */
function offeredName(headers: Headers): string {
  const encoded = /filename\*=UTF-8''([^;]+\.epub)/.exec(headers.get('content-disposition') ?? '');
  return encoded ? basename(decodeURIComponent(encoded[1])) : 'book.epub';
}
