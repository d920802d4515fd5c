import type { Block, Note } from '../../model/document';
import { pendingHref } from './links';

export interface CitedNote {
  number: number;
  blocks: Block[];
  citations: number;
}

/** Numbers notes in the order in which they are first cited. */
export class Notes {
  private readonly cited = new Map<string, CitedNote>();
  private waiting: CitedNote[] = [];

  constructor(private readonly notes: Map<string, Note>) {}

  /** The markup of a reference, or undefined if there is no such note. */
  cite(key: string): string | undefined {
    const note = this.numbered(key);
    if (!note) return undefined;
    const id = referenceId(note, ++note.citations);
    const href = pendingHref(`note-${note.number}`);
    return `<a id="${id}" class="noteref" href="${href}" epub:type="noteref" role="doc-noteref">${note.number}</a>`;
  }

  /** The notes that have been cited for the first time since the last call. */
  takeWaiting(): CitedNote[] {
    const taken = this.waiting;
    this.waiting = [];
    return taken;
  }

  /** Numbers the notes that nothing has cited, so that they are waiting too. */
  adoptUncited(): number {
    const before = this.cited.size;
    for (const key of this.notes.keys()) this.numbered(key);
    return this.cited.size - before;
  }

  private numbered(key: string): CitedNote | undefined {
    const blocks = this.notes.get(key)?.blocks;
    if (blocks && !this.cited.has(key)) {
      const note = { number: this.cited.size + 1, blocks, citations: 0 };
      this.cited.set(key, note);
      this.waiting.push(note);
    }
    return this.cited.get(key);
  }
}

/** Call this once the whole book is rendered: a later chapter may cite the note again. */
export function noteMarkup(note: CitedNote, content: string): string {
  const { number, citations } = note;
  const label = citations > 0 ? backlink(note, 1, `${number}.`) : `${number}.`;
  const body = content.startsWith('<p>')
    ? `<p>${label} ${content.slice('<p>'.length)}`
    : `<p>${label}</p>\n${content}`;
  // Some readers hide a footnote until its reference is tapped.
  if (citations === 0) return `<div class="note">\n${body}</div>\n`;
  return `<aside id="note-${number}" class="note" epub:type="footnote" role="doc-footnote">\n${body}${laterBacklinks(note)}</aside>\n`;
}

function laterBacklinks(note: CitedNote): string {
  if (note.citations < 2) return '';
  const links = Array.from({ length: note.citations - 1 }, (_, index) =>
    backlink(note, index + 2, `↑${index + 2}`),
  );
  return `<p>${links.join(' ')}</p>\n`;
}

function backlink(note: CitedNote, citation: number, text: string): string {
  const href = pendingHref(referenceId(note, citation));
  return `<a class="backlink" href="${href}" role="doc-backlink">${text}</a>`;
}

function referenceId({ number }: CitedNote, citation: number): string {
  return citation === 1 ? `ref-${number}` : `ref-${number}-${citation}`;
}
