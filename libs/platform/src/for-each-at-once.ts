const AT_ONCE = 8;

/** Works on a few items at a time. After a failure it starts no more, and waits for the rest. */
export async function forEachAtOnce<Item>(
  items: AsyncIterable<Item> | Iterable<Item>,
  work: (item: Item) => Promise<unknown>,
): Promise<void> {
  const shared = (async function* () {
    yield* items;
  })();
  const lanes = Array.from({ length: AT_ONCE }, async () => {
    for await (const item of shared) await work(item);
  });
  for (const outcome of await Promise.allSettled(lanes)) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
}
