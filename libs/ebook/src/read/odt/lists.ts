import { children, type XmlElement } from '../../support/xml/xml-element';
import { DEPTHS, type Level, type List } from '../office/numbering';
import type { Styles } from './styles';

/** By the start of `style:num-format`, Word's name for the same format. */
const FORMATS = new Map(
  Object.entries({
    '': 'none',
    a: 'lowerLetter',
    A: 'upperLetter',
    i: 'lowerRoman',
    I: 'upperRoman',
    '01': 'decimalZero',
    '1st': 'ordinal',
    One: 'cardinalText',
    First: 'ordinalText',
    '１': 'decimalFullWidth',
    一: 'chineseCounting',
    а: 'russianLower',
    А: 'russianUpper',
    א: 'hebrew1',
    أ: 'arabicAlpha',
  }),
);

/** Opens lists, each with the count that it starts or continues. */
export class Lists {
  private readonly levels = new Map<XmlElement | undefined, List['levels']>();
  private readonly byId = new Map<string | undefined, List>();
  private readonly lastOfStyle = new Map<XmlElement | undefined, List>();

  constructor(private readonly styles: Styles) {}

  /** The list that numbers the headings. */
  get outline(): List | undefined {
    const { outline } = this.styles;
    return outline && (this.lastOfStyle.get(outline) ?? this.start(outline));
  }

  open({ attributes }: XmlElement, styleName: string | undefined): List {
    const style = this.styles.ofList(styleName);
    const { 'text:continue-list': earlier, 'text:list-id': shared, 'xml:id': id } = attributes;
    const continues =
      attributes['text:continue-numbering'] === 'true' || style === this.styles.outline;
    const continued =
      this.byId.get(earlier ?? shared) ?? (continues ? this.lastOfStyle.get(style) : undefined);
    const list = this.start(style, continued?.counters);
    if (id ?? shared) this.byId.set(id ?? shared, list);
    return list;
  }

  /** A list inside another may have a style of its own. */
  restyle(list: List, styleName: string): List {
    return { ...list, levels: this.levelsOf(this.styles.ofList(styleName)) };
  }

  private start(style: XmlElement | undefined, counters: List['counters'] = []): List {
    const list = { levels: this.levelsOf(style), counters, restarts: new Map() };
    this.lastOfStyle.set(style, list);
    return list;
  }

  private levelsOf(style: XmlElement | undefined): List['levels'] {
    let levels = this.levels.get(style);
    if (!levels) {
      const byLevel = new Map(children(style).map((one) => [one.attributes['text:level'], one]));
      levels = DEPTHS.map((depth) => {
        const element = byLevel.get(String(depth + 1));
        return style && !element && style === this.styles.outline
          ? undefined
          : readLevel(element, depth);
      });
      this.levels.set(style, levels);
    }
    return levels;
  }
}

function readLevel(element: XmlElement | undefined, depth: number): Level {
  if (!element || /bullet|image/.test(element.name)) {
    const pattern = element?.attributes['text:bullet-char'] ?? '•';
    return { start: 1, format: 'bullet', pattern, restartsBelow: depth };
  }
  const { attributes } = element;
  const { 'style:num-prefix': prefix = '', 'style:num-suffix': suffix = '' } = attributes;
  const shown = Math.max(integer(attributes['text:display-levels']) ?? 1, 1);
  const numbers = DEPTHS.slice(0, depth + 1)
    .slice(-shown)
    .map((one) => `%${one + 1}`);
  return {
    start: integer(attributes['text:start-value']) ?? 1,
    format: FORMATS.get((attributes['style:num-format'] ?? '').split(',')[0]) ?? 'decimal',
    pattern:
      attributes['loext:num-list-format']?.replace(/%(\d)%/g, '%$1') ??
      prefix + numbers.join('.') + suffix,
    restartsBelow: depth,
  };
}

export function integer(value: string | undefined): number | undefined {
  const number = Number.parseInt(value ?? '', 10);
  return Number.isSafeInteger(number) ? number : undefined;
}
