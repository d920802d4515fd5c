import type { Block, Note } from '../../../model/document';
import type { Context } from './context';
import type { PrintBlock, PrintNote, Run } from './print-book';

const NOTE_SIZE = 0.82;

/** Numbers notes through the book, and prints each where it is first cited. */
export class Footnotes {
  private readonly numbers = new Map<Note, number>();
  private readonly addresses = new Set<string>();
  private readonly waiting: { number: number; note: Note }[] = [];

  constructor(
    private readonly notes: ReadonlyMap<string, Note>,
    private readonly toBlocks: (blocks: Block[], context: Context) => PrintBlock[],
  ) {}

  cite(key: string, context: Context): Run | undefined {
    const note = this.notes.get(key);
    return note && this.mark(note, context);
  }

  /** Only the first link to an address gets a note. */
  citeAddress(address: string, context: Context): Run | undefined {
    if (this.addresses.has(address)) return undefined;
    this.addresses.add(address);
    return this.mark(
      { blocks: [{ kind: 'paragraph', content: [address], align: 'left' }] },
      context,
    );
  }

  uncited(): Note[] {
    return [...this.notes.values()].filter((note) => !this.numbers.has(note));
  }

  private mark(note: Note, context: Context): Run {
    let number = this.numbers.get(note);
    if (number === undefined) {
      number = this.numbers.size + 1;
      this.numbers.set(note, number);
      this.waiting.push({ number, note });
    }
    // A note that another cites follows that one, at the foot of the same page.
    return { kind: 'note', number, notes: context.inNote ? [] : this.takeWaiting(context) };
  }

  private takeWaiting(outer: Context): PrintNote[] {
    const { measure, fontSize } = outer.layout;
    const context = { ...outer, room: measure - 2 * fontSize, fontSize: fontSize * NOTE_SIZE };
    const printed: PrintNote[] = [];
    for (const { number, note } of this.waiting) {
      printed.push({ number, blocks: this.toBlocks(note.blocks, { ...context, inNote: true }) });
    }
    this.waiting.length = 0;
    return printed;
  }
}
