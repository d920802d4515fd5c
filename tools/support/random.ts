import { createHash } from 'node:crypto';

/** Repeatable choices: the same seed gives the same sequence. */
export class Random {
  private draws = 0;

  constructor(private readonly seed: string) {}

  /** From 0 up to, but not including, `limit`. */
  below(limit: number): number {
    const digest = createHash('sha1').update(`${this.seed}:${this.draws++}`).digest();
    return limit > 0 ? digest.readUInt32LE() % limit : 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }
}
