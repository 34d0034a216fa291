import type { Plugin } from './core.js';
import { manifestOf, pathOf } from './files.js';
import type { Check, DescribePluginOptions, StoredExport } from './options.js';
import { partsOf } from './recipes.js';
import { attempt, differenceOf, isObject, placesIn } from './support.js';

const FIX = 'To change a config, raise the version of its part, and migrate the old one.';

/** The files that users have already must go on working. */
export function storedCheck(plugin: Plugin, { core, stored = [], plugins = [] }: DescribePluginOptions): Check {
  async function faultsOf({ file, input, prediction }: StoredExport): Promise<string[]> {
    const { value: model, error } = await attempt(() =>
      core.loadLearner(pathOf(file), { plugins: [plugin, ...plugins] }),
    );
    if (!model) return [`${error} ${FIX}`];
    try {
      const difference = differenceOf(await model.predict(input), prediction);
      return difference ? [`${pathOf(file)} has changed its answer: ${difference}. ${FIX}`] : [];
    } finally {
      model.dispose();
    }
  }

  return {
    name: 'stored',
    title: 'reads what its earlier versions exported',
    async faults() {
      const faults: string[] = [];
      for (const each of stored) faults.push(...(await faultsOf(each)));
      return faults.length > 0 ? faults : versionsWithoutFile(plugin, stored);
    },
  };
}

function versionsWithoutFile(plugin: Plugin, stored: readonly StoredExport[]): string[] {
  const manifests = stored.map(({ file }) => manifestOf(pathOf(file)));
  const held = [...placesIn(manifests, '')].map(([, value]) => value).filter(isObject);
  return partsOf(plugin).flatMap(({ id, version: latest }) =>
    Array.from({ length: latest - 1 }, (_, index) => index + 1)
      .filter(
        (version) => !held.some((each) => each.plugin === plugin.name && each.id === id && each.version === version),
      )
      .map(
        (version) => `No file has version ${version} of "${id}". Export one with that release, and list it in stored.`,
      ),
  );
}
