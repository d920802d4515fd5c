import type { Block } from '../model/document';
import {
  append,
  type SourceBlock,
  type SourceContainer,
  hasRole,
  type ListItem,
  type Passage,
  type NormalizedBlock,
} from '../model/source/blocks';
import { toInlines } from '../model/source/inlines';
import { nestListItems } from './lists';
import type { BodyFormatting } from './norms';
import { codeBlock, figure, stanza, textBlock } from './text-blocks';
import { tidy } from './tidy';

/** For the inside of a note, a cell or a box. */
export function assembleDrafts(drafts: SourceBlock[], norms: BodyFormatting): Block[] {
  return assemble(tidy(drafts, norms), norms);
}

/** Groups neighbouring paragraphs into lists, quotations, stanzas, listings and figures. */
export function assemble(items: NormalizedBlock[], norms: BodyFormatting): Block[] {
  return new Assembler(items, norms).blocks();
}

class Assembler {
  private position = 0;

  constructor(
    private readonly items: NormalizedBlock[],
    private readonly norms: BodyFormatting,
  ) {}

  blocks(): Block[] {
    const blocks: Block[] = [];
    while (this.position < this.items.length) {
      const item = this.items[this.position++];
      append(blocks, item.kind === 'container' ? [this.finish(item)] : this.blocksFrom(item));
    }
    return blocks;
  }

  private blocksFrom(first: Passage): Block[] {
    const { role } = first;
    if (role === 'heading') {
      const level = Math.min(Math.max(first.level ?? 1, 1), 6);
      return [{ kind: 'heading', level, content: toInlines(first.runs) }];
    }
    if (role === 'quote' || role === 'aside') return [this.box(role, first)];
    if (first.listItem) return this.list(first, first.listItem);
    switch (role) {
      case 'sceneBreak':
        this.takeWhile(first, (next) => next.role === role);
        return [{ kind: 'sceneBreak' }];
      case 'code':
        return [codeBlock(this.takeWhile(first, (next) => next.role === role))];
      case 'verse':
        return [this.stanza(first)];
      case 'caption':
        return this.captioned(first);
      case 'title':
      case 'subtitle':
      case 'author':
        return [textBlock({ ...first, align: 'center' })];
      default:
        return [this.figure(first) ?? textBlock(first)];
    }
  }

  private box(kind: 'quote' | 'aside', first: Passage): Block {
    const inside = this.takeWhile(first, (next) => next.role === kind);
    const plain = inside.map((passage): Passage => ({ ...passage, role: 'body' }));
    return { kind, blocks: assemble(plain, this.norms) };
  }

  /** An indented paragraph among the items goes on with the item above it. */
  private list(first: Passage, firstItem: ListItem): Block[] {
    const belongs = ({ role, listItem, indent = 0 }: Passage): boolean =>
      listItem ? role !== 'heading' : role === 'body' && indent > this.norms.indent;
    const entries = [{ item: firstItem, blocks: [textBlock(first)] }];
    for (const passage of this.takeWhile(first, belongs).slice(1)) {
      if (passage.listItem) entries.push({ item: passage.listItem, blocks: [] });
      entries[entries.length - 1].blocks.push(textBlock(passage));
    }
    return nestListItems(entries);
  }

  /** Verse comes as a paragraph for each stanza, or as one for each line. */
  private stanza(first: Passage): Block {
    const isLine = ({ role, text }: Passage): boolean => role === 'verse' && !text.includes('\n');
    const continues = (next: Passage): boolean =>
      isLine(first) && isLine(next) && next.blankBefore === 0;
    return stanza(this.takeWhile(first, continues));
  }

  private figure(passage: Passage): Block | undefined {
    const next = this.items[this.position];
    const caption = hasRole(next, 'caption') && next.text !== '' ? next : undefined;
    const block = figure(passage, caption);
    if (block && caption) this.position++;
    return block;
  }

  /** A caption that no picture has claimed may head a table. */
  private captioned(caption: Passage): Block[] {
    const next = this.items[this.position];
    if (next?.kind !== 'container') return [this.figure(caption) ?? textBlock(caption)];
    this.position++;
    const block = this.finish(next);
    if (block.kind !== 'table' || block.caption) return [textBlock(caption), block];
    return [{ ...block, caption: toInlines(caption.runs) }];
  }

  private finish(draft: SourceContainer): Block {
    return draft.finish((drafts) => assembleDrafts(drafts, this.norms));
  }

  private takeWhile(first: Passage, belongs: (next: Passage) => boolean): Passage[] {
    const taken = [first];
    for (;;) {
      const next = this.items[this.position];
      if (next?.kind !== 'paragraph' || !belongs(next)) return taken;
      taken.push(next);
      this.position++;
    }
  }
}
