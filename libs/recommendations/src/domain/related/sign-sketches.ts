import { withRoom } from '../typed-arrays';
import { TOPICS } from './topic-vectors';

const BYTES = TOPICS / 8;

/** Topic vectors cut down to their signs, which estimate a similarity in an eighth of the steps. */
export class SignSketches {
  private signs = new Uint8Array(0);
  private rows = 0;
  private estimates = new Float32Array(0);
  /** For each byte of a sketch and each value it can have, the sum of the topics that it marks. */
  private readonly sums = new Float32Array(BYTES * 256);

  set(row: number, vector: Float32Array): void {
    this.rows = Math.max(this.rows, row + 1);
    this.signs = withRoom(this.signs, this.rows * BYTES);
    this.signs.fill(0, row * BYTES, (row + 1) * BYTES);
    vector.forEach((value, topic) => {
      if (value > 0) this.signs[row * BYTES + (topic >> 3)] |= 1 << (topic & 7);
    });
  }

  /** For each row, a number that grows with its similarity to `vector`. Valid until the next call. */
  estimate(vector: Float32Array): Float32Array {
    const { signs, sums, rows } = this;
    for (let topic = 0; topic < vector.length; topic++) {
      const [table, bit] = [(topic >> 3) * 256, 1 << (topic & 7)];
      for (let lower = 0; lower < bit; lower++) {
        sums[table + bit + lower] = sums[table + lower] + vector[topic];
      }
    }
    const estimates = (this.estimates = withRoom(this.estimates, rows));
    for (let row = 0, at = 0; row < rows; row++) {
      let sum = 0;
      for (let byte = 0; byte < BYTES; byte++) sum += sums[byte * 256 + signs[at++]];
      estimates[row] = sum;
    }
    return estimates;
  }
}
