import type { Env, MarkdownIt, StateInline, Token } from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import type { Warnings } from '../../model/warnings';
import { pairReusedLabels } from './reused-labels';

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

/** Gives each of the notes that share a label a name of its own, and its marks the same. */
export function pairReusedNotes(tokens: Token[]): void {
  const metaOf = (token: Token): NoteMeta => token.meta as unknown as NoteMeta;
  const pairs = pairReusedLabels(tokens, 'footnote_reference_open', ['footnote_ref']);
  for (const { definitions, uses } of pairs) {
    definitions.forEach((note, turn) => (metaOf(note).turn = turn));
    for (const { token, turn } of uses) metaOf(token).turn = turn;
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
