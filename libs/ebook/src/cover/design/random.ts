import { crc32 } from 'node:zlib';

/** Seeded random numbers: the same seed always gives the same cover. */
export class Random {
  private state: number;

  constructor(seed: string) {
    this.state = crc32(seed);
  }

  between(min: number, max: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return min + ((max - min) * ((bits ^ (bits >>> 15)) >>> 0)) / 2 ** 32;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[Math.floor(this.between(0, choices.length))];
  }
}
