import { EDGES } from '../random.js';

const STRANGERS = JSON.parse(
  '[null, true, false, "", "7", "constructor", "__proto__", "(a+)+$", [], [[]], [null], {}, {"length": 1e9}, {"toString": 1}, {"__proto__": null}]',
);
const MOST_CHARACTERS = 2 ** 20;

const isContainer = (value) => typeof value === 'object' && value !== null;

/** Every place in a value, as `[holder, key]`. Of a long list, such as a vocabulary, only the start. */
function placesIn(holder) {
  if (!isContainer(holder)) return [];
  const keys = Array.isArray(holder) ? Object.keys(holder.slice(0, 8)) : Object.keys(holder).slice(0, 40);
  return keys.flatMap((key) => [[holder, key], ...placesIn(holder[key])]);
}

function changed(value, random) {
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'number') return random.pick([value + 1, value - 1, 2 * value, ...EDGES]);
  if (typeof value === 'string') return random.pick([value.slice(1), value.repeat(random.upTo(1000))]);
  if (!Array.isArray(value) || value.length === 0) return [value];
  const member = random.pick(value);
  const room = Math.ceil(MOST_CHARACTERS / (JSON.stringify(member ?? null).length + 1));
  return value.concat(new Array(random.upTo(random.oneIn(10) ? room : 3)).fill(member));
}

/** Gives the function that makes a few edits to a copy of a value. One may put in what any of `seeds` has under the same key. */
export function jsonMutator(seeds) {
  const known = seeds.flatMap(placesIn);
  return (original, random) => {
    const value = structuredClone(original);
    const places = placesIn(value);
    for (let left = random.upTo(3); left > 0; left--) {
      const [holder, key] = random.pick(places);
      const [donor] = random.pick(known.filter((place) => place[1] === key)) ?? [holder];
      holder[key] = random.pick([
        () => undefined,
        () => structuredClone(random.pick(STRANGERS)),
        () => structuredClone(donor[key]),
        () => changed(holder[key], random),
        () => changed(holder[key], random),
      ])();
    }
    return value;
  };
}
