// Changes the numbers of a valid call at will, and then gives it arrays of exactly the sizes that the addon asks for.
// Each array is an allocation of its own, so the sanitizer sees any access outside it.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { strangers, validCalls } from '../../../../packages/engine-cpu/test/support/valid-calls.js';
import { inPackages } from '../paths.js';
import { EDGES } from '../random.js';

const MOST_ELEMENTS = 2 ** 18;
const NUMBERS = [...EDGES, NaN, Infinity, -Infinity, 3e38, 1e-45];
const NOISE = Float32Array.from({ length: MOST_ELEMENTS }, (_, at) => Math.sin(at * at + 1));
const SETTINGS = { bestInstructionSet: [], hasBf16: [], configure: [0, 2], multiplyAdds: [1000] };

const unsanitized = inPackages(`engine-cpu/dist/${process.platform}-${process.arch}.node`);
const addon = createRequire(import.meta.url)(process.env.FUZZ_ADDON ?? unsanitized);
const isArray = (value) => ArrayBuffer.isView(value) && 'length' in value;

/** Products and convolutions choose among the most kernels, so they come up more often. */
const names = Object.keys(addon).flatMap((name) => new Array(/conv|matMul/i.test(name) ? 5 : 1).fill(name));

function changed(value, random) {
  if (typeof value === 'boolean') return !value;
  if (isArray(value)) return random.oneIn(3) ? undefined : value;
  if (value === undefined) return new Float32Array(0);
  return random.pick([value + 1, value - 1, random.below(5), random.upTo(70), random.upTo(5000), random.pick(NUMBERS)]);
}

function filled(like, length, random) {
  const array = new like.constructor(length);
  if (like.length > 0) for (let at = 0; at < length; at++) array[at] = like[at % like.length];
  else array.set(NOISE.subarray(0, length));
  if (random.oneIn(20)) array.fill(random.pick(NUMBERS));
  else if (random.oneIn(6))
    for (let left = random.upTo(9); left > 0; left--) array[random.below(length)] = random.pick(NUMBERS);
  return array;
}

/** Every array starts with a length of its own, by which an error shows which one it means. */
function callWithFittedArrays(call, outline, random) {
  const shortest = random.oneIn(10) ? 3000 : 0;
  const places = [...outline.keys()].filter((place) => isArray(outline[place]));
  const unfitted = new Map(places.map((place, order) => [shortest + order, place]));
  const args = [...outline];
  for (const [length, place] of unfitted) args[place] = filled(outline[place], length, random);
  for (;;) {
    try {
      call(args);
      return args;
    } catch (error) {
      const [, wanted, given] = (/(\d+) elements, but has (\d+)/.exec(error.message) ?? []).map(Number);
      if (!unfitted.has(given) || wanted > MOST_ELEMENTS) throw error;
      args[unfitted.get(given)] = filled(outline[unfitted.get(given)], wanted, random);
      unfitted.delete(given);
    }
  }
}

/** An argument of another type, an array that is short or detached, or one that shares another's memory. */
function spoilt(args, random) {
  const place = random.below(args.length);
  const value = args[place];
  if (!isArray(value) || random.oneIn(8)) return args.toSpliced(place, 1, random.pick(strangers));
  if (random.oneIn(8)) return args.with(place, value.slice(1));
  if (random.oneIn(8)) return structuredClone(args, { transfer: [value.buffer] }) && args;
  const { buffer } = random.pick(args.filter((other) => isArray(other) && other.byteLength >= value.byteLength));
  const shared = new value.constructor(buffer, 0, value.length);
  shared.set(value);
  return args.with(place, shared);
}

export function generate(random, path) {
  const name = random.pick(names);
  const sizes =
    /matMul/i.test(name) && random.oneIn(2)
      ? [
          random.upTo(2) === 1 ? random.upTo(40) : 190 + random.below(200),
          60 + random.below(450),
          60 + random.below(450),
        ]
      : [random.upTo(8), 1 + random.below(70), random.upTo(200)];
  const outline = [...{ ...SETTINGS, ...validCalls(...sizes, () => new Float32Array(0)) }[name]];
  for (let left = outline.length && random.below(5); left > 0; left--) {
    const place = random.below(outline.length);
    outline[place] = changed(outline[place], random);
  }
  const settings = [random.below(addon.bestInstructionSet() + 1), random.pick([1, 1, 1, 2, 3])];
  writeFileSync(
    path,
    inspect({ settings, name, outline }, { breakLength: Infinity, compact: true, maxArrayLength: 50 }),
  );
  return () => {
    addon.configure(...settings);
    const args = callWithFittedArrays((given) => addon[name](...given), outline, random);
    if (random.oneIn(3)) addon[name](...spoilt(args, random));
  };
}

/** The addon puts the function's name before each message. */
export const isRefusal = (error) =>
  (error instanceof TypeError || error instanceof RangeError) && error.message.split(':')[0] in addon;
export const firstCheck = / must be an? /;
