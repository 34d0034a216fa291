import { type Plugin, quote, quoteSome } from '@onecycle/core';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CommandError } from '../support/errors.js';
import { isRecord } from '../support/json.js';
import { importIfInstalled, packageName } from './first-party.js';
import { importModule } from './import-module.js';
import { entryOf, findPackage, type InstalledPackage, installedPlugins, packageIn } from './installed.js';

const NPM_NAME = /^(@[a-z0-9][\w.-]*\/)?[a-z0-9][\w.-]*$/;

const isPlugin = (value: unknown): value is Plugin =>
  isRecord(value) && typeof value.name === 'string' && 'contract' in value;

function pluginsAmong(exports: Record<string, unknown>, source: string): Plugin[] {
  const plugins = Object.values(exports).filter(isPlugin);
  if (plugins.length > 0) return plugins;
  throw new CommandError(`${quote(source)} exports no plugin. A plugin is what definePlugin returns.`);
}

async function pluginsOf(found: InstalledPackage): Promise<Plugin[]> {
  const exports = await importModule(await entryOf(found), found.name);
  if (found.plugin === undefined) return pluginsAmong(exports, found.name);
  const declared = exports[found.plugin];
  if (isPlugin(declared)) return [declared];
  throw new CommandError(
    `The package.json of ${found.name} says that ${quote(found.plugin)} is its plugin, but it exports no plugin of that name. Update the package.`,
  );
}

/** What `--plugin` names: a module, a package's folder, or an installed package. */
export async function pluginsAt(specifier: string): Promise<Plugin[]> {
  if (statSync(specifier, { throwIfNoEntry: false })?.isFile())
    return pluginsAmong(await importModule(pathToFileURL(specifier).href, specifier), specifier);
  const isName = NPM_NAME.test(specifier);
  const found = (isName ? findPackage(specifier) : undefined) ?? packageIn(resolve(specifier));
  if (found) return pluginsOf(found);
  const fix = isName ? ` Run:\n  npm install ${specifier}` : '';
  throw new CommandError(`--plugin ${quote(specifier)} is no module, package folder or installed package.${fix}`);
}

async function ownPlugin(name: string): Promise<Plugin[] | undefined> {
  const short = (['vision', 'text', 'tabular'] as const).find((each) => packageName(each) === name);
  const exports: Record<string, unknown> | undefined = short && (await importIfInstalled(short));
  return exports && pluginsAmong(exports, name);
}

/** The names come from a model file, so they only choose among our plugins and those that declare themselves. */
export async function findPlugins(names: readonly string[], model: string): Promise<Plugin[]> {
  const [plugins, missing]: [Plugin[], string[]] = [[], []];
  let installed: Map<string, InstalledPackage> | undefined;
  for (const name of names) {
    const own = await ownPlugin(name);
    const declared = own ? undefined : (installed ??= installedPlugins()).get(name);
    const found = own ?? (declared && (await pluginsOf(declared)));
    if (found?.some((plugin) => plugin.name === name)) plugins.push(...found);
    else missing.push(name);
  }
  if (missing.length === 0) return plugins;
  const installable = missing.filter((name) => NPM_NAME.test(name));
  throw new CommandError(
    `${model} needs ${quoteSome(missing)}, which is not among the installed plugins. ` +
      'If you have it, name it with --plugin <package or path>.' +
      (installable.length > 0 ? ` Otherwise run:\n  npm install ${installable.join(' ')}` : ''),
  );
}
