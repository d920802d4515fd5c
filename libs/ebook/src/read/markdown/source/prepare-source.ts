import type { ReadContext } from '../../../model/reader';
import type { Surroundings } from '../../surroundings';
import { withChapterTitles } from './chapter-front-matter';
import { withoutComments } from './comments';
import { Directives } from './directives';
import { mapSource } from './fences';
import type { Formulas } from './formulas';
import { withIncludedFiles } from './includes';
import { hasLeanpubSigns, withoutLeanpubSyntax } from './leanpub';
import { asShown } from './listings';
import { withPandocBlocks } from './pandoc-blocks';
import { asTypedProse, typingConventions } from './typed-prose';

/** Rewrites the dialects that authors write, and their slips, as CommonMark with some HTML. */
export function prepareSource(
  body: string,
  formulas: Formulas,
  context: ReadContext,
  surroundings?: Surroundings,
): string {
  const { warnings } = context;
  const tool = surroundings?.tool;
  const isLeanpub = tool === 'leanpub' || hasLeanpubSigns(body);
  const whole = withIncludedFiles(body, surroundings, warnings);
  const source = withoutComments(whole, context, isLeanpub);
  const conventions = typingConventions(source);
  const directives = new Directives(
    () =>
      warnings.add('TRACKED_CHANGES', 'Tracked changes were accepted: deletions were left out.'),
    surroundings?.isChapter === true,
  );
  return mapSource(
    source,
    (text) => {
      const prose = asTypedProse(formulas.extract(withChapterTitles(text)), conventions);
      return withPandocBlocks(directives.rewrite(withoutLeanpubSyntax(prose, isLeanpub)));
    },
    (fence) => asShown(fence, formulas, warnings, tool === 'mdbook'),
  );
}
