/** The length of a topic vector: a multiple of 4, as the loops are unrolled. Tables go by rows. */
export const TOPICS = 64;

export function rowOf(table: Float32Array, row: number): Float32Array {
  return table.subarray(row * TOPICS, (row + 1) * TOPICS);
}

export function dot(vector: Float32Array, table: Float32Array, row: number): number {
  let sum = 0;
  for (let topic = 0, at = row * TOPICS; topic < TOPICS; topic += 4, at += 4) {
    sum +=
      vector[topic] * table[at] +
      vector[topic + 1] * table[at + 1] +
      vector[topic + 2] * table[at + 2] +
      vector[topic + 3] * table[at + 3];
  }
  return sum;
}

/** Adds `factor` times a row of `source` to a row of `target`. */
export function addRow(
  target: Float32Array,
  targetRow: number,
  source: Float32Array,
  sourceRow: number,
  factor: number,
): void {
  const [to, from] = [targetRow * TOPICS, sourceRow * TOPICS];
  for (let topic = 0; topic < TOPICS; topic += 4) {
    target[to + topic] += factor * source[from + topic];
    target[to + topic + 1] += factor * source[from + topic + 1];
    target[to + topic + 2] += factor * source[from + topic + 2];
    target[to + topic + 3] += factor * source[from + topic + 3];
  }
}

export function normalize(vector: Float32Array): Float32Array {
  const length = Math.sqrt(dot(vector, vector, 0)) || 1;
  for (let topic = 0; topic < TOPICS; topic++) vector[topic] /= length;
  return vector;
}
