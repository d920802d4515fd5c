import type { Command } from 'commander';

const METADATA = {
  title: "the title (default: the one that the file names, else the file's name)",
  author: 'the author (default: the one that the file names)',
  language: 'such as en or pt-BR (default: from the file or its text)',
  subtitle: 'a subtitle',
  series: 'the series that the book belongs to',
  publisher: 'the publisher',
  rights: 'a copyright statement',
  isbn: 'an ISBN-10 or ISBN-13',
  description: 'up to 4,000 characters about the book',
};

export type MetadataOptions = Partial<Record<keyof typeof METADATA, string>> & {
  cover?: string;
  format?: string;
};

export function addMetadataOptions(command: Command): Command {
  for (const [name, help] of Object.entries(METADATA)) command.option(`--${name} <text>`, help);
  return command
    .option('--cover <image>', 'a cover image (default: a typographic cover)')
    .option('--format <format>', 'read a file of text as text, markdown or html');
}

export function metadataOf(
  options: MetadataOptions,
): Partial<Record<keyof typeof METADATA, string>> {
  return Object.fromEntries(Object.entries(options).filter(([name]) => name in METADATA));
}
