/** Yields `work` of each input in order, with up to `count` more under way. No work outlives the loop over it. */
export async function* mapAhead<Input, Result>(
  inputs: Iterable<Input>,
  count: number,
  work: (input: Input) => Promise<Result>,
): AsyncGenerator<Result, void> {
  const underWay: Promise<Result>[] = [];
  try {
    for (const input of inputs) {
      const result = work(input);
      // A failure is thrown in its turn, and must not count as unhandled until then.
      result.catch(() => undefined);
      underWay.push(result);
      if (underWay.length > count) yield* underWay.splice(0, 1);
    }
    while (underWay.length > 0) yield* underWay.splice(0, 1);
  } finally {
    await Promise.allSettled(underWay);
  }
}

/** `work` of each input, done only as it is read, and anew for each reader. */
export function mapLazily<Input, Result>(
  inputs: Iterable<Input> | AsyncIterable<Input>,
  work: (input: Input) => Result | Promise<Result>,
): AsyncIterable<Result> {
  return {
    async *[Symbol.asyncIterator]() {
      for await (const input of inputs) yield work(input);
    },
  };
}
