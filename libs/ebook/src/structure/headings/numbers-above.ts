import { parseLabel } from '../../support/language/labels/parse-label';
import { shareOf } from '../../support/statistics';
import { hasRole, isPlain, type NormalizedBlock } from '../paragraphs/passage';
import { splitHeading } from './heading-text';

const LONGEST_NUMBERING = 40;

/** Where titles have the heading style and "Chapter 4" or "4" is typed over each, that line is a heading too. */
export function markNumbersAboveHeadings(items: NormalizedBlock[]): void {
  const numbered = items.flatMap((heading, index) => {
    if (!hasRole(heading, 'heading')) return [];
    const line = items[index - 1];
    if (!isPlain(line) || line.leftOut || line.form || line.text.length > LONGEST_NUMBERING)
      return [];
    const label = parseLabel(line.text);
    const isBare = label && !label.title && (label.kind === 'chapter' || label.kind === 'number');
    if (!isBare || heading.pageBreakBefore || splitHeading(heading.text).label) return [];
    return [{ line, level: heading.level, number: label.number ?? 0 }];
  });
  // A page number may stand there too, but does not count up by one.
  const steps = numbered.slice(1).map(({ number }, at) => number - numbered[at].number);
  if (steps.length === 0 || shareOf(steps, (step) => step === 1) <= 0.6) return;
  for (const { line, level } of numbered) Object.assign(line, { role: 'heading', level });
}
