import { type Command, Option } from 'commander';
import { bookPath, clientCommand } from '../client/client-command';
import { saveFile, type SaveOptions } from '../client/save-file';

/** Each file's route under a book or a version, and its name if the service offers none. */
const FILES = {
  epub: ['epub', 'book.epub'],
  sample: ['sample', 'sample.epub'],
  cover: ['cover?size=store', 'cover.jpg'],
  interior: ['print/interior.pdf', 'interior.pdf'],
  'print-cover': ['print/cover.pdf', 'cover.pdf'],
  manuscript: ['manuscript', 'manuscript'],
};

interface DownloadOptions extends SaveOptions {
  file: keyof typeof FILES;
  version?: string;
}

export function addDownloadCommand(program: Command): void {
  clientCommand(program, 'download <bookId>', "Save a book's EPUB, or another of its files")
    .option('-o, --output <file>', "the file to write (default: the book's title)")
    .option('--version <n>', 'an earlier version')
    .addOption(new Option('--file <kind>', 'which').choices(Object.keys(FILES)).default('epub'))
    .action(async (bookId: string, options: DownloadOptions) => {
      if (options.file === 'manuscript' && !options.version)
        throw new Error('A manuscript belongs to a version: add --version');
      const [route, fallbackName] = FILES[options.file];
      await saveFile(`${bookPath(bookId, options.version)}/${route}`, fallbackName, options);
    });
}
