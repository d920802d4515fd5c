import { MONOSPACE, STYLE } from '../../model/source/runs';
import { isMonospace } from '../../model/source/style-names';
import {
  COMPLEX_EMPHASIS,
  COMPLEX_SCRIPT,
  COMPLEX_STRONG,
  HIDDEN,
  type ParagraphFormat,
  type RunFormat,
  runFormat,
  setBits,
  setPosition,
  TWIPS_PER_EM,
  TWIPS_PER_POINT,
} from '../office/formats';
import type { Font, Fonts } from './fonts';
import { languageOf } from './languages';
import { type Control, type Group, isGroup, type RtfNode } from './parse-rtf';

export interface RtfParagraph extends ParagraphFormat {
  style?: number;
  listInPlace?: string;
  /** How many tables it is inside. */
  tableDepth?: number;
}

type Border = 'borderAbove' | 'borderBelow' | 'borderBeside';
type Apply = (state: Formatting, value: number) => void;

/** Control words that stand for a character. */
const CHARACTERS = new Map(
  Object.entries({
    tab: '\t',
    line: '\n',
    emdash: '—',
    endash: '–',
    emspace: '\u2003',
    enspace: '\u2002',
    qmspace: '\u2005',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    zwj: '\u200d',
    zwnj: '\u200c',
    ltrmark: '\u200e',
    rtlmark: '\u200f',
    '~': '\u00a0',
    _: '\u2011',
  }),
);
const UNDERLINES = 'ul uld uldash uldashd uldashdd uldb ulth ulw ulwave';
const BORDER_LINES =
  'brdrs brdrth brdrdb brdrdot brdrdash brdrhair brdrtriple brdrwavy brdrdashsm brdrdashd brdrdashdd brdrtnthsg brdrthtnsg brdrtnthtnsg brdrtnthmg brdrthtnmg brdrtnthtnmg brdrtnthlg brdrthtnlg brdrinset brdroutset brdremboss brdrengrave';

const toggle =
  (bits: number): Apply =>
  (state, value) =>
    setBits(state.run, bits, value !== 0);
const complex =
  (apply: Apply): Apply =>
  (state, value) => {
    if (state.script === 'complex') apply(state, value);
  };
const layout =
  (make: (value: number) => RtfParagraph): Apply =>
  (state, value) => {
    state.paragraph = { ...state.paragraph, ...make(value) };
  };

/** Each key lists the words that have its effect. */
const EFFECTS: Record<string, Apply> = {
  plain: (state) => state.resetCharacters(),
  b: toggle(STYLE.strong),
  'i accdot acccomma acccircle accunderdot': toggle(STYLE.emphasis),
  [UNDERLINES]: toggle(STYLE.underline),
  ulnone: ({ run }) => setBits(run, STYLE.underline, false),
  'strike striked': toggle(STYLE.strikethrough),
  'scaps caps': toggle(STYLE.smallCaps),
  v: toggle(HIDDEN),
  super: ({ run }, value) => setPosition(run, value ? 'superscript' : undefined),
  sub: ({ run }, value) => setPosition(run, value ? 'subscript' : undefined),
  nosupersub: ({ run }) => setPosition(run, undefined),
  fs: ({ run }, value) => (run.size = value > 0 ? value / 2 : undefined),
  ab: complex(toggle(COMPLEX_STRONG)),
  ai: complex(toggle(COMPLEX_EMPHASIS)),
  afs: complex(({ run }, value) => (run.complexSize = value > 0 ? value / 2 : undefined)),
  'lang langnp': (state, value) => {
    const slot = state.script === 'complex' ? 'complexLanguage' : 'language';
    state.run[slot] = languageOf(value) ?? state.run[slot];
  },
  langfe: ({ run }, value) => (run.asianLanguage = languageOf(value)),
  alang: ({ run }, value) => (run.complexLanguage = languageOf(value)),
  f: (state, value) => state.setFont(value, false),
  af: (state, value) => state.setFont(value, true),
  'ltrch loch hich': (state) => state.setScript('western'),
  dbch: (state) => state.setScript('asian'),
  rtlch: (state) => state.setScript('complex'),
  deleted: (state, value) => (state.deleted = value !== 0),

  pard: (state) => ((state.paragraph = {}), (state.border = undefined)),
  s: layout((style) => ({ style })),
  ql: layout(() => ({ align: 'left' })),
  qr: layout(() => ({ align: 'right' })),
  qc: layout(() => ({ align: 'center' })),
  'qj qd': layout(() => ({ align: undefined })),
  rtlpar: layout(() => ({ rightToLeft: true })),
  ltrpar: layout(() => ({ rightToLeft: false })),
  'li lin': layout((value) => ({ indent: value / TWIPS_PER_EM })),
  fi: layout((value) => ({ firstLine: value / TWIPS_PER_EM })),
  sb: layout((value) => ({ spaceBefore: value / TWIPS_PER_POINT })),
  sa: layout((value) => ({ spaceAfter: value / TWIPS_PER_POINT })),
  contextualspace: layout(() => ({ contextualSpacing: true })),
  pagebb: layout((value) => ({ pageBreakBefore: value !== 0 })),
  outlinelevel: layout((outlineLevel) => ({ outlineLevel })),
  dropcapt: layout((value) => ({ dropCap: value !== 0 })),
  ls: layout((value) => ({ listId: String(value) })),
  ilvl: layout((listLevel) => ({ listLevel })),
  itap: layout((tableDepth) => ({ tableDepth })),
  intbl: (state) =>
    (state.paragraph = { ...state.paragraph, tableDepth: state.paragraph.tableDepth || 1 }),
  brdrt: (state) => (state.border = 'borderAbove'),
  brdrb: (state) => (state.border = 'borderBelow'),
  'brdrl box': (state) => (state.border = 'borderBeside'),
  'brdrr brdrbtw chbrdr trowd pgbrdrt pgbrdrb': (state) => (state.border = undefined),
  [BORDER_LINES]: (state) => {
    if (state.border) state.paragraph = { ...state.paragraph, [state.border]: true };
    state.border = undefined;
  },
};
const BY_WORD = new Map(
  Object.entries(EFFECTS).flatMap(([words, apply]) =>
    words.split(' ').map((word) => [word, apply] as const),
  ),
);

