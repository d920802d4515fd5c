import { child, children, type XmlElement } from '../../support/xml/xml-element';
import {
  DEPTHS,
  type Level,
  type List,
  nextNumber,
  type ParagraphNumber,
} from '../office/numbering';
import { integerOf, isOn, valueOf } from './formats';
import type { Styles } from './styles';

/** A Word file's lists. */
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

  next(listId: string, depth: number, language?: string): ParagraphNumber | undefined {
    return nextNumber(this.lists.get(listId) ?? this.open(listId), depth, language);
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

function readLevel(element: XmlElement, depth: number): Level {
  const fallback = child(child(element, 'mc:AlternateContent'), 'mc:Fallback');
  return {
    start: integerOf(element, 'w:start') ?? 0,
    format: valueOf(fallback ?? element, 'w:numFmt') ?? 'decimal',
    pattern: valueOf(element, 'w:lvlText') ?? '',
    restartsBelow: integerOf(element, 'w:lvlRestart') ?? depth,
    legal: isOn(child(element, 'w:isLgl')),
    language: valueOf(child(element, 'w:rPr'), 'w:lang'),
  };
}

function indexBy(elements: XmlElement[], attribute: string): Map<string | undefined, XmlElement> {
  return new Map(elements.map((element) => [element.attributes[attribute], element]));
}
