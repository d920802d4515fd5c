import type { Inline, InlineStyle } from '../document';
import { type Atom, type Run, STYLE, trimRuns } from './runs';

const STYLES = Object.entries(STYLE) as [InlineStyle, number][];

/** Nests flat runs, without the white space at their ends. */
export function toInlines(runs: Run[]): Inline[] {
  if (runs.length === 1) {
    const { atom, styles, link, language } = runs[0];
    if (typeof atom === 'string' && !styles && !link && !language && !atom.includes('\n')) {
      const text = atom.trim();
      return text === '' ? [] : [text];
    }
  }
  const inlines: Inline[] = [];
  let linked = inlines;
  let stack = new StyleStack(inlines);
  let link: Run['link'];
  let language: string | undefined;
  for (const run of trimRuns(runs)) {
    if (run.atom === '') continue;
    const startsLink = run.link !== link;
    if (startsLink) {
      link = run.link;
      linked = link ? [] : inlines;
      if (link) inlines.push({ ...link, content: linked });
    }
    if (startsLink || run.language !== language) {
      language = run.language;
      const content = language ? [] : linked;
      if (language) linked.push({ kind: 'phrase', language, content });
      stack = new StyleStack(content);
    }
    // Every reading system marks links in its own way.
    stack.add(run.atom, link ? run.styles & ~STYLE.underline : run.styles);
  }
  return inlines;
}

/** The styled spans that are open, so that neighbouring runs share them. */
class StyleStack {
  private readonly open: { styles: number; content: Inline[] }[];

  constructor(root: Inline[]) {
    this.open = [{ styles: 0, content: root }];
  }

  add(atom: Atom, styles: number): void {
    if (typeof atom !== 'string') {
      this.contentFor(0).push(atom);
      return;
    }
    const content = this.contentFor(styles);
    atom.split('\n').forEach((text, index) => {
      if (index > 0) content.push({ kind: 'lineBreak' });
      const last = content.at(-1);
      if (typeof last === 'string') content[content.length - 1] = last + text;
      else if (text !== '') content.push(text);
    });
  }

  private contentFor(styles: number): Inline[] {
    const { open } = this;
    while (open[open.length - 1].styles & ~styles) open.pop();
    let top = open[open.length - 1];
    if (top.styles === styles) return top.content;
    for (const [style, bit] of STYLES) {
      if (!(styles & ~top.styles & bit)) continue;
      const content: Inline[] = [];
      top.content.push({ kind: 'styled', style, content });
      top = { styles: top.styles | bit, content };
      open.push(top);
    }
    return top.content;
  }
}
