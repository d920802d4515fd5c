import { STYLE } from '../../model/source/runs';
import { meaningOfStyle, type StyleMeaning, styleWords } from '../../model/source/style-names';
import { child, children, type XmlElement } from '../../support/xml/xml-element';
import {
  NO_FORMAT,
  overlay,
  type ParagraphFormat,
  readParagraphFormat,
  readRunFormat,
  type RunFormat,
  valueOf,
} from './formats';

export interface Style {
  meaning?: StyleMeaning;
  paragraph: ParagraphFormat;
  run: RunFormat;
}

const LONGEST_ANCESTRY = 20;
const CODE_STYLE = /\b(code|verbatim|literal)\b/;
const PLAIN: Style = { paragraph: {}, run: NO_FORMAT };

/** A file's styles with everything that they inherit. */
export class Styles {
  readonly defaults: RunFormat;
  private readonly elements: Map<string | undefined, XmlElement>;
  private readonly resolved = new Map<string, Style>();
  private readonly defaultParagraphStyle: string | undefined;

  constructor(root: XmlElement | undefined) {
    const styles = children(root, 'w:style');
    this.elements = new Map(styles.map((style) => [style.attributes['w:styleId'], style]));
    this.defaults = readRunFormat(
      child(child(child(root, 'w:docDefaults'), 'w:rPrDefault'), 'w:rPr'),
    );
    this.defaultParagraphStyle = styles.find(
      ({ attributes }) =>
        attributes['w:type'] === 'paragraph' && /^(1|true|on)$/.test(attributes['w:default'] ?? ''),
    )?.attributes['w:styleId'];
  }

  ofParagraph(id: string | undefined): Style {
    return this.get(id ?? this.defaultParagraphStyle);
  }

  get(id: string | undefined, generation = 0): Style {
    if (id === undefined || generation > LONGEST_ANCESTRY) return PLAIN;
    const style = this.resolved.get(id) ?? this.resolve(id, generation);
    this.resolved.set(id, style);
    return style;
  }

  private resolve(id: string, generation: number): Style {
    const element = this.elements.get(id);
    const parent = this.get(valueOf(element, 'w:basedOn'), generation + 1);
    const name = valueOf(element, 'w:name') ?? id;
    const paragraph = readParagraphFormat(child(element, 'w:pPr'));
    let run = overlay(parent.run, readRunFormat(child(element, 'w:rPr')));
    if (element?.attributes['w:type'] === 'character' && CODE_STYLE.test(styleWords(name))) {
      run = overlay(run, { on: STYLE.code, off: 0 });
    }
    const named = meaningOfStyle(name) ?? meaningOfStyle(id);
    return {
      meaning: withOutlineLevel(
        named ?? inheritable(parent.meaning),
        named ? undefined : paragraph.outlineLevel,
      ),
      paragraph: { ...parent.paragraph, ...paragraph },
      run,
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
