import { characterPairs, fold, hashOf, isUnspaced, splitWords } from '../words';
import { fillerWordsOf, stopWordsOf } from './stop-words';

const MAX_TERMS = 160;
const HEADING_REPEATS = 1.5;
/** About the length of a description. A longer sample must not outvote the author's summary. */
const SUMMARY_CHARACTERS = 1500;
const LONG_TEXT_CHARACTERS = 5000;
/** A name that comes up once is often a place or a prize; one that recurs is a character. */
const WEIGHT_OF_NAME = { passing: 1.1, recurring: 0.5 };
/** However many names a book has, they make up no more than this share of its squared weights. */
const MAX_SHARE_OF_NAMES = 0.2;
const WEIGHT_STEPS = 32;
const STEM_LENGTH = 7;
/** After these, a capital marks a thing and not a person: "the Martians", or any German noun. */
const ARTICLES = new Set(
  'the a an der die das den dem des ein eine einen einem einer im am vom zum zur'.split(' '),
);

export interface Wording {
  heading: string;
  description: string;
  sample: string;
  language: string;
}

interface Usage {
  term: number;
  /** Occurrences, with those in the heading and the description counted several times. */
  emphasis: number;
  asName: number;
  asWord: number;
}

interface WeighedTerm {
  term: number;
  isName: boolean;
  weight: number;
}

/** What follows from how a word is written. */
interface Spelling {
  /** Absent for a word that is ignored. */
  usage?: Usage;
  isCapitalized: boolean;
  isArticle: boolean;
}

/** A 24-bit number for the term, above 8 bits of weight. */
export const packTerm = (term: number, weight: number): number => ((term << 8) | weight) >>> 0;
export const termOf = (packed: number): number => packed >>> 8;
export const weightOf = (packed: number): number => packed & 0xff;

/** The words that a book uses most, weighted by the logarithm of their count, heaviest first. */
export function subjectTerms({ heading, description, sample, language }: Wording): Uint32Array {
  const isLong = sample.length > LONG_TEXT_CHARACTERS;
  const tally = new Tally([stopWordsOf(language), ...(isLong ? [fillerWordsOf(language)] : [])]);
  const summaryRepeats = Math.max(1, Math.sqrt(sample.length / SUMMARY_CHARACTERS));
  tally.countProse(sample, 1);
  if (description !== sample) tally.countProse(description, summaryRepeats);
  tally.countHeading(heading, HEADING_REPEATS * summaryRepeats);

  const heaviest = heaviestOf([...tally.usages.values()]);
  const discount = discountOfNames(heaviest);
  return Uint32Array.from(heaviest, ({ term, isName, weight }) => {
    const steps = Math.ceil(weight * (isName ? discount : 1) * WEIGHT_STEPS);
    return packTerm(term, Math.min(steps, 0xff));
  });
}

/** Of equal weights, the first in the text. Only the few that can be kept are sorted as objects. */
function heaviestOf(usages: Usage[]): WeighedTerm[] {
  const weights = usages.map(weigh);
  const least = new Float64Array(weights).sort().at(-MAX_TERMS) ?? 0;
  return usages
    .filter((_, at) => weights[at] >= least)
    .map((usage) => ({ term: usage.term, isName: isName(usage), weight: weigh(usage) }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MAX_TERMS);
}

function isName({ asName, asWord }: Usage): boolean {
  return asName > asWord * 3;
}

function weigh(usage: Usage): number {
  if (!isName(usage)) return 1 + Math.log(usage.emphasis);
  return usage.asName === 1 ? WEIGHT_OF_NAME.passing : WEIGHT_OF_NAME.recurring;
}

function discountOfNames(terms: WeighedTerm[]): number {
  let [names, words] = [0, 0];
  for (const { isName, weight } of terms) {
    if (isName) names += weight ** 2;
    else words += weight ** 2;
  }
  const allowed = (words * MAX_SHARE_OF_NAMES) / (1 - MAX_SHARE_OF_NAMES);
  return words > 0 && names > allowed ? Math.sqrt(allowed / names) : 1;
}

class Tally {
  readonly usages = new Map<number, Usage>();
  /** Folding and changing case are the costly steps, so they are done once for each spelling. */
  private readonly spellings = new Map<string, Spelling>();

  constructor(private readonly ignored: ReadonlySet<string>[]) {}

  countProse(text: string, repeats: number): void {
    let followsArticle = false;
    for (const word of this.wordsOf(text)) {
      const { usage, isCapitalized, isArticle } = this.spellingOf(word);
      if (usage) {
        usage.emphasis += repeats;
        if (isCapitalized && !followsArticle) usage.asName++;
        else usage.asWord++;
      }
      followsArticle = isArticle;
    }
  }

  /** Capitals in a title tell nothing about names. */
  countHeading(text: string, repeats: number): void {
    for (const word of this.wordsOf(text)) {
      const { usage } = this.spellingOf(word);
      if (usage) usage.emphasis += repeats;
    }
  }

  private wordsOf(text: string): string[] {
    const words = splitWords(text);
    if (!words.some(isUnspaced)) return words;
    return words.flatMap((word) => (isUnspaced(word) ? characterPairs(word) : word));
  }

  private spellingOf(word: string): Spelling {
    let spelling = this.spellings.get(word);
    if (spelling) return spelling;
    const folded = fold(word);
    const lowerCase = folded === word ? word : word.toLowerCase();
    spelling = {
      usage: this.isContentWord(folded) ? this.usageOfStem(stemOf(folded)) : undefined,
      isCapitalized: lowerCase !== word && word[0] !== word[0].toLowerCase(),
      isArticle: ARTICLES.has(lowerCase),
    };
    this.spellings.set(word, spelling);
    return spelling;
  }

  private usageOfStem(stem: string): Usage {
    const term = hashOf(stem) >>> 8;
    let usage = this.usages.get(term);
    if (!usage) this.usages.set(term, (usage = { term, emphasis: 0, asName: 0, asWord: 0 }));
    return usage;
  }

  private isContentWord(word: string): boolean {
    if (this.isIgnored(word)) return false;
    return isUnspaced(word)
      ? !this.isIgnored(word[0]) && !this.isIgnored(word[1])
      : word.length > 2;
  }

  private isIgnored(word: string): boolean {
    return this.ignored.some((words) => words.has(word));
  }
}

/** Crude, but it suits most languages with endings, and a real stemmer ranked no better. */
function stemOf(word: string): string {
  const singular = word.length > 3 && word.endsWith('s') ? word.slice(0, -1) : word;
  return singular.slice(0, STEM_LENGTH);
}
