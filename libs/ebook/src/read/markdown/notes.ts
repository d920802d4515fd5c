import type { Env, MarkdownIt, StateInline, Token } from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import type { Warnings } from '../../model/warnings';

interface NoteMeta {
  label: string;
  /** Which of the notes with this label, from 0. */
  turn?: number;
}

const CITATION = /\[\^([^\s\]]{1,200})\]/y;

/**
 * Renders each note where it is defined, for the HTML reader to collect. Only the plugin's rule
 * for definitions is used: its others take quadratic time, or lose a note inside a note.
 * Returns a function that gives the notes written in the line, `^[like this]`, after rendering.
 */
export function supportNotes(markdown: MarkdownIt): () => string {
  markdown.use(footnotes);
  markdown.core.ruler.disable('footnote_tail');
  markdown.inline.ruler.at('footnote_ref', readCitation);
  markdown.inline.ruler.at('footnote_inline', readInlineNote);

  const inlineNotes: string[] = [];
  const { rules } = markdown.renderer;
  rules.footnote_reference_open = (tokens, index) => `<aside id="${nameOf(tokens[index])}">`;
  rules.footnote_reference_close = () => '</aside>';
  rules.footnote_ref = (tokens, index) => citation(nameOf(tokens[index]));
  rules.inline_note = (tokens, index, _options, environment) => {
    const content = markdown.renderInline(tokens[index].content, environment);
    const name = `inline-note:${inlineNotes.length}`;
    inlineNotes.push(`<aside id="${name}">${content}</aside>`);
    return citation(name);
  };
  return () => inlineNotes.join('');
}

function readCitation(state: StateInline, silent: boolean): boolean {
  CITATION.lastIndex = state.pos;
  const label = CITATION.exec(state.src)?.[1];
  if (!label || CITATION.lastIndex > state.posMax || !isDefined(label, state.env)) return false;
  state.pos = CITATION.lastIndex;
  if (!silent) state.push('footnote_ref', '', 0).meta = { label };
  return true;
}

function readInlineNote(state: StateInline, silent: boolean): boolean {
  const start = state.pos;
  if (!state.src.startsWith('^[', start)) return false;
  const end = state.md.helpers.parseLinkLabel(state, start + 1);
  if (end < 0) return false;
  state.pos = end + 1;
  if (!silent) state.push('inline_note', '', 0).content = state.src.slice(start + 2, end);
  return true;
}

function isDefined(label: string, environment: Env): boolean {
  const { footnotes } = environment as { footnotes?: { refs?: Record<string, number> } };
  return footnotes?.refs?.[`:${label}`] !== undefined;
}

interface Use {
  meta: NoteMeta;
  /** The `##` section and the `#` section that it stands in, counted from the top. */
  sections: [number, number];
}

/**
 * Where each chapter numbers its notes afresh, a label has several notes. If it has as many marks,
 * they pair off in order. Otherwise a mark means the note in its own chapter, or the next, or the last.
 */
export function pairReusedLabels(tokens: Token[]): void {
  const byLabel = new Map<string, { notes: Use[]; marks: (Use & { next: number })[] }>();
  let [inner, outer] = [0, 0];
  const visit = (token: Token): void => {
    token.children?.forEach(visit);
    if (token.type === 'heading_open' && token.tag <= 'h2') inner++;
    if (token.type === 'heading_open' && token.tag === 'h1') outer++;
    if (token.type !== 'footnote_ref' && token.type !== 'footnote_reference_open') return;
    const use: Use = { meta: token.meta as unknown as NoteMeta, sections: [inner, outer] };
    const uses = byLabel.get(use.meta.label) ?? { notes: [], marks: [] };
    byLabel.set(use.meta.label, uses);
    if (token.type === 'footnote_ref') uses.marks.push({ ...use, next: uses.notes.length });
    else use.meta.turn = uses.notes.push(use) - 1;
  };
  tokens.forEach(visit);
  for (const { notes, marks } of byLabel.values()) {
    marks.forEach(({ meta, next, sections }, index) => {
      const [own] = [0, 1].flatMap((depth) =>
        [next, next - 1].filter((turn) => notes[turn]?.sections[depth] === sections[depth]),
      );
      meta.turn = marks.length === notes.length ? index : (own ?? Math.min(next, notes.length - 1));
    });
  }
}

/** A mark with no note stays as it was typed. */
export function warnOfMissingNotes(tokens: Token[], warnings: Warnings): void {
  for (const { type, content } of tokens.flatMap(({ children }) => children ?? [])) {
    const mark = type === 'text' ? /(?<=\S)\[\^\w[\w-]{0,30}\]/.exec(content)?.[0] : undefined;
    if (mark)
      warnings.add(
        'MISSING_NOTE',
        `The mark ${mark} has no note in its file. Add one that begins "${mark}:".`,
      );
  }
}

function nameOf({ meta }: Token): string {
  const { label, turn = 0 } = meta as unknown as NoteMeta;
  return `note:${Buffer.from(label).toString('hex')}:${turn}`;
}

function citation(name: string): string {
  return `<a role="doc-noteref" href="#${name}"></a>`;
}
