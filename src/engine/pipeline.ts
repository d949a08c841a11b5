/**
 * Applies `work` to the items with at most `width` under way, and yields the results in the items' order.
 * Nothing is read ahead beyond that, so memory stays flat however long the input is.
 */
export async function* pipeline<Item, Result>(
  items: Iterable<Item> | AsyncIterable<Item>,
  width: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const underWay: Promise<Result>[] = [];
  for await (const item of items) {
    const result = work(item);
    // A failure is thrown when its turn comes, not reported as unhandled before.
    result.catch(() => {});
    underWay.push(result);
    if (underWay.length >= width) yield await underWay.splice(0, 1)[0];
  }
  for (const result of underWay) yield await result;
}
