import iconv from 'iconv-lite';
import { type Control, type Group, isGroup, type RtfNode } from './parse-rtf';

export interface Font {
  name: string;
  /** Absent when the font leaves it to the document. */
  encoding?: string;
}

const WESTERN = 'cp1252';
/** By `\fcharset`. Those from 77 to 89 are the Mac's. */
const CHARSETS = new Map<number | undefined, string>([
  [0, WESTERN],
  [2, 'latin1'],
  [77, 'macroman'],
  [78, 'cp932'],
  [79, 'cp949'],
  [80, 'cp936'],
  [81, 'cp950'],
  [83, 'cp1255'],
  [84, 'cp1256'],
  [85, 'macgreek'],
  [86, 'macturkish'],
  [87, 'macthai'],
  [88, 'maccenteuro'],
  [89, 'maccyrillic'],
  [128, 'cp932'],
  [129, 'cp949'],
  [134, 'cp936'],
  [136, 'cp950'],
  [161, 'cp1253'],
  [162, 'cp1254'],
  [163, 'cp1258'],
  [177, 'cp1255'],
  [178, 'cp1256'],
  [186, 'cp1257'],
  [204, 'cp1251'],
  [222, 'cp874'],
  [238, 'cp1250'],
  [254, 'cp437'],
  [255, 'cp850'],
]);
const CODE_PAGES = new Map<number | undefined, string>([
  [10000, 'macroman'],
  [10006, 'macgreek'],
  [10007, 'maccyrillic'],
  [10029, 'maccenteuro'],
  [65001, 'utf8'],
]);
const CHARACTER_SETS = new Map([
  ['mac', 'macroman'],
  ['pc', 'cp437'],
  ['pca', 'cp850'],
]);
const NOT_ASCII = /[\x80-\xff]/;
/** No Western word has this many accented letters in a row. */
const OTHER_ALPHABET = /(?:\\'[c-f][\da-f]|[\xc0-\xff]){4}/i;

/** The font table, which decides what each byte of text means. */
export class Fonts {
  private readonly fonts = new Map<number | undefined, Font>();
  private encoding = WESTERN;
  private usual?: number;

  constructor(private readonly source: string) {}

  /** Takes the words of the file's header that bear on encoding. */
  declare({ word, value }: Control): void {
    if (word === 'deff') this.usual = value;
    else if (word === 'ansicpg') this.encoding = codePage(value) ?? this.encoding;
    else this.encoding = CHARACTER_SETS.get(word) ?? this.encoding;
  }

  /** Fonts come each in its own group, or one after another as TextEdit writes them. */
  readTable(table: Group): void {
    let font: Font = { name: '' };
    const visit = (node: RtfNode): void => {
      if (typeof node === 'string') font.name += node;
      else if (isGroup(node)) (node.optional ? [] : node.nodes).forEach(visit);
      else if (node.word === 'f') this.fonts.set(node.value, (font = { name: '' }));
      else if (node.word === 'fcharset') font.encoding = CHARSETS.get(node.value);
      else if (node.word === 'cpg') font.encoding = codePage(node.value);
    };
    table.nodes.forEach(visit);
    const fonts = [...this.fonts.values()];
    for (const one of fonts) one.name = one.name.replace(/(-Regular)?;[^]*/, '').trim();
    // Simple programs call every font Western, and write in the document's code page all the same.
    const mislabelled =
      !fonts.some(({ encoding = WESTERN }) => encoding !== WESTERN && encoding !== 'latin1') &&
      this.encoding !== WESTERN &&
      (this.encoding === 'utf8' || OTHER_ALPHABET.test(this.source));
    for (const one of mislabelled ? fonts : [])
      if (one.encoding === WESTERN) one.encoding = undefined;
  }

  get(number: number | undefined): Font | undefined {
    return this.fonts.get(number ?? this.usual);
  }

  decode(bytes: string, font: Font | undefined): string {
    if (!NOT_ASCII.test(bytes)) return bytes;
    return iconv.decode(Buffer.from(bytes, 'latin1'), font?.encoding ?? this.encoding);
  }
}

function codePage(number: number | undefined): string | undefined {
  const name = CODE_PAGES.get(number) ?? `cp${number}`;
  return iconv.encodingExists(name) ? name : undefined;
}
