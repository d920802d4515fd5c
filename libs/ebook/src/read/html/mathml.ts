import { joinLines, type Run, STYLE, textOfRuns, textRun } from '../../model/source/runs';
import { childElements, type HtmlElement, textContent } from './dom';

/** An equation on one line, as it would be typed. */
export function mathRuns(element: HtmlElement | undefined, styles = 0): Run[] {
  if (!element || element.tagName.startsWith('annotation')) return [];
  const parts = childElements(element);
  const text = (value: string): Run[] => [textRun(value, styles)];
  const part = (index: number, style = 0): Run[] => mathRuns(parts[index], styles | style);
  const all = (separator: string): Run[] =>
    joinLines(
      parts.map((_, index) => part(index)),
      separator,
    );
  const grouped = (runs: Run[]): Run[] =>
    /^[\p{L}\p{N}.]*$/u.test(textOfRuns(runs)) ? runs : [...text('('), ...runs, ...text(')')];
  switch (element.tagName) {
    case 'mfrac':
      return [...grouped(part(0)), ...text('/'), ...grouped(part(1))];
    case 'msup':
    case 'mover':
      return [...part(0), ...part(1, STYLE.superscript)];
    case 'msub':
    case 'munder':
      return [...part(0), ...part(1, STYLE.subscript)];
    case 'msubsup':
    case 'munderover':
      return [...part(0), ...part(1, STYLE.subscript), ...part(2, STYLE.superscript)];
    case 'msqrt':
      return [...text('√'), ...grouped(all(''))];
    case 'mroot':
      return [...part(1, STYLE.superscript), ...text('√'), ...grouped(part(0))];
    case 'mtable':
      return all('; ');
    case 'mtr':
      return all(', ');
    default:
      return parts.length > 0 ? all('') : text(textContent(element).trim().replace(/\s+/g, ' '));
  }
}
