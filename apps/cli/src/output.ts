import type { ConversionReport, Warning } from '@app/ebook';

/** A title must not be able to move the cursor, or forge a line. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
}

/** A refused connection has an empty message and only a code. */
export function messageOf(error: unknown): string {
  const { message, code } = Object(error) as { message?: string; code?: string };
  return message || code || String(error);
}

export function printLines(lines: string[]): void {
  for (const line of lines) console.log(line.replace(/[\p{Cc}\u2028\u2029]/gu, ' ').trimEnd());
}

/** The answer itself for a script, or lines for a person. */
export function print(json: boolean | undefined, answer: unknown, lines: string[]): void {
  if (json) console.log(JSON.stringify(answer, null, 2));
  else printLines(lines);
}

export function table(rows: string[][]): string[] {
  const widths = rows[0]?.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  '));
}

export function reportLines({
  format,
  words,
  chapters,
  warnings,
  print,
}: ConversionReport): string[] {
  return [
    `  Read as ${format}: ${counted(words, 'word')}, ${counted(chapters, 'chapter')}`,
    ...(print
      ? [`  Paperback: ${print.pages} pages, with a spine of ${print.spineInches} in`]
      : []),
    ...warnings.flatMap((warning) => [
      `  Warning ${warning.code}: ${warning.message}`,
      ...placeLines(warning),
    ]),
  ];
}

/** In the terms of a correction, so that the author can copy it into one. */
function placeLines({ at, occurrence = 1, chapter }: Warning): string[] {
  if (at === undefined) return [];
  const which = occurrence > 1 ? `, occurrence ${occurrence}` : '';
  return [`    at "${at}"${which}${chapter ? `, in ${chapter}` : ''}`];
}

/** One line that rewrites itself on a terminal, and is silent anywhere else. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY) return;
  const width = (process.stderr.columns || 80) - 1;
  process.stderr.write(`\r\x1b[K${oneLine(text).slice(0, width)}`);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
