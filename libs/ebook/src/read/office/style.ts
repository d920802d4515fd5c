import { USUAL_POINTS } from '../../model/source/blocks';
import { STYLE } from '../../model/source/runs';
import { meaningOfStyle, type StyleMeaning, styleWords } from '../../model/source/style-names';
import { NO_FORMAT, overlay, type ParagraphFormat, type RunFormat, runFormat } from './formats';

/** A style with everything that it inherits. */
export interface Style {
  name?: string;
  meaning?: StyleMeaning;
  paragraph: ParagraphFormat;
  run: RunFormat;
}

/** What a file says of one style. */
export interface StyleDefinition {
  /** Absent from a style that the program made for formatting applied by hand. */
  name?: string;
  basedOn?: string;
  character?: boolean;
  paragraph: ParagraphFormat;
  run: RunFormat;
  /** Its size as a multiple of its parent's. */
  scale?: number;
}

const LONGEST_ANCESTRY = 20;
const CODE_STYLE = /\b(code|verbatim|literal|source text|teletype)\b/;
export const PLAIN: Style = { paragraph: {}, run: NO_FORMAT };

/** Resolves each style at its first use, since templates carry hundreds that no text uses. */
export class StyleSheet {
  private readonly resolved = new Map<string, Style>();

  constructor(
    private readonly define: (id: string) => StyleDefinition,
    private readonly defaults = PLAIN,
  ) {}

  get(id: string | undefined, generation = 0): Style {
    if (id === undefined || generation > LONGEST_ANCESTRY) return this.defaults;
    let style = this.resolved.get(id);
    if (!style) this.resolved.set(id, (style = this.resolve(id, generation)));
    return style;
  }

  private resolve(id: string, generation: number): Style {
    const { name, basedOn, character, paragraph, run, scale } = this.define(id);
    const parent = this.get(basedOn, generation + 1);
    const size = scale && scale * (parent.run.size ?? USUAL_POINTS);
    const own = overlay(parent.run, size ? { ...run, size } : run);
    const isCode = character && CODE_STYLE.test(styleWords(name ?? ''));
    const named = name === undefined ? undefined : (meaningOfStyle(name) ?? meaningOfStyle(id));
    const inherited = name === undefined ? parent.meaning : inheritable(parent.meaning);
    return {
      name: name ?? parent.name,
      meaning: named ?? withOutlineLevel(inherited, paragraph.outlineLevel),
      paragraph: { ...parent.paragraph, ...paragraph },
      run: isCode ? overlay(own, runFormat(STYLE.code)) : own,
    };
  }
}

/** Templates base all kinds of display lines on Title. */
function inheritable(meaning: StyleMeaning | undefined): StyleMeaning | undefined {
  return meaning?.role === 'title' ? { role: 'subtitle' } : meaning;
}

/** An outline level makes a heading of any paragraph, and level 9 unmakes one. */
export function withOutlineLevel(
  meaning: StyleMeaning | undefined,
  level: number | undefined,
): StyleMeaning | undefined {
  if (level === undefined || meaning?.role === 'title' || meaning?.role === 'contents')
    return meaning;
  if (level >= 0 && level < 9) return { role: 'heading', level: level + 1 };
  return meaning?.role === 'heading' ? undefined : meaning;
}
