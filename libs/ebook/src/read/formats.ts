/* eslint-disable @typescript-eslint/no-require-imports */
import type { ReadContext } from '../model/reader';
import type { SourceDocument } from '../model/source/blocks';
import type { Archive } from '../support/zip/open-archive';
import type { FolderManuscript } from './folder/read-folder';
import type { Surroundings } from './surroundings';

interface DecodedText {
  text: string;
  surroundings?: Surroundings;
}

interface Format<Content> {
  /** Those that make a file in a folder one of its chapters. */
  extensions: string[];
  /** For a kind of ZIP file: the name of an entry that it always has. */
  entry?: Content extends { archive: Archive } ? RegExp : never;
  /** For a format whose reader takes the bytes: how they begin, read as Latin-1. */
  signature?: Content extends { bytes: Uint8Array } ? RegExp : never;
  read(content: Content, context: ReadContext): SourceDocument;
}

const format = <Content>(row: Format<Content>): Format<Content> => row;

/**
 * Every format that has a reader. A conversion needs few of them, so each is loaded at its first
 * use. Unlike those of `import()`, these paths resolve in the sources and in the build alike.
 */
export const FORMATS = {
  text: format<DecodedText>({
    extensions: ['txt', 'text'],
    read: ({ text }, context) =>
      (require('./text/read-text') as typeof import('./text/read-text')).readText(text, context),
  }),
  markdown: format<DecodedText>({
    extensions: ['md', 'markdown', 'mdown', 'mkd', 'mmd', 'mdx', 'rmd', 'qmd'],
    read: ({ text, surroundings }, context) => {
      const reader =
        require('./markdown/read-markdown') as typeof import('./markdown/read-markdown');
      return reader.readMarkdown(text, context, surroundings);
    },
  }),
  html: format<DecodedText>({
    extensions: ['html', 'htm', 'xhtml'],
    read: ({ text, surroundings }, context) => {
      const reader = require('./html/read-html') as typeof import('./html/read-html');
      return reader.readHtml(text, context, surroundings);
    },
  }),
  docx: format<{ archive: Archive }>({
    extensions: ['docx'],
    entry: /^word\/.*\.xml$/i,
    read: ({ archive }, context) =>
      (require('./docx/read-docx') as typeof import('./docx/read-docx')).readDocx(archive, context),
  }),
  odt: format<{ archive: Archive }>({
    extensions: ['odt'],
    entry: /^content\.xml$/,
    read: ({ archive }, context) =>
      (require('./odt/read-odt') as typeof import('./odt/read-odt')).readOdt(archive, context),
  }),
  rtf: format<{ bytes: Uint8Array }>({
    extensions: ['rtf'],
    signature: /^(?:\xef\xbb\xbf)?\s*\{\\rtf/,
    read: ({ bytes }, context) =>
      (require('./rtf/read-rtf') as typeof import('./rtf/read-rtf')).readRtf(bytes, context),
  }),
  folder: format<FolderManuscript>({
    extensions: [],
    read: (folder, context) =>
      (require('./folder/read-folder') as typeof import('./folder/read-folder')).readFolder(
        folder,
        context,
      ),
  }),
};

export type FormatName = keyof typeof FORMATS;

/** A manuscript of a known format, decoded or opened as its reader needs it. */
export type ReadableManuscript = {
  [Name in FormatName]: { format: Name } & Parameters<(typeof FORMATS)[Name]['read']>[0];
}[FormatName] & {
  /** What the other files in its folder say of it. */
  described?: Pick<SourceDocument, 'metadata' | 'cover'>;
};

export function readSource(manuscript: ReadableManuscript, context: ReadContext): SourceDocument {
  const source = FORMATS[manuscript.format].read(manuscript as never, context);
  const { described } = manuscript;
  if (!described) return source;
  const metadata = { ...described.metadata, ...source.metadata };
  return { ...source, metadata, cover: source.cover ?? described.cover };
}

export function formatByExtension(fileName: string): FormatName | undefined {
  const extension = /\.(\w+)$/.exec(fileName.slice(-12))?.[1].toLowerCase() ?? '';
  return formatWhere(({ extensions }) => extensions.includes(extension));
}

export function formatByEntries(names: readonly string[]): FormatName | undefined {
  return formatWhere(({ entry }) => entry !== undefined && names.some((name) => entry.test(name)));
}

export function formatBySignature(start: string): FormatName | undefined {
  return formatWhere(({ signature }) => signature?.test(start) ?? false);
}

function formatWhere(
  fits: (row: { extensions: string[]; entry?: RegExp; signature?: RegExp }) => boolean,
): FormatName | undefined {
  return (Object.keys(FORMATS) as FormatName[]).find((name) => fits(FORMATS[name]));
}
