import { createHash } from 'node:crypto';
import { basename, resolve } from 'node:path';
import type { Conversion, ConversionInput, TextFormat, Warning } from '@app/ebook';
import type { Command } from 'commander';
import { readInput, titleFromName, writeOutput } from '../files';
import { print, reportLines } from '../output';
import { conversionLimits } from '../settings';
import { addMetadataOptions, metadataOf, type MetadataOptions } from './metadata-options';

type Ebook = typeof import('@app/ebook');

interface ConvertOptions extends MetadataOptions {
  output: string;
  json?: boolean;
}

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('Make an EPUB from a manuscript, and print the report')
    .argument('<file>', 'plain text, Markdown, HTML, Word (.docx) or EPUB')
    .requiredOption('-o, --output <file>', 'the EPUB to write');
  addMetadataOptions(command)
    .option('--json', 'print the report as JSON')
    .addHelpText('after', '\nExample:\n  kps convert novel.docx -o novel.epub --cover front.jpg')
    .action(async (file: string, options: ConvertOptions) => {
      if (resolve(file) === resolve(options.output))
        throw new Error('The output would replace the manuscript');
      const ebook = await import('../../../../libs/ebook/src/index.js');
      const { epub, report } = await convertNamed(
        ebook,
        await inputFor(ebook, file, options),
        file,
      );
      await writeOutput(options.output, epub);
      print(options.json, report, [`Wrote ${options.output}`, ...reportLines(report)]);
    });
}

async function inputFor(
  ebook: Ebook,
  file: string,
  options: ConvertOptions,
): Promise<ConversionInput> {
  const { language, isbn, format, cover } = options;
  const tag = language && ebook.normalizeLanguage(language);
  if (language && !tag)
    throw new Error(`--language must be a tag such as en or pt-BR, not ${language}`);
  if (isbn && !ebook.normalizeIsbn(isbn))
    throw new Error(`${isbn} is not an ISBN: check its digits`);
  if (format && !['text', 'markdown', 'html'].includes(format)) {
    throw new Error(`--format must be text, markdown or html, not ${format}`);
  }
  const bytes = await readInput(file);
  // SOURCE_DATE_EPOCH is the convention for builds that must give the same bytes each time.
  const epoch = Number(process.env.SOURCE_DATE_EPOCH);
  return {
    manuscript: { kind: 'file', bytes, fileName: basename(file), format: format as TextFormat },
    metadata: { ...metadataOf(options), language: tag },
    cover: cover === undefined ? undefined : await readInput(cover),
    identifier: `urn:sha256:${createHash('sha256').update(bytes).digest('hex')}`,
    modifiedAt: epoch ? new Date(epoch * 1000) : new Date(),
    limits: conversionLimits(),
  };
}

/** A proof should not be refused for want of a name, so stand-ins are used and reported. */
async function convertNamed(
  ebook: Ebook,
  input: ConversionInput,
  file: string,
): Promise<Conversion> {
  try {
    return await ebook.convert(input);
  } catch (error) {
    if (!(error instanceof ebook.ManuscriptError) || error.code !== 'MISSING_METADATA') throw error;
  }
  const named = await ebook.readMetadata(input.manuscript, input.limits);
  const metadata = { ...input.metadata };
  const warnings: Warning[] = [];
  for (const [field, standIn] of [
    ['title', titleFromName(file)],
    ['author', 'Unknown'],
  ] as const) {
    if (metadata[field]?.trim() || named[field]) continue;
    metadata[field] = standIn;
    const message = `The file names no ${field}, so "${standIn}" stands in. Give one with --${field}.`;
    warnings.push({ code: 'NAME_MISSING', message });
  }
  const conversion = await ebook.convert({ ...input, metadata });
  conversion.report.warnings.unshift(...warnings);
  return conversion;
}
