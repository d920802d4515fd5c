import { posix } from 'node:path';
import { paragraph, type SourceParagraph } from '../../../model/source/blocks';
import { anchorNames, anchorRun, type Link, type Run } from '../../../model/source/runs';
import { githubSlug } from '../../markdown/headings';
import { REFERENCE_SCHEME, WIKI_SCHEME } from '../../surroundings';
import type { Folder } from '../folder';
import { type Chapter, paragraphsOf, wordsOf } from './chapter';

interface Target {
  /** Unlike the name that the file gave it, this one is the only such in the book. */
  anchor: string;
  holder: SourceParagraph;
}

export function scoped(path: string | undefined, name: string): string {
  return `${path}#${name}`;
}

/** Gives each file's anchors, notes and pictures names of their own, and joins up the links between files. */
export function linkChapters(chapters: Chapter[], folder: Folder, base: string): void {
  const files = chapters.flatMap((chapter) => {
    if (!chapter.path) return [];
    markStart(chapter);
    return [{ path: chapter.path, paragraphs: paragraphsOf(chapter.source) }];
  });
  const linker = new Linker(folder, base);
  for (const { path, paragraphs } of files)
    for (const holder of paragraphs) linker.learn(path, holder);
  for (const { path, paragraphs } of files) {
    for (const { runs } of paragraphs)
      for (const run of runs) if (run.link) linker.resolve(run, path);
  }
  for (const { path, paragraphs } of files) {
    for (const holder of paragraphs) {
      if (holder.runs.every(({ atom }) => typeof atom === 'string')) continue;
      holder.runs = holder.runs.flatMap((run) => renamed(run, path, linker.used));
    }
  }
}

function markStart({ source }: Chapter): void {
  const [first] = source.blocks;
  if (first?.kind === 'paragraph' && first.role === 'heading')
    first.runs = [anchorRun(''), ...first.runs];
  else source.blocks.unshift(paragraph([anchorRun('')]));
}

function renamed(run: Run, path: string, used: ReadonlySet<string>): Run[] {
  const { atom } = run;
  if (typeof atom === 'string') return [run];
  switch (atom.kind) {
    case 'anchor':
      return used.has(scoped(path, atom.name)) ? [anchorRun(scoped(path, atom.name))] : [];
    case 'noteReference':
      return [{ ...run, atom: { ...atom, note: scoped(path, atom.note) } }];
    case 'image':
      return [{ ...run, atom: { ...atom, image: scoped(path, atom.image) } }];
    default:
      return [run];
  }
}

class Linker {
  readonly used = new Set<string>();
  private readonly targets = new Map<string, Target>();
  /** Leanpub, bookdown and Quarto link to a name without saying which file has it. */
  private readonly firstNamed = new Map<string, Target>();
  private readonly resolved = new Map<Link, Link | undefined>();
  private readonly numbers = new Map<Target, number>();

  constructor(
    private readonly folder: Folder,
    private readonly base: string,
  ) {}

  learn(path: string, holder: SourceParagraph): void {
    for (const name of anchorNames(holder.runs)) {
      const target = { anchor: scoped(path, name), holder };
      if (!this.targets.has(target.anchor)) this.targets.set(target.anchor, target);
      if (!this.firstNamed.has(name)) this.firstNamed.set(name, target);
    }
  }

  resolve(run: Run, path: string): void {
    const link = run.link as Link;
    const address = link.kind === 'internalLink' ? `#${link.anchor}` : link.url;
    if (address.startsWith(REFERENCE_SCHEME))
      return this.refer(run, address.slice(REFERENCE_SCHEME.length));
    if (!this.resolved.has(link)) {
      const isWiki = address.startsWith(WIKI_SCHEME);
      const target = isWiki
        ? this.noteNamed(address.slice(WIKI_SCHEME.length), path)
        : this.targetOf(address, path);
      // A wiki link to a note outside the book is only its words.
      this.resolved.set(link, target ? this.linkTo(target) : isWiki ? undefined : link);
    }
    run.link = this.resolved.get(link);
  }

  /** A cross-reference shows the title of a section, or the number of a picture. */
  private refer(run: Run, name: string): void {
    const target = this.firstNamed.get(name);
    run.link = target ? this.linkTo(target) : { kind: 'internalLink', anchor: name };
    if (target?.holder.role === 'heading') run.atom = `“${wordsOf(target.holder)}”`;
    else if (target?.holder.illustration) {
      const number = this.numbers.get(target) ?? this.numbers.size + 1;
      this.numbers.set(target, number);
      run.atom = `${run.atom === `@${name}` ? 'Figure ' : ''}${number}`;
    } else run.atom = name;
  }

  private linkTo({ anchor }: Target): Link {
    this.used.add(anchor);
    return { kind: 'internalLink', anchor };
  }

  private noteNamed(address: string, from: string): Target | undefined {
    const [note, heading = ''] = address.split('#');
    const path = note === '' ? from : this.folder.named(`${note.replace(/\.md$/, '')}.md`);
    return this.inFile(path, githubSlug(heading.toLowerCase()));
  }

  private targetOf(address: string, from: string): Target | undefined {
    const [, file, fragment = ''] = /^([^#]*)(?:#(.*))?$/s.exec(address) ?? [];
    if (file === '')
      return this.targets.get(scoped(from, fragment)) ?? this.firstNamed.get(fragment);
    // A link often names the page that a tool will make of the file.
    const stem = file.replace(/\.html$|\/$/, '');
    const sources = ['.md', '.qmd', '.Rmd', '/README.md', '/index.md'].map((end) => stem + end);
    for (const name of [file, stem, ...sources, file.replace(/index\.html$/, 'README.md')]) {
      const path = this.folder.resolve(name, posix.dirname(from), this.base, '');
      const target = this.inFile(path, decoded(fragment));
      if (target) return target;
    }
    return undefined;
  }

  private inFile(path: string | undefined, name: string): Target | undefined {
    return this.targets.get(scoped(path, name)) ?? this.targets.get(scoped(path, ''));
  }
}

function decoded(fragment: string): string {
  return new URLSearchParams(`name=${fragment}`).get('name') ?? fragment;
}
