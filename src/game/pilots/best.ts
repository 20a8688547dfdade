/** The item of least cost; none if every cost is Infinity. */
export function best<Item>(items: readonly Item[], cost: (item: Item) => number): Item | undefined {
  let chosen: Item | undefined;
  let least = Infinity;
  for (const item of items) {
    const value = cost(item);
    if (value < least) [chosen, least] = [item, value];
  }
  return chosen;
}
