import { inspect } from 'node:util';

/** No faults if all is well, and else this one. */
export const unless = (isWell: boolean, fault: string): string[] => (isWell ? [] : [fault]);

export const shown = (value: unknown): string =>
  inspect(value, { breakLength: Infinity, maxArrayLength: 5, maxStringLength: 80, depth: 3 });

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export async function attempt<Value>(run: () => Value): Promise<{ value?: Awaited<Value>; error?: string }> {
  try {
    return { value: await run() };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

/** Runs `make` at the first call, and gives its result ever after. */
export function once<Value>(make: () => Promise<Value>): () => Promise<Value> {
  let made: Promise<Value> | undefined;
  return () => (made ??= make());
}

/** Every value within this one, itself first, with its place, such as `config.sizes[0]`. */
export function* placesIn(value: unknown, place: string): Generator<[place: string, value: unknown], void> {
  yield [place, value];
  if (!isObject(value) || ArrayBuffer.isView(value)) return;
  const entries = Array.isArray(value) ? value.entries() : Object.entries(value);
  for (const [key, member] of entries) yield* placesIn(member, placeOf(place, value, key));
}

export const placeOf = (place: string, holder: object, key: string | number): string =>
  isList(holder) ? `${place}[${key}]` : `${place}.${key}`;

const isList = (value: object): boolean => Array.isArray(value) || ArrayBuffer.isView(value);

/** Room for float32 sums in another order, as a batch of another size gives. */
const TOLERANCE = 1e-4;

/** The first place where `actual` differs from `expected`, which may have fewer fields. */
export function differenceOf(actual: unknown, expected: unknown, place = 'prediction'): string | undefined {
  if (isObject(actual) && isObject(expected)) {
    if (isList(expected) && actual.length !== expected.length)
      return `${place} has the length ${shown(actual.length)}, not ${shown(expected.length)}`;
    for (const [key, member] of Object.entries(expected)) {
      const found = differenceOf(actual[key], member, placeOf(place, expected, key));
      if (found) return found;
    }
    return undefined;
  }
  const isClose =
    typeof actual === 'number' &&
    typeof expected === 'number' &&
    Math.abs(actual - expected) <= TOLERANCE * Math.max(1, Math.abs(expected));
  return isClose || actual === expected ? undefined : `${place} is ${shown(actual)}, not ${shown(expected)}`;
}
