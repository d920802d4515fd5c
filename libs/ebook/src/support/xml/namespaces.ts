import type { XmlElement } from './xml-element';

interface Scope {
  owner?: XmlElement;
  /** Only the prefixes that the file spells differently from us. */
  renames: ReadonlyMap<string, string>;
}

const MOST_RENAMES = 64;

/**
 * Gives known namespaces their usual prefixes while parsing. Most files use those already and
 * pay almost nothing, whereas the parser's own namespace mode slows every file.
 */
export class Namespaces {
  private readonly outer: Scope[] = [];
  private scope: Scope = { renames: new Map() };

  constructor(private readonly prefixes: ReadonlyMap<string, string>) {}

  get renamesAny(): boolean {
    return this.scope.renames.size > 0;
  }

  enter(element: XmlElement): void {
    for (const name in element.attributes) {
      if (name.startsWith('xmlns')) this.declare(element, name);
    }
    if (!this.renamesAny) return;
    element.name = this.rename(element.name);
    element.attributes = Object.fromEntries(
      Object.entries(element.attributes).map(([name, value]) => [
        name.includes(':') ? this.rename(name) : name,
        value,
      ]),
    );
  }

  leave(element: XmlElement): void {
    while (this.scope.owner === element) this.scope = this.outer.pop() as Scope;
  }

  private declare(owner: XmlElement, attribute: string): void {
    const written = attribute.slice('xmlns:'.length);
    const wanted = this.prefixes.get(owner.attributes[attribute] ?? '') ?? written;
    const { renames } = this.scope;
    if (wanted === (renames.get(written) ?? written) || renames.size >= MOST_RENAMES) return;
    this.outer.push(this.scope);
    this.scope = { owner, renames: new Map(renames).set(written, wanted) };
  }

  private rename(name: string): string {
    const colon = name.indexOf(':');
    const prefix = this.scope.renames.get(colon < 0 ? '' : name.slice(0, colon));
    if (prefix === undefined) return name;
    const local = name.slice(colon + 1);
    return prefix === '' ? local : `${prefix}:${local}`;
  }
}
