import { type CssNode, generate, parse } from 'css-tree';
import { type Declarations, IMPORTANT, parseStyleAttribute, toDeclarations } from './declarations';
import { attribute, classesOf, type HtmlElement } from './dom';
import { compileSelector, type Selector } from './selectors';

interface Rule extends Selector {
  order: number;
  declarations: Declarations;
}

const LONGEST_SHEET = 1_000_000;
const MOST_RULES_PER_KEY = 32;
/** Rules for print or for some widths of window are for other circumstances. */
const EVERY_SCREEN = /^(?:all|screen)(?:,[a-z]+)*$/i;
const NONE: Declarations = new Map();

/** The part of a page's own CSS that carries meaning: italics, centring, indents and the like. */
export class Stylesheet {
  private readonly rules = new Map<string, Rule[]>();
  /** Most elements are styled as some earlier one was. */
  private readonly cascades = new Map<string, Declarations>();
  private order = 0;

  constructor(css: string) {
    if (css.trim() === '') return;
    const source = css.slice(0, LONGEST_SHEET).replace(/<!\[CDATA\[|\]\]>/g, '');
    const sheet = parse(source, { parseValue: false });
    if (sheet.type === 'StyleSheet') sheet.children.forEach((node) => this.add(node));
  }

  declarationsFor(element: HtmlElement): Declarations {
    const inline = attribute(element, 'style');
    if (this.rules.size === 0 && inline === undefined) return NONE;
    const id = attribute(element, 'id');
    const keys = ['*', element.tagName, ...classesOf(element).map((name) => `.${name}`)];
    const matching = (id ? [...keys, `#${id}`] : keys)
      .flatMap((key) => this.rules.get(key) ?? [])
      .filter((rule) => rule.matches(element));
    const signature = `${matching.map(({ order }) => order).join()} ${inline}`;
    const declarations = this.cascades.get(signature) ?? cascade(matching, inline);
    this.cascades.set(signature, declarations);
    return declarations;
  }

  private add(node: CssNode): void {
    if (node.type === 'Atrule' && node.name === 'media' && node.prelude) {
      if (!EVERY_SCREEN.test(generate(node.prelude))) return;
      node.block?.children.forEach((inner) => this.add(inner));
    }
    if (node.type !== 'Rule' || node.prelude.type !== 'SelectorList') return;
    const declarations = toDeclarations(node.block.children);
    if (declarations.size === 0) return;
    node.prelude.children.forEach((part) => {
      const selector = part.type === 'Selector' ? compileSelector(part) : undefined;
      if (!selector) return;
      const rules = this.rules.get(selector.key) ?? [];
      if (rules.length >= MOST_RULES_PER_KEY) return;
      this.rules.set(selector.key, [...rules, { ...selector, order: this.order++, declarations }]);
    });
  }
}

function cascade(rules: Rule[], inline: string | undefined): Declarations {
  const ranked = rules.toSorted((a, b) => a.specificity - b.specificity || a.order - b.order);
  const merged = new Map([
    ...ranked.flatMap((rule) => [...rule.declarations]),
    ...(inline ? parseStyleAttribute(inline) : NONE),
  ]);
  for (const [name, value] of merged) {
    if (name.endsWith(IMPORTANT)) merged.set(name.slice(0, -1), value);
  }
  return merged;
}
