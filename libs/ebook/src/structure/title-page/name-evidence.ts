import { isName, isPlainlyName } from '../../support/language/labels/bylines';
import { comparable } from '../../support/typography';
import { isPassage, type NormalizedBlock } from '../paragraphs/passage';
import { LONGEST_DISPLAY_LINE } from './neighbours';

const SAMPLE_PARAGRAPHS = 1500;
/** From this many characters, a text nearly always uses a word of its title. */
const LONG_TEXT = 30_000;
/** "Surviving Grief". */
const PARTICIPLE = /^\p{L}{4,}ing /iu;

/**
 * "Ann Rook" and "Slack Water" are typed alike. The rest of the manuscript tells them apart, since
 * it uses the words of its title and seldom names its author.
 */
export class NameEvidence {
  private prose?: string;

  /** `credited` are the names that the copyright line or the file's properties give. */
  constructor(
    private readonly items: NormalizedBlock[],
    private readonly credited: (string | undefined)[],
  ) {}

  isCredited(text: string): boolean {
    return this.credited.some((name) => name && comparable(name) === comparable(text));
  }

  /** Enough to overrule the line's place and type. */
  isLikely(text: string): boolean {
    if (!isName(text)) return false;
    if (this.isCredited(text)) return true;
    const words = wordsOf(text);
    // A book may be named after its main character.
    if (isPlainlyName(text)) return !this.uses(words.map(capitalised).join(' '));
    const isUsed = (word: string): boolean => this.uses(word) || this.uses(capitalised(word));
    return this.sample().length >= LONG_TEXT && !words.some(isUsed);
  }

  /** Enough where the line stands as a byline would. */
  isPossible(text: string): boolean {
    if (!isName(text)) return false;
    if (this.isCredited(text) || isPlainlyName(text)) return true;
    return !PARTICIPLE.test(text) && !wordsOf(text).every((word) => this.uses(word));
  }

  /** As whole words, spelt just so. */
  private uses(words: string): boolean {
    const text = this.sample();
    const sought = ` ${words}`;
    for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + 1))
      if (!/\p{L}/u.test(text.charAt(at + sought.length))) return true;
    return false;
  }

  private sample(): string {
    this.prose ??= this.items
      .slice(0, SAMPLE_PARAGRAPHS)
      .map((item) => (isPassage(item) && item.text.length > LONGEST_DISPLAY_LINE ? item.text : ''))
      .join(' ');
    return this.prose;
  }
}

function wordsOf(name: string): string[] {
  return name.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
}

function capitalised(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}
