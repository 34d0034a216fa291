import { resolve } from 'import-meta-resolve';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Plugin } from './core.js';
import { pathOf } from './files.js';
import type { Check, DescribePluginOptions } from './options.js';
import { partsOf } from './recipes.js';
import { attempt, unless } from './support.js';

const CORE = '@onecycle/core';

type Ranges = Readonly<Partial<Record<string, string>>>;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports?: unknown;
  readonly onecycle?: { readonly plugin?: unknown };
  readonly dependencies?: Ranges;
  readonly optionalDependencies?: Ranges;
  readonly peerDependencies?: Ranges;
}

export function packageChecks(plugin: Plugin, { core, packageJson }: DescribePluginOptions): Check[] {
  const path = pathOf(packageJson);
  const manifest = (): Manifest => JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')) as Manifest;
  return [
    {
      name: 'identity',
      title: 'has the name and version of its package',
      faults: () => identityFaults(plugin, manifest()),
    },
    {
      name: 'contract',
      title: 'keeps the contract of this core',
      async faults() {
        const { error } = await attempt(() => core.definePlugin(plugin));
        return error === undefined ? [] : [error];
      },
    },
    { name: 'peer', title: 'has core as a peer dependency', faults: () => peerFaults(manifest()) },
    { name: 'entry', title: 'can be found by the command line', faults: () => entryFaults(plugin, manifest(), path) },
  ];
}

function identityFaults(plugin: Plugin, { name, version }: Manifest): string[] {
  const claims = new Set(
    [plugin, ...partsOf(plugin).map((part) => part.plugin)].map((by) => `${by.name}@${by.version}`),
  );
  claims.delete(`${name}@${version}`);
  return [...claims].map(
    (claim) =>
      `The plugin or a part says ${claim}, but the package is ${name}@${version}. ` +
      'Users are told to install that name, so import both from package.json.',
  );
}

function peerFaults({ dependencies, optionalDependencies, peerDependencies }: Manifest): string[] {
  return unless(
    peerDependencies?.[CORE] !== undefined && !dependencies?.[CORE] && !optionalDependencies?.[CORE],
    `List ${CORE} in peerDependencies and devDependencies, and nowhere else. The layers of a second copy do not load.`,
  );
}

async function entryFaults(plugin: Plugin, { name, exports, onecycle }: Manifest, path: string): Promise<string[]> {
  const exported = onecycle?.plugin;
  if (typeof exported !== 'string')
    return ['Add "onecycle": { "plugin": "<the name of its export>" } to package.json.'];

  const { value: entry, error } = await attempt(() => {
    const url = exports
      ? resolve(name, pathToFileURL(path).href)
      : pathToFileURL(createRequire(path).resolve('./')).href;
    return import(url) as Promise<Partial<Record<string, Partial<Plugin>>>>;
  });
  if (!entry) return [`${name} cannot be imported. Build it first, and see to "exports" in package.json: ${error}`];
  return unless(
    entry[exported]?.name === plugin.name && entry[exported].contract !== undefined,
    `package.json says that ${name} exports its plugin as "${exported}", and it does not. Mend one, and build again.`,
  );
}
