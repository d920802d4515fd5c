import { resolve } from 'node:path';
import type { Conversion, ConversionInput, Paperback, PrintOptions } from '@app/ebook';
import type { Command } from 'commander';
import { bookFields } from '../book/book-fields';
import { addBookOptions, type BookOptions } from '../book/book-options';
import { conversionInput } from '../book/conversion-input';
import { readManuscriptFile } from '../book/manuscript-file';
import { writeOutput } from '../files';
import { loadEbook } from '../load-ebook';
import { print, reportLines } from '../output';
import { printFontFolders } from '../settings';

interface ConvertOptions extends BookOptions {
  output: string;
  coverOut?: string;
  json?: boolean;
}

const EXAMPLES = `
Examples:
  kps convert novel.docx -o novel.epub --cover front.jpg
  kps convert chapters/ -o novel.pdf --trim 5.5x8.5 --fields book.yaml`;

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('Make an EPUB or a paperback from a manuscript, and print the report')
    .argument('<file>', 'Word, ODT, RTF, text, Markdown, HTML, EPUB, or a folder of chapters')
    .requiredOption('-o, --output <file>', 'the EPUB to write, or for a paperback the PDF');
  addBookOptions(command)
    .option('--cover-out <file>', 'also write the JPEG cover that stores ask for')
    .option('--json', 'print the report as JSON')
    .addHelpText('after', EXAMPLES)
    .action(convertManuscript);
}

async function convertManuscript(path: string, options: ConvertOptions): Promise<void> {
  const { output, coverOut } = options;
  const wrapOut = /\.pdf$/i.test(output) ? output.replace(/\.pdf$/i, '-cover$&') : undefined;
  if (!wrapOut && (options.trim ?? options.paper))
    throw new Error('--trim and --paper are for a paperback: end the name after -o with .pdf');
  const fields = await bookFields(options);
  const outputs = [output, wrapOut, coverOut].filter((each) => each !== undefined);
  refuseToReplace({ manuscript: path, cover: fields.cover, fields: options.fields }, outputs);

  const file = await readManuscriptFile(path);
  const input = await conversionInput(path, file, fields);
  const book = wrapOut
    ? await writePaperback(input, fields.print ?? {}, output, wrapOut)
    : await writeEbook(input, output);
  if (coverOut) await writeStoreCover(input, book, coverOut);
  print(options.json, book.report, [`Wrote ${outputs.join(', ')}`, ...reportLines(book.report)]);
}

async function writeEbook(input: ConversionInput, output: string): Promise<Conversion> {
  const conversion = await (await loadEbook()).convert(input);
  await writeOutput(output, conversion.epub);
  return conversion;
}

async function writePaperback(
  input: ConversionInput,
  print: PrintOptions,
  output: string,
  wrapOut: string,
): Promise<Paperback> {
  const { makePaperback } = await loadEbook();
  const paperback = await makePaperback({ ...input, print, fontFolders: printFontFolders() });
  await writeOutput(output, paperback.interior);
  await writeOutput(wrapOut, paperback.cover);
  return paperback;
}

async function writeStoreCover(
  { cover, limits }: ConversionInput,
  book: Conversion | Paperback,
  output: string,
): Promise<void> {
  const { makeStoreCover, storeCoverSource } = await loadEbook();
  await writeOutput(output, (await makeStoreCover(storeCoverSource(book, cover), limits)).bytes);
}

function refuseToReplace(
  inputs: Record<string, string | null | undefined>,
  outputs: string[],
): void {
  for (const [name, path] of Object.entries(inputs)) {
    if (path && outputs.some((output) => resolve(output) === resolve(path)))
      throw new Error(`The output would replace the ${name}`);
  }
}
