/** Sets every tenth item aside, to stand for data that arrives after training. */
export function holdOut<Item>(items: readonly Item[]): { known: Item[]; held: Item[] } {
  return { known: items.filter((_, index) => index % 10 !== 9), held: items.filter((_, index) => index % 10 === 9) };
}
