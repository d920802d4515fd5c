/** Keeps the highest-scoring few of many 32-bit numbers, without sorting them all. */
export class TopK {
  /** Nothing that scores less can get in any more. */
  floor = -Infinity;
  private readonly items: Uint32Array;
  private readonly scores: Float64Array;
  private count = 0;

  constructor(
    private readonly size: number,
    private readonly winsTie?: (item: number, rival: number) => boolean,
  ) {
    this.items = new Uint32Array(size + 1);
    this.scores = new Float64Array(size + 1);
  }

  get bestFirst(): number[] {
    return Array.from(this.items.subarray(0, this.count));
  }

  offer(item: number, score: number): void {
    if (score < this.floor) return;
    const { items, scores } = this;
    let place = this.count;
    for (; place > 0; place--) {
      const rival = scores[place - 1];
      if (score < rival || (score === rival && !this.winsTie?.(item, items[place - 1]))) break;
      items[place] = items[place - 1];
      scores[place] = rival;
    }
    items[place] = item;
    scores[place] = score;
    if (this.count < this.size) this.count++;
    if (this.count === this.size) this.floor = scores[this.size - 1];
  }
}
