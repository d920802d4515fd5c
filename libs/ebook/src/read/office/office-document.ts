import type { BookMetadata, SourceImage } from '../../model/document';
import type { ReadContext } from '../../model/reader';
import {
  type SourceBlock,
  type SourceDocument,
  type SourceParagraph,
  shows,
} from '../../model/source/blocks';
import { type Atom, textOfRuns, withAtom } from '../../model/source/runs';
import type { Warnings } from '../../model/warnings';
import { NoteCitations } from './note-citations';
import { keepForeignPhrases } from './phrase-languages';
import { RIGHT_TO_LEFT_LETTER } from './scripts';

const FEW_PARAGRAPHS = 3;

/** What the body, the notes and the text boxes of one file gather between them. */
export class OfficeDocument {
  readonly warnings: Warnings;
  readonly images = new Map<string, SourceImage>();
  readonly citations = new NoteCitations();
  /** Every paragraph so far, wherever it is nested. */
  readonly paragraphs: SourceParagraph[] = [];
  private readonly notes = new Map<string, SourceBlock[]>();

  constructor(readonly context: ReadContext) {
    this.warnings = context.warnings;
  }

  addNote(key: string, blocks: SourceBlock[]): void {
    if (blocks.some(shows)) this.notes.set(key, blocks);
  }

  /** Takes in an embedded document, whose notes and pictures may have the same keys as ours. */
  adopt({ blocks, notes, images }: SourceDocument, prefix: string): SourceBlock[] {
    const rename = (inner: SourceBlock[]): [] => {
      for (const block of inner) {
        if (block.kind === 'container') block.finish(rename);
        else for (const run of block.runs) run.atom = withPrefix(run.atom, prefix);
      }
      return [];
    };
    [blocks, ...notes.values()].forEach(rename);
    for (const [key, note] of notes) this.notes.set(prefix + key, note);
    for (const [key, image] of images) this.images.set(prefix + key, image);
    return blocks;
  }

  finish(blocks: SourceBlock[], properties: Partial<BookMetadata>): SourceDocument {
    this.citations.settle();
    keepForeignPhrases(this.paragraphs);
    this.paragraphs.forEach(joinRuns);
    markLeftToRight(this.paragraphs);
    dropMistakenSide(this.paragraphs);
    const { notes, images } = this;
    return { blocks, notes, images, metadata: {}, properties, inferFromLayout: true };
  }
}

function withPrefix(atom: Atom, prefix: string): Atom {
  if (typeof atom === 'string') return atom;
  if (atom.kind === 'image') return { ...atom, image: prefix + atom.image };
  return atom.kind === 'noteReference' ? { ...atom, note: prefix + atom.note } : atom;
}

/** Word processors cut text wherever it was edited, and every later stage pays for each piece. */
function joinRuns({ runs }: SourceParagraph): void {
  let kept = 0;
  for (const run of runs) {
    const last = kept > 0 ? runs[kept - 1] : undefined;
    if (
      typeof last?.atom === 'string' &&
      typeof run.atom === 'string' &&
      last.styles === run.styles &&
      last.link === run.link &&
      last.size === run.size &&
      last.language === run.language
    ) {
      runs[kept - 1] = withAtom(last, last.atom + run.atom);
    } else {
      runs[kept++] = run;
    }
  }
  if (kept < runs.length) runs.length = kept;
}

/** Files mark only right-to-left paragraphs. Among those, the unmarked run the other way. */
function markLeftToRight(paragraphs: SourceParagraph[]): void {
  if (!paragraphs.some(({ direction }) => direction === 'rtl')) return;
  for (const paragraph of paragraphs) {
    if (paragraph.direction) continue;
    const letter = /\p{L}/u.exec(textOfRuns(paragraph.runs))?.[0];
    if (letter && !RIGHT_TO_LEFT_LETTER.test(letter)) paragraph.direction = 'ltr';
  }
}

/**
 * Programs disagree on whether "left" in a right-to-left paragraph is the side of the page or the
 * start of the line. Nobody sets a whole book flush to the end of its lines.
 */
function dropMistakenSide(paragraphs: SourceParagraph[]): void {
  const rightToLeft = paragraphs.filter(({ direction }) => direction === 'rtl');
  const flushLeft = rightToLeft.filter(({ align }) => align === 'left');
  if (flushLeft.length <= Math.max(rightToLeft.length / 2, FEW_PARAGRAPHS)) return;
  for (const paragraph of flushLeft) paragraph.align = undefined;
}
