import type { Command } from 'commander';

const TEXT_FLAGS = {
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

/** Those that go into the book. */
export const METADATA_FIELDS = Object.keys(TEXT_FLAGS) as (keyof typeof TEXT_FLAGS)[];
/** Every field that is one piece of text. `cover` is a path. */
export const TEXT_FIELDS = [
  ...METADATA_FIELDS,
  ...(['genre', 'bookId', 'asin', 'buyUrl', 'format', 'cover'] as const),
];
export type TextField = (typeof TEXT_FIELDS)[number];

export type BookOptions = Partial<
  Record<TextField | 'fields' | 'theme' | 'punctuation' | 'trim' | 'paper', string>
>;

/** The flags of every command that takes a manuscript. */
export function addBookOptions(command: Command): Command {
  for (const [name, help] of Object.entries(TEXT_FLAGS)) command.option(`--${name} <text>`, help);
  return command
    .option('--cover <image>', 'a cover image (default: a typographic cover)')
    .option('--format <format>', 'read a file of text as text, markdown or html')
    .option('--theme <name>', 'classic (the default), modern, romance or nonfiction')
    .option('--punctuation <style>', 'typeset (the default) or as-typed')
    .option('--trim <size>', "the paperback's size in inches (default: 6x9)")
    .option('--paper <colour>', "the paperback's paper: white (the default) or cream")
    .option('--fields <file>', 'any field, such as corrections, from JSON or YAML; a flag wins');
}

/** The flags of a book that goes to a service. */
export function addCatalogOptions(command: Command): Command {
  return command
    .option('--genre <genre>', 'such as mystery, poetry or "science fiction"')
    .option('--book-id <id>', 'make a new version of this book')
    .option('--asin <number>', "the book's store number")
    .option('--buy-url <url>', 'where readers of the sample can buy the book');
}
