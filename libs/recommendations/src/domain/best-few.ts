/** Keeps the highest-scoring few of many items, best first, without sorting them all. */
export class BestFew<Item> {
  readonly items: Item[] = [];
  readonly scores: number[] = [];

  constructor(
    private readonly size: number,
    private readonly winsTie: (item: Item, rival: Item) => boolean = () => false,
  ) {}

  offer(item: Item, score: number): void {
    const isFull = this.items.length === this.size;
    if (isFull && !this.beats(item, score, this.size - 1)) return;
    let place = isFull ? this.size - 1 : this.items.length;
    for (; place > 0 && this.beats(item, score, place - 1); place--) {
      this.items[place] = this.items[place - 1];
      this.scores[place] = this.scores[place - 1];
    }
    this.items[place] = item;
    this.scores[place] = score;
  }

  private beats(item: Item, score: number, place: number): boolean {
    const rival = this.scores[place];
    return score > rival || (score === rival && this.winsTie(item, this.items[place]));
  }
}
