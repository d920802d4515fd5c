import { joinLines, type Run, STYLE, textOfRuns, textRun } from '../../model/source/runs';
import { child, children, textOf, type XmlElement } from '../../support/xml/xml-element';

const SCRIPTS = STYLE.superscript | STYLE.subscript;

/** An equation on one line, as it would be typed: x² + (a+b)/2. */
export function equationRuns(element: XmlElement | undefined, styles = 0): Run[] {
  if (!element) return [];
  const text = (value: string): Run[] => [textRun(value, styles)];
  const part = (name: string): Run[] => equationRuns(child(element, name), styles);
  const grouped = (name: string): Run[] => {
    const runs = part(name);
    return /^[\p{L}\p{N}.]*$/u.test(textOfRuns(runs))
      ? runs
      : [...text('('), ...runs, ...text(')')];
  };
  const script = (name: string, style: number): Run[] => {
    if (!child(element, name)) return [];
    if (!(styles & SCRIPTS)) return equationRuns(child(element, name), styles | style);
    return [...text(style === STYLE.superscript ? '^' : '_'), ...grouped(name)];
  };
  const each = (name: string, separator: string): Run[] =>
    joinLines(
      children(element, name).map((one) => equationRuns(one, styles)),
      separator,
    );
  const setting = (name: string, usual: string): string =>
    child(child(element, `${element.name}Pr`), name)?.attributes['m:val'] ?? usual;
  const scripts = (): Run[] => [
    ...script('m:sub', STYLE.subscript),
    ...script('m:sup', STYLE.superscript),
  ];

  switch (element.name) {
    case 'm:t':
    case 'w:t':
      return text(textOf(element));
    case 'w:del':
      return [];
    case 'm:f':
      return [
        ...grouped('m:num'),
        ...text(setting('m:type', '') === 'noBar' ? '¦' : '/'),
        ...grouped('m:den'),
      ];
    case 'm:sSub':
    case 'm:sSup':
    case 'm:sSubSup':
      return [...part('m:e'), ...scripts()];
    case 'm:sPre':
      return [...scripts(), ...part('m:e')];
    case 'm:rad':
      return [...script('m:deg', STYLE.superscript), ...text('√'), ...grouped('m:e')];
    case 'm:nary':
      return [...text(setting('m:chr', '∫')), ...scripts(), ...text(' '), ...part('m:e')];
    case 'm:d':
      return [
        ...text(setting('m:begChr', '(')),
        ...each('m:e', setting('m:sepChr', '|')),
        ...text(setting('m:endChr', ')')),
      ];
    case 'm:func':
      return [...part('m:fName'), ...text(' '), ...part('m:e')];
    case 'm:limLow':
      return [...part('m:e'), ...script('m:lim', STYLE.subscript)];
    case 'm:limUpp':
      return [...part('m:e'), ...script('m:lim', STYLE.superscript)];
    case 'm:acc':
      return [...part('m:e'), ...text(setting('m:chr', '\u0302'))];
    case 'm:bar':
      return [...grouped('m:e'), ...text('\u0305')];
    case 'm:m':
      return each('m:mr', '; ');
    case 'm:mr':
      return each('m:e', ', ');
    case 'm:eqArr':
      return each('m:e', '; ');
    case 'm:oMathPara':
      return each('m:oMath', '\n');
    default:
      return children(element).flatMap((one) => equationRuns(one, styles));
  }
}
