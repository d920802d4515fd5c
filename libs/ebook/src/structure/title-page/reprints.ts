import { hasRole, type NormalizedBlock } from '../paragraphs/passage';
import type { Names } from './fields';
import {
  hasOnlyDisplayLinesUnder,
  headingsAfter,
  headsText,
  opensSection,
  opensText,
  sameWords,
} from './neighbours';
import { isPlainLine, type TitleLine } from './title-lines';

const NAME_WITHIN = 4;

/** Where the opening prints the names again: a half title, or a typed title page under an exported one. */
export function findReprints(
  lines: TitleLine[],
  title: TitleLine[],
  names: Names,
  items: NormalizedBlock[],
): Record<'title' | 'author', TitleLine[]> {
  const nameUnder = ({ position, page }: TitleLine): TitleLine | undefined =>
    lines.find(
      (line) =>
        line.page === page &&
        line.position > position &&
        line.position <= position + NAME_WITHIN &&
        sameWords(line.text.replace(/^by /i, ''), names.author),
    );
  const isReprint = (line: TitleLine): boolean => {
    const { text, page, passage, index } = line;
    if (title.includes(line)) return false;
    if (!sameWords(text, names.title) && !sameWords(text, names.subtitle)) return false;
    if (passage.role === 'heading' && headsOnlyTitlePage(items, index)) return true;
    if (page !== title[0]?.page) return !opensText(items, index);
    if (nameUnder(line)) return true;
    if (passage.role === 'heading') return !headsText(items, index);
    // A poem may open with the words of its title.
    return title[0].passage.role === 'title' && !isPlainLine(line);
  };
  const reprints = lines.filter(isReprint);
  return { title: reprints, author: reprints.flatMap((line) => nameUnder(line) ?? []) };
}

/** A tag line or two, and then the contents or the first chapter. */
function headsOnlyTitlePage(items: NormalizedBlock[], index: number): boolean {
  const [next] = headingsAfter(items, index);
  return next !== undefined && opensSection(next) && hasOnlyDisplayLinesUnder(items, index);
}

/** In chapter files that were joined into one, each may open with the title and the subtitle. */
export function hideRunningSubtitles(
  items: NormalizedBlock[],
  subtitle: TitleLine,
  title: TitleLine,
): void {
  items.forEach((item, at) => {
    if (!hasRole(item, 'heading') || !sameWords(item.text, subtitle.text)) return;
    const above = items[at - 1];
    if (!hasRole(above, 'heading') || !sameWords(above.text, title.text)) return;
    item.leftOut = above.leftOut = 'repeated';
  });
}
