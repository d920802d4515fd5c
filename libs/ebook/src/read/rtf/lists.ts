import {
  DEPTHS,
  type Level,
  type List,
  nextNumber,
  type ParagraphNumber,
} from '../office/numbering';
import type { Formatting, RtfParagraph } from './formatting';
import { groups, valueOf } from './groups';
import type { Group } from './parse-rtf';

/** By `\levelnfc`, Word's name for the format. */
const FORMATS = new Map<number | undefined, string>([
  [1, 'upperRoman'],
  [2, 'lowerRoman'],
  [3, 'upperLetter'],
  [4, 'lowerLetter'],
  [5, 'ordinal'],
  [6, 'cardinalText'],
  [7, 'ordinalText'],
  [11, 'japaneseCounting'],
  [22, 'decimalZero'],
  [23, 'bullet'],
  [37, 'chineseCounting'],
  [39, 'chineseCountingThousand'],
  [255, 'none'],
]);
const IN_PLACE_FORMATS = new Map([
  ['pndec', 'decimal'],
  ['pnucrm', 'upperRoman'],
  ['pnlcrm', 'lowerRoman'],
  ['pnucltr', 'upperLetter'],
  ['pnlcltr', 'lowerLetter'],
]);
/** Word's second bullet is the letter o. */
const BULLET = /^[^\p{L}\p{N}]$|^o$/u;

/** An RTF file's lists. */
export class Lists {
  private readonly definitions = new Map<number | undefined, List>();
  private readonly lists = new Map<string, List>();

  readTable(table: Group, formatting: Formatting): void {
    for (const list of groups(table, 'list')) {
      const levels = groups(list, 'listlevel').map((level, depth) =>
        readLevel(level, depth, formatting),
      );
      this.definitions.set(valueOf(list, 'listid'), { levels, counters: [], restarts: new Map() });
    }
  }

  readOverrides(table: Group): void {
    for (const override of groups(table, 'listoverride')) {
      const definition = this.definitions.get(valueOf(override, 'listid'));
      if (!definition) continue;
      const restarts = new Map<number, number>();
      groups(override, 'lfolevel').forEach((level, depth) => {
        const start = valueOf(level, 'levelstartat');
        if (start !== undefined) restarts.set(depth, start);
      });
      this.lists.set(String(valueOf(override, 'ls')), { ...definition, restarts });
    }
  }

  /** Word 95 and WordPad define a list in its first paragraph. Returns the list's id. */
  readInPlace(definition: Group, formatting: Formatting): string | undefined {
    const has = (word: string): boolean => valueOf(definition, word) !== undefined;
    if (has('pnlvlcont')) return undefined;
    const format = has('pnlvlblt')
      ? 'bullet'
      : [...IN_PLACE_FORMATS].find(([word]) => has(word))?.[1];
    if (!format) return undefined;
    const [before, after] = ['pntxtb', 'pntxta'].map((name) =>
      formatting.plainText(groups(definition, name)[0]),
    );
    const level = {
      start: valueOf(definition, 'pnstart') ?? 1,
      format,
      pattern: `${before}%1${after}`,
      restartsBelow: 0,
    };
    const id = `in place ${this.lists.size}`;
    this.lists.set(id, { levels: [level], counters: [], restarts: new Map() });
    return id;
  }

  /** Most programs also store the number that they showed, which settles any disagreement. */
  next(
    { listId = '', listLevel = 0, listInPlace = '' }: RtfParagraph,
    stored?: string,
    language?: string,
  ): ParagraphNumber | undefined {
    const depth = DEPTHS.includes(listLevel) ? listLevel : 0;
    const list = this.lists.get(listId) ?? this.lists.get(listInPlace);
    const counted = list && nextNumber(list, depth, language);
    const text = stored?.trim();
    if (text === undefined || counted?.marker === 'bullet' || counted?.text.trim() === text)
      return counted;
    if (text === '') return undefined;
    if (BULLET.test(text)) return { depth, number: 1, marker: 'bullet', text: '' };
    const digits = /^(\d{1,9})\.?$/.exec(text)?.[1];
    return { depth, number: Number(digits ?? 1), marker: digits ? 'decimal' : 'none', text };
  }
}

/** A level's text is its length, then its characters, with 0 to 8 standing for the numbers. */
function readLevel(level: Group, depth: number, formatting: Formatting): Level {
  const text = formatting.plainText(groups(level, 'leveltext')[0]);
  return {
    start: valueOf(level, 'levelstartat') ?? 1,
    format: FORMATS.get(valueOf(level, 'levelnfc') ?? valueOf(level, 'levelnfcn')) ?? 'decimal',
    pattern: [...text.slice(1, 1 + text.charCodeAt(0))]
      .map((one) => (one < '\t' ? `%${one.charCodeAt(0) + 1}` : one))
      .join(''),
    restartsBelow: depth,
    legal: valueOf(level, 'levellegal') === 1,
  };
}