/** The formatting in force. A group starts with a copy of it, which ends with the group. */
export class Formatting {
  run: RunFormat = runFormat();
  /** Replaced and never changed, so copies may share it. */
  paragraph: RtfParagraph = {};
  deleted = false;
  /** The side that the next kind of line is for. */
  border: Border | undefined = undefined;
  /** Text has a font for each group of scripts, and says which of them it is in. */
  script: 'western' | 'asian' | 'complex' = 'western';
  private western: Font | undefined = undefined;
  private asian: Font | undefined = undefined;
  private complex: Font | undefined = undefined;

  constructor(private readonly fonts: Fonts) {}

  copy(): Formatting {
    const copy = Object.assign(new Formatting(this.fonts), this);
    copy.run = { ...this.run };
    return copy;
  }

  /** False for a word that is not about formatting. */
  apply({ word, value = 1 }: Control): boolean {
    const effect = BY_WORD.get(word);
    effect?.(this, value);
    return effect !== undefined;
  }

  resetCharacters(): void {
    this.run = runFormat();
    this.deleted = false;
    this.script = 'western';
    this.western = this.asian = this.complex = undefined;
  }

  setScript(script: Formatting['script']): void {
    this.script = script;
    setBits(this.run, COMPLEX_SCRIPT, script === 'complex');
  }

  setFont(number: number, associated: boolean): void {
    const font = this.fonts.get(number);
    if (this.script !== 'western') this[this.script] = font;
    if (associated) return;
    this.western = font;
    if (this.script === 'western') this.asian = undefined;
    this.run.font = font?.name;
    setBits(this.run, MONOSPACE, isMonospace(font?.name ?? ''));
  }

  /** What a node adds to the text, if it is text. */
  textOf(node: string | Control): string | undefined {
    if (typeof node === 'string') {
      return this.fonts.decode(
        node,
        this[this.script] ?? this.western ?? this.fonts.get(undefined),
      );
    }
    if (node.word !== 'u') return CHARACTERS.get(node.word);
    const code = node.value ?? 0;
    return code > 0xffff && code <= 0x10ffff
      ? String.fromCodePoint(code)
      : String.fromCharCode(code);
  }

  /** The words of a group, without their formatting. */
  plainText(group: Group | undefined): string {
    const state = this.copy();
    const read = (node: RtfNode): string => {
      if (isGroup(node)) return node.optional ? '' : state.plainText(node);
      if (typeof node !== 'string' && state.apply(node)) return '';
      return state.textOf(node) ?? '';
    };
    return group?.nodes.map(read).join('') ?? '';
  }
}
