import { type Block, type CssNode, type Declaration, lexer, parse, walk } from 'css-tree';

/** What becomes of a stylesheet's faults. */
export interface CssJudge {
  /** Whether a reference to a file may stay. */
  keeps(href: string, isFont: boolean): boolean;
  isEpub3: boolean;
  removed(what: string): void;
  remains(what: string): void;
}

const UNREADABLE = 'rules that cannot be read';

type Cut = [start: number, end: number];

const start = (node?: CssNode): number => node?.loc?.start.offset ?? 0;
const end = (node?: CssNode): number => node?.loc?.end.offset ?? 0;

/** The CSS without what browsers skip or cannot find, or undefined if it has none of that. */
export function repairCss(
  css: string,
  judge: CssJudge,
  context: 'stylesheet' | 'declarationList' = 'stylesheet',
): string | undefined {
  const cuts: Cut[] = [];
  const sourceOf = (node: CssNode): string => css.slice(start(node), end(node));
  const cut = (node: CssNode, what?: string): void => {
    const trailing = /;?\s*/y;
    trailing.lastIndex = end(node);
    cuts.push([start(node), end(node) + (trailing.exec(css)?.[0].length ?? 0)]);
    if (what) judge.removed(what);
  };
  const isLost = (node: CssNode, isFont = false): boolean =>
    addressesIn(node).filter((href) => !judge.keeps(href, isFont)).length > 0;

  const visit = (node: CssNode): void => {
    if (node.type === 'Declaration') {
      const fault = faultOf(node, sourceOf(node.value).trim(), judge);
      if (fault ?? isLost(node)) cut(node, fault);
    } else if (node.type === 'Raw' || (node.type === 'Rule' && node.prelude.type === 'Raw')) {
      cut(node, UNREADABLE);
    } else if (node.type === 'Atrule' && node.name === 'font-face') {
      const sources = sourcesOf(node);
      const lost = sources.filter(({ parts }) => parts.some((part) => isLost(part, true)));
      if (lost.length > 0 && lost.length === sources.length) cut(node);
      else cutSources(sources, lost, cuts, cut);
    } else if (node.type === 'Atrule' && /^(?:top|bottom|left|right)-/.test(node.name)) {
      cut(node, "a printed page's margin boxes, which reading apps do not show");
    } else if (node.type === 'Atrule' && !node.block) {
      const isOldEncoding = node.name === 'charset' && !/utf-8/i.test(sourceOf(node));
      if (isOldEncoding || (node.name === 'import' && isLost(node))) cut(node);
    } else if (node.type === 'Rule' || node.type === 'Atrule') {
      const nests =
        node.type === 'Rule' &&
        node.block.children.some(({ type }) => type === 'Rule' || type === 'Atrule');
      if (nests)
        judge.remains('has a rule inside a rule, which validators and most readers reject');
      if (node.block) visit(node.block);
    } else if ('children' in node) {
      for (const inner of node.children ?? []) visit(inner);
      if (node.type === 'Block') for (const range of spareSemicolons(css, node)) cuts.push(range);
    }
  };
  visit(parse(css, { context, positions: true }));
  return cuts.length > 0 ? without(css, cuts) : undefined;
}

/** Why a declaration must go, if it must. */
function faultOf(
  { property, value }: Declaration,
  typed: string,
  judge: CssJudge,
): string | undefined {
  if (property.startsWith('--')) return undefined;
  if (typed === '' || !/^-?[a-z_]/i.test(property) || (value.type === 'Raw' && /[:=]/.test(typed)))
    return UNREADABLE;
  if (property === 'font' && !typed.includes('var(') && lexer.matchProperty(property, value).error)
    return UNREADABLE;
  if (!judge.isEpub3 || !/^(?:direction|unicode-bidi)$/i.test(property)) return undefined;
  if (!/^(?:rtl|.*override)/i.test(typed)) return `"${property}", which EPUB 3 forbids`;
  judge.remains(`sets "${property}", which EPUB 3 leaves to the dir attribute`);
  return undefined;
}

/** The parser passes over a semicolon that ends no declaration, but validators do not. */
function spareSemicolons(css: string, block: Block): Cut[] {
  const nodes = block.children.toArray();
  return [undefined, ...nodes].flatMap((node, index) => {
    const from = node ? end(node) : start(block) + 1;
    const gap = css.slice(from, index < nodes.length ? start(nodes[index]) : end(block));
    const marks = [...gap.matchAll(/\/\*[^]*?(?:\*\/|$)|;/g)].filter(([mark]) => mark === ';');
    return marks
      .slice(node?.type === 'Declaration' ? 1 : 0)
      .map((mark): Cut => [from + mark.index, from + mark.index + 1]);
  });
}

function addressesIn(root: CssNode): string[] {
  const found: string[] = [];
  walk(root, (node) => {
    if (node.type === 'Url' || (node.type === 'String' && root.type === 'Atrule'))
      found.push(node.value);
  });
  return found;
}

interface FontSource {
  parts: CssNode[];
  declaration: CssNode;
}

/** Each of the alternatives, between commas, in each `src` of a font. */
function sourcesOf(rule: CssNode): FontSource[] {
  const sources: FontSource[] = [];
  walk(rule, (declaration) => {
    if (
      declaration.type !== 'Declaration' ||
      declaration.property !== 'src' ||
      declaration.value.type !== 'Value'
    )
      return;
    sources.push({ parts: [], declaration });
    for (const part of declaration.value.children) {
      if (part.type === 'Operator') sources.push({ parts: [], declaration });
      else sources[sources.length - 1].parts.push(part);
    }
  });
  return sources.filter(({ parts }) => parts.length > 0);
}

/** A lost source goes with the comma after it, or before it if no sound source follows. */
function cutSources(
  sources: FontSource[],
  lost: FontSource[],
  cuts: Cut[],
  cutWhole: (node: CssNode) => void,
): void {
  const isLost = new Set(lost);
  const lastSound = new Map(
    sources.flatMap((one, index) => (isLost.has(one) ? [] : [[one.declaration, index] as const])),
  );
  sources.forEach(({ parts, declaration }, index) => {
    if (!isLost.has(sources[index])) return;
    const sound = lastSound.get(declaration);
    if (sound === undefined) cutWhole(declaration);
    else if (sound > index) cuts.push([start(parts[0]), start(sources[index + 1].parts[0])]);
    else cuts.push([end(sources[index - 1].parts.at(-1)), end(parts.at(-1))]);
  });
}

function without(css: string, cuts: Cut[]): string {
  let [kept, from] = ['', 0];
  for (const [first, last] of cuts.toSorted((a, b) => a[0] - b[0])) {
    kept += css.slice(from, Math.max(first, from));
    from = Math.max(from, last);
  }
  return kept + css.slice(from);
}
