import { ManuscriptError } from '../../../model/manuscript-error';
import type { Warnings } from '../../../model/warnings';
import { replaceForbidden } from '../../../support/xml/escape';
import type { Typesetter } from '../typesetter';
import type { Fonts } from './fonts';

/** A character with its accents, unless every shipped font has it. */
const UNUSUAL = /[^"\\\p{M}]\p{M}+|[^\0-\xff–—‘’“”…\p{Default_Ignorable_Code_Point}\s]/gu;
/** With more, what is left would not be the author's book. */
const MOST_LEFT_OUT = { kinds: 40, shareOfLetters: 0.02 };
const NAMED_IN_REFUSAL = 12;
const CONTEXT = 24;
const REMEDY = 'or add a font that has them to a folder in PRINT_FONT_DIRS.';

/** Takes out of a template's data the characters that no font has, and names them. */
export class MissingCharacters {
  private readonly isMissing = new Map<string, boolean>();

  constructor(
    private readonly typesetter: Typesetter,
    private readonly fonts: Fonts,
    private readonly warnings: Warnings,
  ) {}

  /** Refuses a text that would lose too much. In a name, that is any letter. */
  require(text: string, what: 'text' | 'title' | 'author'): void {
    const missing = this.missingFrom(text);
    const letters = missing.filter((character) => /\p{L}/u.test(character));
    const kinds = [...new Set(missing)];
    const spared = what === 'text' ? Math.max(text.length * MOST_LEFT_OUT.shareOfLetters, 10) : 0;
    if (letters.length <= spared && kinds.length <= MOST_LEFT_OUT.kinds) return;
    const more =
      kinds.length > NAMED_IN_REFUSAL ? ` and ${kinds.length - NAMED_IN_REFUSAL} more` : '';
    const named = kinds.slice(0, NAMED_IN_REFUSAL).map(nameOf).join(', ');
    throw new ManuscriptError(
      'UNPRINTABLE',
      `No print font has these characters of the ${what}: ${named}${more}. Replace them, ${REMEDY}`,
    );
  }

  /** The data as JSON, without them. */
  printable(data: object): string {
    const json = JSON.stringify(data, (_, value: unknown) =>
      typeof value === 'string' ? replaceForbidden(value) : value,
    );
    const kinds = [...new Set(this.missingFrom(json))];
    if (kinds.length === 0) return json;
    const named = kinds.map((character) => `${nameOf(character)}${wordsBefore(character, json)}`);
    this.warnings.add(
      'PRINT_CHARACTERS',
      `No print font has these characters, so the paperback leaves them out: ${named.join(', ')}. Replace them, ${REMEDY}`,
    );
    return json.replace(UNUSUAL, (found) =>
      this.isMissing.get(found) ? this.remainderOf(found) : found,
    );
  }

  /** A letter stays when only its accent is missing. */
  private remainderOf(character: string): string {
    const [base] = character;
    return base === character || this.missingFrom(base).length > 0 ? '' : base;
  }

  private missingFrom(text: string): string[] {
    const unusual = text.toWellFormed().match(UNUSUAL) ?? [];
    const characters = [...new Set(unusual)].filter((character) => !this.isMissing.has(character));
    if (characters.length > 0) {
      const data = JSON.stringify({ characters, fonts: this.fonts.families });
      const missing = new Set(this.typesetter.typeset('glyphs', data).answer() as string[]);
      for (const character of characters) this.isMissing.set(character, missing.has(character));
    }
    return unusual.filter((character) => this.isMissing.get(character));
  }
}

function nameOf(character: string): string {
  const codes = Array.from(character, (each) =>
    (each.codePointAt(0) ?? 0).toString(16).toUpperCase(),
  );
  return `${character} (${codes.map((code) => `U+${code.padStart(4, '0')}`).join(' ')})`;
}

function wordsBefore(character: string, json: string): string {
  const at = json.indexOf(character);
  const before = json.slice(Math.max(at - CONTEXT, 0), at);
  const words = (
    before.includes('"') ? before.slice(before.lastIndexOf('"') + 1) : before.replace(/^\S*/, '')
  ).trim();
  return words && ` after "${words.toWellFormed()}"`;
}
