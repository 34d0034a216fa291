import type { Part, PluginIdentity, Recipe } from '../plugin/part.js';
import { definePlugin, partsOf, type Plugin } from '../plugin/plugin.js';
import { OnecycleError } from '../support/errors.js';
import { quote } from '../support/text.js';
import { damaged, isRecord } from './model-file.js';

/** A recipe as a file holds it: names and JSON, never code. */
export interface StoredRecipe {
  readonly plugin: string;
  readonly id: string;
  readonly version: number;
  readonly config: object;
  readonly children?: readonly StoredRecipe[];
}

const NPM_NAME = /^(@[a-z0-9][\w.-]*\/)?[a-z0-9][\w.-]*$/;

export function storedRecipe({ part, config, children }: Recipe): StoredRecipe {
  const stored = { plugin: part.plugin.name, id: part.id, version: part.version, config };
  return children.length > 0 ? { ...stored, children: children.map(storedRecipe) } : stored;
}

export function pluginsIn(recipes: readonly Recipe[]): PluginIdentity[] {
  const all = recipes.flatMap(({ part, children }) => [part.plugin, ...pluginsIn(children)]);
  return [...new Map(all.map(({ name, version }) => [name, { name, version }])).values()];
}

/** A name from a file goes into a command only if it can be nothing but a package name. */
function installHint(names: readonly string[], suffix = ''): string {
  const installable = names.filter((name) => NPM_NAME.test(name));
  return installable.length > 0 ? `\n  npm install ${installable.map((name) => name + suffix).join(' ')}` : '';
}

/** Finds the parts that a file names among the plugins that the caller passed, and nowhere else. */
export class PartFinder {
  readonly #plugins = new Map<string, Plugin>();
  #listed: unknown[] = [];

  constructor(
    readonly source: string,
    plugins: readonly Plugin[],
  ) {
    this.add(plugins);
  }

  add(plugins: readonly Plugin[]): void {
    for (const plugin of new Set(plugins.map(definePlugin))) {
      if (this.#plugins.has(plugin.name)) {
        throw new OnecycleError(
          'BAD_PLUGIN',
          `Two plugins are named ${quote(plugin.name)}. Pass one of them; npm dedupe merges two copies.`,
        );
      }
      this.#plugins.set(plugin.name, plugin);
    }
  }

  missingOf(needed: unknown): string[] {
    if (!Array.isArray(needed) || !needed.every(isRecord) || needed.some(({ name }) => typeof name !== 'string'))
      throw damaged(this.source, 'its list of plugins is malformed');
    this.#listed = needed.map(({ name }) => name);
    return [...new Set(this.#listed.map(String))].filter((name) => !this.#plugins.has(name));
  }

  requireAll(needed: unknown): void {
    const missing = this.missingOf(needed);
    if (missing.length === 0) return;
    throw new OnecycleError(
      'MISSING_PLUGIN',
      `${this.source} needs ${missing.map(quote).join(' and ')}. Import each plugin and pass it, as in ` +
        `loadLearner(path, { plugins: [vision] }).${installHint(missing)}`,
    );
  }

  /** The recipe, with its config brought up to date. */
  resolve(stored: unknown): Recipe {
    const { plugin, id, version, config, children = [] } = isRecord(stored) ? stored : ({} as Record<string, unknown>);
    if (typeof plugin !== 'string' || typeof version !== 'number' || !isRecord(config) || !Array.isArray(children)) {
      throw damaged(this.source, `it describes a part as ${quote(stored)}`);
    }
    const part = this.#find(plugin, id, version);
    const current = version === part.version ? config : part.migrate?.(config, version);
    if (!current) {
      const message = `${this.source} holds version ${version} of ${quote(id)}, which ${plugin} can no longer read.`;
      throw new OnecycleError('BAD_PLUGIN', `${message} Install the version of it that wrote the file.`);
    }
    return { part, config: current, children: children.map((child) => this.resolve(child)) };
  }

  #find(name: string, id: unknown, version: number): Part {
    const plugin = this.#plugins.get(name);
    if (!plugin || !this.#listed.includes(name))
      throw damaged(this.source, `it uses the plugin ${quote(name)} without listing it`);
    const part = partsOf(plugin).find((each) => each.id === id);
    if (part && part.version >= version) return part;
    const message = `${this.source} needs version ${version} of ${quote(id)}, which ${name} ${plugin.version} does not have. Update it:`;
    throw new OnecycleError('MISSING_PLUGIN', message + installHint([name], '@latest'));
  }
}
