/** Works on the items with at most `count` under way, so that only so many shards exist at once. A failure stops all. */
export async function inLanes<T>(items: readonly T[], count: number, work: (item: T) => Promise<void>): Promise<void> {
  let next = 0;
  async function lane(): Promise<void> {
    while (next < items.length) await work(items[next++]);
  }
  await Promise.all(Array.from({ length: count }, lane)).finally(() => (next = items.length));
}
