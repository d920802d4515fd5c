import type { Block, Section } from '../../model/document';
import { append, type ListItem } from '../../model/source/blocks';
import { toInlines } from '../../model/source/inlines';
import { isClosed } from '../paragraphs/line-kinds';
import {
  type Container,
  hasRole,
  isPlain,
  type NormalizedBlock,
  type Passage,
} from '../paragraphs/passage';
import { isSceneBreakMark } from '../paragraphs/scene-break-marks';
import { isNextLine, isSetApart, type TextConventions } from './conventions';
import { markTypedLists, nestListItems } from './lists';
import { areTitles } from './other-lines';
import { linesOf } from './poems';
import { markEpigraph, markIndentedQuotations, withAttributions } from './quotations';
import { withUnmarkedSceneBreaks } from './scene-breaks';
import { speechBlock, speechOf, withStageDirections } from './speeches';
import {
  codeBlock,
  figure,
  linesBlock,
  markTypedBoxes,
  paragraphBlock,
  sceneBreakBlock,
} from './text-blocks';
import { markVerse } from './verse';

const SUBHEADING_LEVEL = 3;
/** Up to this length, a line that is no sentence and is corrected to a scene break is the author's mark for one. */
const MARK_LENGTH = 30;
/** A longer line under a finished speech is the action of a script, not the speech's next verse. */
const LONGEST_SPOKEN_LINE = 90;
const NO_SPEAKERS = new Set<string>();

/** The blocks of a section: finds what was typed rather than styled, then groups neighbours. */
export function sectionBlocks(
  items: NormalizedBlock[],
  conventions: TextConventions,
  { role, kind }: Pick<Section, 'role' | 'kind'>,
): Block[] {
  const { speakers } = conventions;
  // A copyright page is all short lines, and none of them is verse.
  const inferFromLayout = conventions.inferFromLayout && kind !== 'copyright';
  const isStory = !role.endsWith('matter');
  const isPlay =
    speakers.size > 0 && items.some((item) => isPlain(item) && speechOf(item.text, speakers));
  markTypedBoxes(items);
  if (inferFromLayout) markTypedLists(items);
  markEpigraph(items);
  const isList =
    kind === 'contents' ||
    (!isStory && kind !== 'epigraph' && areTitles(items.filter(isPlain).flatMap(linesOf)));
  if (!isPlay && !isList)
    markVerse(items, {
      ...conventions,
      inferFromLayout,
      isPoetry: conventions.isPoetry && isStory,
    });
  if (inferFromLayout && !isPlay) markIndentedQuotations(items, conventions);
  const parted =
    inferFromLayout && isStory && !isPlay ? withUnmarkedSceneBreaks(items, conventions) : items;
  const own = isPlay ? conventions : { ...conventions, speakers: NO_SPEAKERS };
  return withAttributions(new Assembler(parted, own).blocks(), true);
}

/** The blocks inside a note, a cell or a box, where layout says little. */
export function innerBlocks(items: NormalizedBlock[], conventions: TextConventions): Block[] {
  const own = { ...conventions, inferFromLayout: false, isPoetry: false, speakers: NO_SPEAKERS };
  const kept = items.filter((item) => !item.leftOut);
  markVerse(kept, own);
  return withAttributions(new Assembler(kept, own).blocks(), false);
}

/** Groups neighbouring paragraphs into lists, quotations, stanzas, speeches, listings and figures. */
class Assembler {
  private position = 0;

  constructor(
    private readonly items: NormalizedBlock[],
    private readonly conventions: TextConventions,
  ) {}

  blocks(): Block[] {
    const blocks: Block[] = [];
    while (this.position < this.items.length) {
      const item = this.items[this.position++];
      append(blocks, item.kind === 'container' ? this.finish(item) : this.blocksFrom(item));
    }
    return blocks;
  }

  private blocksFrom(first: Passage): Block[] {
    const { role } = first;
    if (role === 'heading' || (first.underline && role === 'body' && !first.form)) {
      const level =
        role === 'heading' ? Math.min(Math.max(first.level ?? 1, 1), 6) : SUBHEADING_LEVEL;
      return [{ kind: 'heading', level, content: toInlines(first.runs) }];
    }
    if (role === 'quote' || role === 'aside') return [this.box(role, first)];
    if (first.listItem) return this.list(first, first.listItem);
    switch (role) {
      case 'sceneBreak':
        return this.sceneBreak(first);
      case 'code':
        return [codeBlock(this.takeWhile(first, (next) => next.role === role))];
      case 'verse':
        return [this.stanza(first)];
      case 'caption':
        return this.captioned(first);
      case 'title':
      case 'subtitle':
      case 'author':
        return [paragraphBlock({ ...first, align: 'center' })];
      default:
        return [this.figure(first) ?? this.speech(first) ?? paragraphBlock(first)];
    }
  }

