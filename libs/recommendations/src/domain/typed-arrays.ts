type Numbers = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float32Array;

/** The array itself if it has room for `length` numbers, else a longer copy. */
export function withRoom<Kind extends Numbers>(array: Kind, length: number): Kind {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => Kind)(Math.ceil(length * 1.5));
  longer.set(array);
  return longer;
}
