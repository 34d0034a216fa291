import { isDeepStrictEqual } from 'node:util';
import type { Part, Plugin, Recipe, Savable } from './core.js';
import { attempt, isObject, placeOf, placesIn, shown, unless } from './support.js';

export function partsOf({ blocks = [], transforms = [], models = [], parts = [] }: Plugin): Part[] {
  return [...blocks, ...transforms, ...models, ...parts];
}

/** A recipe, and all those within it. */
export const flattened = (recipe: Recipe): Recipe[] => [recipe, ...recipe.children.flatMap(flattened)];

const throughJson = (config: object): object => JSON.parse(JSON.stringify(config)) as object;

/** What a file keeps of a recipe. */
export function storedOf(recipe: Recipe | undefined): unknown {
  if (!recipe) return undefined;
  const { part, config, children } = recipe;
  return { id: part.id, config: throughJson(config), children: children.map(storedOf) };
}

function build({ part, config, children }: Recipe, changed = throughJson(config)): Savable | undefined {
  const built = children.map((child) => build(child));
  return part.build(changed, built) as Savable | undefined;
}

/** A field that is undefined is left out of a file, and so comes back as it was. */
function survivesJson(value: unknown): boolean {
  if (Array.isArray(value)) return !value.includes(undefined);
  if (isObject(value)) return [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
  return value === null || Number.isFinite(value) || ['string', 'boolean', 'undefined'].includes(typeof value);
}

export async function rebuildFaults(recipe: Recipe): Promise<string[]> {
  const { id } = recipe.part;
  for (const [place, value] of placesIn(recipe.config, 'config')) {
    if (!survivesJson(value))
      return [`${place} of "${id}" is ${shown(value)}. Use plain objects, arrays, texts, booleans and finite numbers.`];
  }
  const { value: rebuilt, error } = await attempt(() => build(recipe));
  if (error !== undefined) return [`"${id}" cannot be built from its own recipe: ${error}`];
  return unless(
    isDeepStrictEqual(storedOf(rebuilt?.recipe), storedOf(recipe)),
    `"${id}" was built from ${shown(recipe.config)}, and its recipe then has ${shown(rebuilt?.recipe?.config)}. ` +
      'Let build use all of its config and children.',
  );
}

/** Copies of a config, each with one value of a kind that does not belong there. An array's first value stands for all. */
function* damagesTo(holder: object, place: string): Generator<{ place: string; damaged: object }, void> {
  const entries: [string, unknown][] = Object.entries(holder);
  for (const [key, value] of Array.isArray(holder) ? entries.slice(0, 1) : entries) {
    const holding = (other: unknown): object => Object.assign(structuredClone(holder), { [key]: other });
    const here = placeOf(place, holder, key);
    yield { place: here, damaged: holding(isObject(value) ? 'damaged' : { damaged: true }) };
    if (!isObject(value)) continue;
    for (const inner of damagesTo(value, here)) yield { place: inner.place, damaged: holding(inner.damaged) };
  }
}

export async function damageFaults(recipe: Recipe): Promise<string[]> {
  const accepted: string[] = [];
  for (const { place, damaged } of damagesTo(throughJson(recipe.config), 'config')) {
    const { error } = await attempt(() => build(recipe, damaged));
    if (error === undefined) accepted.push(place);
  }
  return accepted.map(
    (place) =>
      `"${recipe.part.id}" is built with nonsense as ${place}. A config comes from a file: check it, and throw.`,
  );
}
