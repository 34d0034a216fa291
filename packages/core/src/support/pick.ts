/** The part of an options object that one callee takes. */
export function pick<Options, Key extends keyof Options>(options: Options, keys: readonly Key[]): Pick<Options, Key> {
  return Object.fromEntries(keys.map((key) => [key, options[key]])) as Pick<Options, Key>;
}
