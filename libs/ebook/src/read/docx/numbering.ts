import type { ListMarker } from '../../model/document';
import type { ListItem } from '../../model/source/blocks';
import { child, children, type XmlElement } from '../../support/xml/xml-element';
import { integerOf, isOn, valueOf } from './formats';
import { formatNumber } from './number-formats';
import type { Styles } from './styles';

export interface ParagraphNumber extends ListItem {
  /** As Word shows it, such as "Chapter 4" or "2.1". Empty for a bullet. */
  text: string;
}

interface Level {
  start: number;
  format: string;
  pattern: string;
  /** Restarts after any level above this depth. */
  restartsBelow: number;
  /** Shows the levels above it in digits. */
  legal: boolean;
}

interface List {
  levels: (Level | undefined)[];
  /** Shared by all the lists of one definition, which continue one another. */
  counters: (number | undefined)[];
  /** The levels that start afresh when this list first uses them. */
  restarts: Map<number, number>;
}

const DEPTHS = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const LONGEST_PATTERN = 100;
const MARKERS = new Map<string, ListMarker>([
  ['decimal', 'decimal'],
  ['lowerLetter', 'lower-alpha'],
  ['upperLetter', 'upper-alpha'],
  ['lowerRoman', 'lower-roman'],
  ['upperRoman', 'upper-roman'],
]);

/** Counts numbered paragraphs as Word does, which stores the rules and never the numbers. */
export class Numbering {
  private readonly instances: Map<string | undefined, XmlElement>;
  private readonly definitions: Map<string | undefined, XmlElement>;
  private readonly lists = new Map<string, List>();
  private readonly counters = new Map<XmlElement | undefined, List['counters']>();

  constructor(
    root: XmlElement | undefined,
    private readonly styles: Styles,
  ) {
    this.instances = indexBy(children(root, 'w:num'), 'w:numId');
    this.definitions = indexBy(children(root, 'w:abstractNum'), 'w:abstractNumId');
  }

  next(listId: string, depth: number): ParagraphNumber | undefined {
    const list = this.lists.get(listId) ?? this.open(listId);
    const level = list.levels[depth];
    if (!level) return undefined;
    const number = advance(list, level, depth);
    if (level.format === 'bullet') {
      return {
        depth,
        number,
        marker: 'bullet',
        text: '',
        continuation: level.pattern.trim() === '',
      };
    }
    const text = level.pattern.replace(/%([1-9])/g, (_, digit: string) => {
      const shown = Number(digit) - 1;
      const format = level.legal ? 'decimal' : (list.levels[shown]?.format ?? 'decimal');
      return formatNumber(list.counters[shown] ?? 1, format);
    });
    if (text.trim() === '') return undefined;
    const simple = level.pattern === `%${depth + 1}.` || level.pattern === `%${depth + 1}`;
    return { depth, number, text, marker: (simple && MARKERS.get(level.format)) || 'none' };
  }

  private open(listId: string): List {
    const definition = this.definitionOf(listId);
    const inherited = indexBy(children(definition, 'w:lvl'), 'w:ilvl');
    const overrides = indexBy(children(this.instances.get(listId), 'w:lvlOverride'), 'w:ilvl');
    const list: List = {
      levels: [],
      counters: this.counters.get(definition) ?? [],
      restarts: new Map(),
    };
    for (const depth of DEPTHS) {
      const override = overrides.get(String(depth));
      const element = child(override, 'w:lvl') ?? inherited.get(String(depth));
      list.levels.push(element && readLevel(element, depth));
      const start = integerOf(override, 'w:startOverride');
      if (start !== undefined) list.restarts.set(depth, start);
    }
    this.counters.set(definition, list.counters);
    this.lists.set(listId, list);
    return list;
  }

  /** A definition may only point to a list style, whose own list has the levels. */
  private definitionOf(listId: string): XmlElement | undefined {
    const direct = (id: string | undefined): XmlElement | undefined =>
      this.definitions.get(valueOf(this.instances.get(id), 'w:abstractNumId') ?? '');
    const definition = direct(listId);
    const style = valueOf(definition, 'w:numStyleLink');
    return (style && direct(this.styles.get(style).paragraph.listId)) || definition;
  }
}

function advance({ levels, counters, restarts }: List, level: Level, depth: number): number {
  const number = restarts.get(depth) ?? (counters[depth] ?? level.start - 1) + 1;
  restarts.delete(depth);
  counters[depth] = number;
  for (const other of DEPTHS) {
    if (other < depth) counters[other] ??= levels[other]?.start;
    if (other > depth && depth < (levels[other]?.restartsBelow ?? other))
      counters[other] = undefined;
  }
  return number;
}

function readLevel(element: XmlElement, depth: number): Level {
  const fallback = child(child(element, 'mc:AlternateContent'), 'mc:Fallback');
  return {
    start: integerOf(element, 'w:start') ?? 0,
    format: valueOf(fallback ?? element, 'w:numFmt') ?? 'decimal',
    pattern: (valueOf(element, 'w:lvlText') ?? '').slice(0, LONGEST_PATTERN),
    restartsBelow: integerOf(element, 'w:lvlRestart') ?? depth,
    legal: isOn(child(element, 'w:isLgl')),
  };
}

function indexBy(elements: XmlElement[], attribute: string): Map<string | undefined, XmlElement> {
  return new Map(elements.map((element) => [element.attributes[attribute], element]));
}
