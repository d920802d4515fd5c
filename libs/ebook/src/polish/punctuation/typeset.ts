import type { PunctuationStyle } from '../../model/design';
import type { BookDocument, BookMetadata, Inline, Section } from '../../model/document';
import { inlinesText } from '../../model/plain-text';
import { rewriteRuns } from '../../model/walk-rewrite';
import { linkAddresses, LITERAL, mayHoldLiteral } from './addresses';
import { type Conventions, conventionsOf } from './conventions';
import { setDashes, setDialogueDashes } from './dashes';
import { applyEdits, type Edit } from './edits';
import { PLACEHOLDER } from './marks';
import { piecesOf, withPieces } from './pieces';
import { joinDoubledMarks, setQuotes, straightenBackticks } from './quotes';
import { bindDashes, spaceMarks } from './spacing';

type Step = (text: string, conventions: Conventions) => Edit[];

const MOST_ROUNDS = 4;
const STEPS: Step[] = [
  setDashes,
  setDialogueDashes,
  joinDoubledMarks,
  straightenBackticks,
  setQuotes,
  spaceMarks,
  bindDashes,
];
/** A title or a name is looked up whole, so it gets no invisible character. */
const STEPS_FOR_NAMES: Step[] = [setDashes, setQuotes, spaceMarks];

/** Links bare addresses and, unless the style is `as-typed`, sets the punctuation. */
export function typeset(
  document: BookDocument,
  language: string,
  style?: PunctuationStyle,
): BookDocument {
  const ofBook = conventionsOf(language);
  const rewritten = rewriteRuns(document, (typed) => {
    const runs = typed.map(linkAddresses);
    const own = languageOfWhole(runs);
    const conventions = own ? conventionsOf(own) : ofBook;
    return conventions && style !== 'as-typed' ? typesetRuns(runs, conventions, STEPS) : runs;
  });
  if (style === 'as-typed') return rewritten;
  const withLabel = (section: Section): Section => ({
    ...section,
    ...(section.label && { label: typesetName(section.label, language) }),
    children: section.children.map(withLabel),
  });
  const titlePageLines = document.titlePageLines?.map((line) => typesetName(line, language));
  return { ...rewritten, titlePageLines, sections: rewritten.sections.map(withLabel) };
}

/** The metadata as the book's own pages show it. The catalog and the package keep it as typed. */
export function displayedMetadata(metadata: BookMetadata, style?: PunctuationStyle): BookMetadata {
  if (style === 'as-typed') return metadata;
  const set = (text: string): string => typesetName(text, metadata.language);
  const displayed = { ...metadata };
  for (const field of ['title', 'subtitle', 'author', 'series', 'publisher', 'rights'] as const) {
    if (metadata[field]) displayed[field] = set(metadata[field]);
  }
  displayed.contributors &&= displayed.contributors.map(({ name, role }) => ({
    name: set(name),
    role,
  }));
  return displayed;
}

function typesetName(text: string, language: string): string {
  const conventions = conventionsOf(language);
  return conventions ? inlinesText(typesetRuns([[text]], conventions, STEPS_FOR_NAMES)[0]) : text;
}

/** A paragraph that is wholly in another language follows that language. */
function languageOfWhole(runs: Inline[][]): string | undefined {
  const only = runs[0]?.length === 1 ? runs[0][0] : '';
  return runs.length === 1 && typeof only !== 'string' && only.kind === 'phrase'
    ? only.language
    : undefined;
}

function typesetRuns(runs: Inline[][], conventions: Conventions, steps: Step[]): Inline[][] {
  const typed = piecesOf(runs);
  let pieces = typed;
  let text = pieces.join('');
  const hasLiterals = mayHoldLiteral(text);
  if (hasLiterals) text = withoutLiterals(text);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = pieces;
    for (const step of steps) {
      const edits = step(text, conventions);
      if (edits.length === 0) continue;
      pieces = applyEdits(pieces, edits);
      text = hasLiterals ? withoutLiterals(pieces.join('')) : pieces.join('');
    }
    if (pieces === before || !mayChangeAgain(text, conventions)) break;
  }
  return pieces === typed ? runs : withPieces(runs, pieces);
}

/** A mark that was left as feet or inches, or as a hyphen, may read otherwise among those now set. */
function mayChangeAgain(text: string, { dialogueDash }: Conventions): boolean {
  if (text.includes('"') || text.includes("'")) return true;
  return dialogueDash === true && /(?<!\p{L})-|-(?!\p{L})/u.test(text);
}

function withoutLiterals(text: string): string {
  return text.replace(LITERAL, (literal) => PLACEHOLDER.repeat(literal.length));
}
