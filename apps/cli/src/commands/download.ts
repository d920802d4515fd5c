import { type Command, Option } from 'commander';
import type { Schemas } from '../client/answers';
import { bookPath, clientCommand, connect } from '../client/client-command';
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
      const version = await versionToAsk(bookId, options);
      const [route, fallbackName] = FILES[options.file];
      await saveFile(`${bookPath(bookId, version)}/${route}`, fallbackName, options);
    });
}

/** The service has a manuscript only under a version, and a sample or a cover only under the book. */
async function versionToAsk(bookId: string, options: DownloadOptions): Promise<string | undefined> {
  const { file, version } = options;
  if (version && (file === 'sample' || file === 'cover'))
    throw new Error(`Only the active version has a ${file}: leave out --version`);
  if (version || file !== 'manuscript') return version;
  const path = `${bookPath(bookId)}/versions?limit=1`;
  const { versions } = await connect(options).json<Schemas['VersionsAnswer']>('GET', path);
  return String(versions[0].version);
}