  /** A correction may name a paragraph of text, which then starts the new scene and keeps its words. */
  private sceneBreak(first: Passage): Block[] {
    const isText = ({ text }: Passage): boolean =>
      /\p{L}/u.test(text) &&
      (text.length > MARK_LENGTH || isClosed(text)) &&
      !isSceneBreakMark(text);
    if (isText(first)) return [{ kind: 'sceneBreak' }, paragraphBlock(first)];
    return [
      sceneBreakBlock(this.takeWhile(first, (next) => next.role === 'sceneBreak' && !isText(next))),
    ];
  }

  private box(kind: 'quote' | 'aside', first: Passage): Block {
    const inside = this.takeWhile(first, (next) => next.role === kind);
    const plain = inside.map((passage): Passage => ({ ...passage, role: 'body', form: undefined }));
    const blocks = innerBlocks(plain, this.conventions);
    const isEpigraph = kind === 'quote' && /epigraph/i.test(first.styleName ?? '');
    return isEpigraph ? { kind, blocks, epigraph: true } : { kind, blocks };
  }

  /** An indented paragraph among the items goes on with the item above it. */
  private list(first: Passage, firstItem: ListItem): Block[] {
    const belongs = ({ role, listItem, form, indent = 0 }: Passage): boolean =>
      listItem
        ? role !== 'heading'
        : role === 'body' && !form && indent > this.conventions.body.indent;
    const entries: { item: ListItem; blocks: Block[] }[] = [
      { item: firstItem, blocks: [paragraphBlock(first)] },
    ];
    for (const passage of this.takeWhile(first, belongs).slice(1)) {
      if (passage.listItem) entries.push({ item: passage.listItem, blocks: [] });
      entries[entries.length - 1].blocks.push(paragraphBlock(passage));
    }
    return nestListItems(entries);
  }

  /** Verse comes as a paragraph for each stanza, or as one for each line. */
  private stanza(first: Passage): Block {
    const isLine = ({ role, text }: Passage): boolean => role === 'verse' && !text.includes('\n');
    const { conventions } = this;
    // Where every paragraph has a gap above it, lines that the author calls verse are still one stanza.
    const second = this.items[this.position];
    const usualGap =
      first.form && hasRole(second, 'verse') && !conventions.linesAreParagraphs
        ? second.blankBefore
        : 0;
    const continues = (next: Passage): boolean =>
      isLine(first) &&
      isLine(next) &&
      ((first.form || first.source.role === 'verse'
        ? !isSetApart(next, conventions)
        : isNextLine(first, next, conventions)) ||
        (usualGap > 0 && next.form === 'verse' && next.blankBefore <= usualGap));
    // A stanza with speech in it has been split at its line breaks, as prose is.
    const isPiece = ({ role, followsLineBreak, blankBefore }: Passage): boolean =>
      role === 'verse' && followsLineBreak === true && blankBefore === 0;
    return linesBlock(this.takeWhile(first, (next) => isPiece(next) || continues(next)));
  }

  /** A speech takes the lines close under it, and the next paragraph when the name stands alone. */
  private speech(first: Passage): Block | undefined {
    const { speakers, linesAreParagraphs } = this.conventions;
    if (speakers.size === 0 || first.form) return undefined;
    const speech = speechOf(first.text, speakers);
    if (!speech) {
      const paragraph = paragraphBlock(first);
      return { ...paragraph, content: withStageDirections(paragraph.content) };
    }
    let above = first.text.slice(speech.length);
    const lines = this.takeWhile(first, (next) => {
      const isClose =
        !isSetApart(next, this.conventions) &&
        next.spaceBefore === 0 &&
        (!isClosed(above) || !(linesAreParagraphs || next.text.length > LONGEST_SPOKEN_LINE));
      const goesOn =
        isPlain(next) && !next.form && (above === '' || isClose) && !speechOf(next.text, speakers);
      if (goesOn) above = next.text;
      return goesOn;
    });
    return above === '' ? undefined : speechBlock(speech, lines);
  }

  private figure(passage: Passage): Block | undefined {
    if (passage.text !== '') return undefined;
    const next = this.items[this.position];
    const caption = hasRole(next, 'caption') && next.text !== '' ? next : undefined;
    const block = figure(passage, caption);
    if (block && caption) this.position++;
    return block;
  }

  /** A caption that no picture has claimed may head a table. */
  private captioned(caption: Passage): Block[] {
    const next = this.items[this.position];
    if (next?.kind !== 'container') return [this.figure(caption) ?? paragraphBlock(caption)];
    this.position++;
    const blocks = this.finish(next);
    const [block] = blocks;
    if (block?.kind !== 'table' || block.caption) return [paragraphBlock(caption), ...blocks];
    return [{ ...block, caption: toInlines(caption.runs) }];
  }

  /** Nothing, if all that it held has been left out. */
  private finish({ source, cells }: Container): Block[] {
    const inside = cells.flat();
    if (inside.length > 0 && inside.every(({ leftOut }) => leftOut)) return [];
    let cell = 0;
    const block = source.finish(() => innerBlocks(cells[cell++], this.conventions));
    if (block.kind !== 'list') return [block];
    const isEmptied = (at: number): boolean => cells[at].length > 0 && block.items[at].length === 0;
    return [{ ...block, items: block.items.filter((_, at) => !isEmptied(at)) }];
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
