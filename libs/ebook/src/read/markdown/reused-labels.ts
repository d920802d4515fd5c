import type { Env, MarkdownIt, Token } from 'markdown-it';

interface Placed {
  token: Token;
  /** The `##` section and the `#` section that it stands in, counted from the top. */
  sections: [number, number];
}

export interface ReusedLabel {
  definitions: Token[];
  /** `turn` says which of the definitions is meant, from 0. */
  uses: { token: Token; turn: number }[];
}

/**
 * Where each chapter numbers its notes or links afresh, a label has several definitions. If it has
 * as many uses, they pair off in order. Otherwise a use means the one in its own chapter, or the
 * next, or the last.
 */
export function pairReusedLabels(
  tokens: Token[],
  definitionType: string,
  useTypes: string[],
): ReusedLabel[] {
  const byLabel = new Map<string, { definitions: Placed[]; uses: (Placed & { next: number })[] }>();
  let [inner, outer] = [0, 0];
  const visit = (token: Token): void => {
    token.children?.forEach(visit);
    if (token.type === 'heading_open' && token.tag <= 'h2') inner++;
    if (token.type === 'heading_open' && token.tag === 'h1') outer++;
    const label = token.meta?.label;
    if (typeof label !== 'string') return;
    const found = byLabel.get(label) ?? { definitions: [], uses: [] };
    byLabel.set(label, found);
    const placed: Placed = { token, sections: [inner, outer] };
    if (token.type === definitionType) found.definitions.push(placed);
    else if (useTypes.includes(token.type))
      found.uses.push({ ...placed, next: found.definitions.length });
  };
  tokens.forEach(visit);
  return [...byLabel.values()]
    .filter(({ definitions }) => definitions.length > 1)
    .map(({ definitions, uses }) => ({
      definitions: definitions.map(({ token }) => token),
      uses: uses.map(({ token, next, sections }, index) => {
        const [own] = [0, 1].flatMap((depth) =>
          [next, next - 1].filter((turn) => definitions[turn]?.sections[depth] === sections[depth]),
        );
        const isOneEach = uses.length === definitions.length;
        return { token, turn: isOneEach ? index : (own ?? Math.min(next, definitions.length - 1)) };
      }),
    }));
}

/** CommonMark would give every link and picture with such a label the first address. */
export function supportReusedLinkLabels(markdown: MarkdownIt): void {
  markdown.core.ruler.disable('strip_references');
  markdown.core.ruler.after('inline', 'reused_references', (state) => {
    if (!state.env.references) return;
    const lines = state.src.split('\n');
    const pairs = pairReusedLabels(state.tokens, 'reference_definition', ['link_open', 'image']);
    for (const { definitions, uses } of pairs) {
      const targets = definitions.map(({ map }) =>
        readTarget(markdown, lines.slice(...(map ?? []))),
      );
      for (const { token, turn } of uses) {
        const target = targets[turn];
        if (!target) continue;
        token.attrSet(token.type === 'image' ? 'src' : 'href', target.href);
        token.attrSet('title', target.title);
      }
    }
    state.tokens = state.tokens.filter(({ type }) => type !== 'reference_definition');
  });
}

/** The parser keeps only a label's first definition, so each is read again by itself. */
function readTarget(
  markdown: MarkdownIt,
  lines: string[],
): { href: string; title: string } | undefined {
  const environment: Env = {};
  markdown.block.parse(lines.join('\n').replace(/^[^[]*/, ''), markdown, environment, []);
  return Object.values(environment.references ?? {})[0];
}
