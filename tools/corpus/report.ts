import type { Result } from './check-corpus';

const WRONG_CHAPTERS_ALLOWED = 1;

/** Each file is one check, and the chapters of all the labelled books together are one more. */
export function report(results: Result[]): { lines: string[]; failed: number } {
  const lines = table([
    ['file', 'errors', 'words kept', 'chapters', 'result'],
    ...results.map(row),
  ]);
  for (const { file, faults } of results)
    lines.push(...faults.map((fault) => `${file.file}: ${fault}`));
  const checks = results.map(({ faults }) => faults.length === 0);

  const labelled = results.filter(({ file }) => file.chapterOpenings);
  if (labelled.length > 0) {
    const right = labelled.filter(({ chapters }) => chapters?.isRight).length;
    lines.push(`Chapters are right in ${right} of ${labelled.length} labelled books.`);
    checks.push(labelled.length - right <= WRONG_CHAPTERS_ALLOWED);
  }
  const failed = checks.filter((passed) => !passed).length;
  return {
    lines: [...lines, `corpus: ${checks.length - failed} passed, ${failed} failed`],
    failed,
  };
}

function row({ file, faults, book, errors, wordsKept, chapters }: Result): string[] {
  return [
    file.file,
    String(errors ?? ''),
    wordsKept === undefined ? '' : `${(Math.floor(wordsKept * 10_000) / 100).toFixed(2)}%`,
    chapters
      ? `${chapters.found}/${chapters.labelled}, ${chapters.stray} stray${chapters.isRight ? '' : ' (wrong)'}`
      : '',
    faults.length > 0 ? 'FAIL' : book ? 'ok' : 'ok (refused as empty)',
  ];
}

function table(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
  return rows.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}
