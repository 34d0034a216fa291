import type { Plugin, Recipe } from './core.js';
import type { Check, DescribePluginOptions } from './options.js';
import { damageFaults, flattened, partsOf, rebuildFaults } from './recipes.js';
import { once } from './support.js';
import type { Trial } from './trial.js';

/** Checks the plugin's own recipes, wherever the cases and the samples hold them. */
export function partChecks(plugin: Plugin, trials: readonly Trial[], { samples }: DescribePluginOptions): Check[] {
  const recipes = once(async () => {
    const found = ((await samples?.()) ?? []).flatMap(({ recipe }) => recipe ?? []);
    for (const trial of trials) found.push(...(await trial.first()).recipes);
    return found.flatMap(flattened).filter(({ part }) => part.plugin.name === plugin.name);
  });
  const inEach = (faultsOf: (recipe: Recipe) => Promise<string[]>) => async (): Promise<string[]> => {
    const faults = await Promise.all((await recipes()).map(faultsOf));
    return [...new Set(faults.flat())];
  };

  return [
    {
      name: 'listed',
      title: 'lists every part that it uses',
      async faults() {
        const used = new Set((await recipes()).map(({ part }) => part));
        return [...used]
          .filter((part) => !partsOf(plugin).includes(part))
          .map(({ id }) => `"${id}" could be exported, but never loaded. List its part in definePlugin.`);
      },
    },
    {
      name: 'tried',
      title: 'has a case or a sample of every part that it lists',
      async faults() {
        const used = new Set((await recipes()).map(({ part }) => part.id));
        return partsOf(plugin)
          .filter(({ id }) => !used.has(id))
          .map(({ id }) => `Nothing here has the recipe of "${id}". Use it in a case, or make one in samples.`);
      },
    },
    { name: 'recipes', title: 'has recipes of plain JSON, which build the same again', faults: inEach(rebuildFaults) },
    { name: 'damage', title: 'refuses a damaged config', faults: inEach(damageFaults) },
  ];
}
