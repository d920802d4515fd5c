import type { SourceParagraph } from '../../model/source/blocks';
import { type Run, textOfRuns } from '../../model/source/runs';
import { COMMON_WORDS } from '../../support/language/common-words';
import { detectLanguage } from '../../support/language/detect-language';
import { normalizeLanguage } from '../../support/language/normalize-language';

/** Neighbouring runs that are marked with one language. */
interface Phrase {
  runs: Run[];
  tag: string;
  before: string;
  after: string;
}

type Verdict = 'foreign' | 'stray' | 'unsure';

const WORD = /[\p{L}\p{M}]+/gu;
const SPLIT_WORD = /^[\p{sc=Latin}\p{sc=Cyrillic}]{2}$/u;
/** A symbol in a formula, and no word. */
const LONE_LETTER = /^\P{L}*\p{sc=Greek}\P{L}*$/u;
/** Templates mark all Asian text as Chinese until the author says otherwise. */
const TELLING_SCRIPTS: [RegExp, string][] = [
  [/[\p{sc=Hira}\p{sc=Kana}]/u, 'ja'],
  [/\p{sc=Hang}/u, 'ko'],
];
const SAMPLED_PARAGRAPHS = 200;
/** This many words with none of a language's commonest are not in that language. */
const TELLING_WORDS = 12;
const MOST_LANGUAGES = 50;
const SCRIPTS = new Map([
  ['Hans', '\\p{sc=Han}'],
  ['Hant', '\\p{sc=Han}'],
  ['Jpan', '[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}]'],
  ['Kore', '[\\p{sc=Han}\\p{sc=Hang}]'],
]);

/**
 * Leaves a language only on phrases that are foreign to the text around them. Word processors
 * mark every run for the spelling checker, and their guesses and the keyboard's layout leave
 * marks on ordinary words, on parts of words and on punctuation.
 */
export function keepForeignPhrases(paragraphs: SourceParagraph[]): void {
  const phrases = takePhrases(paragraphs, usualMark(paragraphs));
  if (phrases.size === 0) return;
  const step = Math.ceil(paragraphs.length / SAMPLED_PARAGRAPHS);
  const sample = paragraphs.filter((_, index) => index % step === 0);
  const main = primary(detectLanguage(sample.map(({ runs }) => textOfRuns(runs)).join(' ')));
  for (const [tag, marked] of [...phrases].slice(0, MOST_LANGUAGES)) {
    const language = normalizeLanguage(tag);
    if (!language || primary(language) === main) continue;
    const verdicts = marked.map(judgeFor(language, main));
    const count = (verdict: Verdict): number => verdicts.filter((one) => one === verdict).length;
    const trusted = count('stray') <= count('foreign');
    marked.forEach(({ runs }, index) => {
      if (verdicts[index] !== 'foreign' && !(trusted && verdicts[index] === 'unsure')) return;
      for (const run of runs) run.language = language;
    });
  }
}

function primary(tag: string): string {
  return tag.split('-')[0].toLowerCase();
}

function usualMark(paragraphs: SourceParagraph[]): string | undefined {
  const lengths = new Map<string | undefined, number>();
  for (const { runs } of paragraphs) {
    for (const { atom, language } of runs) {
      if (typeof atom !== 'string') continue;
      lengths.set(language, (lengths.get(language) ?? 0) + atom.length);
    }
  }
  return [...lengths].sort((one, other) => other[1] - one[1])[0]?.[0];
}

/** Clears every mark, and returns by language the phrases that had an unusual one. */
function takePhrases(paragraphs: SourceParagraph[], usual?: string): Map<string, Phrase[]> {
  const phrases = new Map<string, Phrase[]>();
  for (const { runs } of paragraphs) {
    let open: Phrase | undefined;
    let before = '';
    for (const run of runs) {
      const { atom, language: tag } = run;
      run.language = undefined;
      if (typeof atom !== 'string') continue;
      if (open && tag !== open.tag) [open.after, open] = [atom, undefined];
      if (!open && tag && tag !== usual) {
        open = { runs: [], tag, before, after: '' };
        if (!phrases.get(tag)?.push(open)) phrases.set(tag, [open]);
      }
      open?.runs.push(run);
      before = atom;
    }
  }
  return phrases;
}

function judgeFor(language: string, main: string): (phrase: Phrase) => Verdict {
  const [script, mainScript] = [language, main].map(lettersOf);
  const [own, mains] = [primary(language), main].map(commonWords);
  return ({ runs, before, after }) => {
    const text = textOfRuns(runs);
    if (!script.test(text) || LONE_LETTER.test(text)) return 'stray';
    if (TELLING_SCRIPTS.some(([letters, of]) => of !== primary(language) && letters.test(text)))
      return 'stray';
    if (!mainScript.test(text)) return 'foreign';
    if (SPLIT_WORD.test(before.slice(-1) + text[0])) return 'stray';
    if (SPLIT_WORD.test(text.slice(-1) + after.slice(0, 1))) return 'stray';
    const words = text.toLowerCase().match(WORD) ?? [];
    const lead = words.reduce((sum, word) => sum + +own.has(word) - +mains.has(word), 0);
    if (lead !== 0) return lead > 0 ? 'foreign' : 'stray';
    return own.size > 0 && words.length >= TELLING_WORDS ? 'stray' : 'unsure';
  };
}

function lettersOf(language: string): RegExp {
  const { script = '' } = new Intl.Locale(language).maximize();
  try {
    return new RegExp(SCRIPTS.get(script) ?? `\\p{sc=${script}}`, 'u');
  } catch {
    return /\p{L}/u;
  }
}

function commonWords(language: string): Set<string> {
  return new Set(Object.values(COMMON_WORDS).flatMap((words) => words[language]?.split(' ') ?? []));
}
