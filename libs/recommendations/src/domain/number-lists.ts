import { withRoom } from './typed-arrays';

const PAGE_BITS = 16;
const PAGE_SIZE = 1 << PAGE_BITS;
/** Past this length a list has an array of its own, whose overhead no longer matters. */
const LONGEST_SHARED = 256;

/**
 * Many growing lists of 32-bit numbers, such as postings. Most lists are a few numbers long, far
 * less than an array's own overhead, so they share pages, in blocks whose size is a power of two.
 */
export class NumberLists {
  private lengths = new Uint32Array(0);
  private addresses = new Uint32Array(0);
  private readonly pages: Uint32Array[] = [];
  private usedOfLastPage = PAGE_SIZE;
  private readonly freeBlocksBySize = new Map<number, number[]>();
  private readonly long = new Map<number, Uint32Array>();

  length(list: number): number {
    return list < this.lengths.length ? this.lengths[list] : 0;
  }

  /** A view, valid until the next `push`. */
  view(list: number): Uint32Array {
    const length = this.length(list);
    if (length === 0) return new Uint32Array(0);
    const own = length > LONGEST_SHARED && this.long.get(list);
    if (own) return own.subarray(0, length);
    const start = this.addresses[list] % PAGE_SIZE;
    return this.pages[this.addresses[list] >>> PAGE_BITS].subarray(start, start + length);
  }

  /** Only for a list that is short enough to share a page. */
  replaceIf(
    list: number,
    index: number,
    value: number,
    wins: (a: number, b: number) => boolean,
  ): void {
    const address = this.addresses[list] + index;
    const page = this.pages[address >>> PAGE_BITS];
    if (wins(value, page[address % PAGE_SIZE])) page[address % PAGE_SIZE] = value;
  }

  push(list: number, value: number): void {
    if (list >= this.lengths.length) {
      this.lengths = withRoom(this.lengths, list + 1);
      this.addresses = withRoom(this.addresses, list + 1);
    }
    const length = this.lengths[list];
    if (length >= LONGEST_SHARED) {
      const before = this.long.get(list);
      const own = withRoom(before ?? this.vacate(list), length + 1);
      if (own !== before) this.long.set(list, own);
      own[length] = value;
    } else {
      const isFull = (length & (length - 1)) === 0;
      if (isFull) this.move(list, length * 2 || 1);
      const address = this.addresses[list] + length;
      this.pages[address >>> PAGE_BITS][address % PAGE_SIZE] = value;
    }
    this.lengths[list]++;
  }

  private move(list: number, size: number): void {
    const address = this.freeBlocks(size).pop() ?? this.newBlock(size);
    if (size > 1) this.pages[address >>> PAGE_BITS].set(this.vacate(list), address % PAGE_SIZE);
    this.addresses[list] = address;
  }

  /** Frees a full list's block, and returns its numbers for the caller to copy at once. */
  private vacate(list: number): Uint32Array {
    this.freeBlocks(this.lengths[list]).push(this.addresses[list]);
    return this.view(list);
  }

  private freeBlocks(size: number): number[] {
    let blocks = this.freeBlocksBySize.get(size);
    if (!blocks) this.freeBlocksBySize.set(size, (blocks = []));
    return blocks;
  }

  private newBlock(size: number): number {
    if (this.usedOfLastPage + size > PAGE_SIZE) {
      this.pages.push(new Uint32Array(PAGE_SIZE));
      this.usedOfLastPage = 0;
    }
    const address = (this.pages.length - 1) * PAGE_SIZE + this.usedOfLastPage;
    this.usedOfLastPage += size;
    return address;
  }
}
