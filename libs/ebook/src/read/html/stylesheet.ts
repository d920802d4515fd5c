import { attribute, classesOf, type HtmlElement, parentOf } from './dom';

export type Declarations = ReadonlyMap<string, string>;

/** A tag, classes or both, such as `p.verse`. */
interface Compound {
  tag: string;
  classes: string[];
}

interface Rule {
  subject: Compound;
  /** The nearest of the ancestors that the selector names. */
  ancestor?: Compound;
  /** Specificity first, then order. */
  rank: number;
  declarations: Declarations;
}

const MEANINGFUL =
  /^(display|font|font-(family|size|style|variant|variant-caps|weight)|text-(align|decoration|decoration-line|indent)|vertical-align|white-space|(margin|padding)-left|(page-)?break-(before|after)|mso-list)$/;
const SIMPLE_SELECTOR = /^[\w.\s>-]{1,100}$/;
const MOST_RULES_PER_KEY = 16;
const LONGEST_VALUE = 100;
const RANKS_PER_SPECIFICITY = 1e9;
const NONE: Declarations = new Map();

/** The part of a page's own CSS that carries meaning: italics, centring, indents and the like. */
export class Stylesheet {
  /** By the subject's first class, or else its tag. */
  private readonly rules = new Map<string, Rule[]>();
  private order = 0;

  constructor(css: string) {
    for (const [selectors, body] of topLevelRules(css)) {
      const declarations = parseDeclarations(body);
      if (declarations.size === 0) continue;
      for (const selector of selectors.split(',')) this.add(selector.trim(), declarations);
    }
  }

  declarationsFor(element: HtmlElement): Declarations {
    const inline = attribute(element, 'style');
    const own = inline === undefined ? NONE : parseDeclarations(inline);
    if (this.rules.size === 0) return own;
    const matching = [element.tagName, ...classesOf(element).map((name) => `.${name}`)]
      .flatMap((key) => this.rules.get(key) ?? [])
      .filter((rule) => matches(rule.subject, element) && hasAncestor(rule.ancestor, element))
      .sort((a, b) => a.rank - b.rank);
    if (matching.length === 0) return own;
    return new Map([...matching.flatMap((rule) => [...rule.declarations]), ...own]);
  }

  private add(selector: string, declarations: Declarations): void {
    if (!SIMPLE_SELECTOR.test(selector)) return;
    const compounds = selector.split(/[\s>]+/).map((compound): Compound => {
      const [tag, ...classes] = compound.split('.');
      return { tag: tag.toLowerCase(), classes };
    });
    const subject = compounds[compounds.length - 1];
    const key = subject.classes.length > 0 ? `.${subject.classes[0]}` : subject.tag;
    const rules = this.rules.get(key) ?? [];
    if (rules.length >= MOST_RULES_PER_KEY) return;
    const specificity = compounds.reduce(
      (sum, { tag, classes }) => sum + classes.length * 100 + (tag ? 1 : 0),
      0,
    );
    const rank = specificity * RANKS_PER_SPECIFICITY + this.order++;
    this.rules.set(key, [...rules, { subject, ancestor: compounds.at(-2), rank, declarations }]);
  }
}

/** Rules inside `@media` and the like are for other circumstances. */
function topLevelRules(css: string): [selectors: string, body: string][] {
  const rules: [string, string][] = [];
  const pieces = css.replace(/\/\*.*?(?:\*\/|$)|<!--|-->|<!\[CDATA\[/gs, ' ').split(/([{}])/);
  let depth = 0;
  pieces.forEach((piece, index) => {
    if (piece === '}') depth = Math.max(depth - 1, 0);
    if (piece !== '{' || depth++ > 0 || pieces[index + 2] === '{') return;
    const selectors = pieces[index - 1];
    rules.push([selectors.slice(selectors.lastIndexOf(';') + 1), pieces[index + 1]]);
  });
  return rules;
}

function parseDeclarations(body: string): Declarations {
  const declarations = new Map<string, string>();
  for (const declaration of body.toLowerCase().split(';')) {
    const [name, value = ''] = declaration.split(/[:!]/, 2).map((part) => part.trim());
    if (MEANINGFUL.test(name)) declarations.set(name, value.slice(0, LONGEST_VALUE));
  }
  return declarations;
}

function matches({ tag, classes }: Compound, element: HtmlElement): boolean {
  if (tag !== '' && tag !== element.tagName) return false;
  return classes.every((name) => classesOf(element).includes(name));
}

function hasAncestor(wanted: Compound | undefined, element: HtmlElement): boolean {
  if (!wanted) return true;
  for (let parent = parentOf(element); parent; parent = parentOf(parent)) {
    if (matches(wanted, parent)) return true;
  }
  return false;
}
