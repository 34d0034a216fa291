import { codeOf, CommandError, messageOf } from '../support/errors.js';
import { importModule } from './import-module.js';
import { entryOf, findPackage } from './installed.js';

/** Our optional packages. Each is imported only when a command needs it. */
const importers = {
  vision: () => import('@onecycle/vision'),
  text: () => import('@onecycle/text'),
  tabular: () => import('@onecycle/tabular'),
  interpret: () => import('@onecycle/interpret'),
  callbacks: () => import('@onecycle/callbacks'),
  mpi: () => import('@onecycle/mpi'),
};

export type FirstParty = keyof typeof importers;
export type Exports<Name extends FirstParty> = Awaited<ReturnType<(typeof importers)[Name]>>;

export const FIRST_PARTY = Object.keys(importers) as FirstParty[];

export const packageName = (name: FirstParty): string => `@onecycle/${name}`;

/** From beside this command, or else from the user's project. */
export async function importIfInstalled<Name extends FirstParty>(name: Name): Promise<Exports<Name> | undefined> {
  const full = packageName(name);
  try {
    return (await importers[name]()) as Exports<Name>;
  } catch (error) {
    // One that is there, but lacks a dependency of its own, is not missing.
    if (codeOf(error) !== 'ERR_MODULE_NOT_FOUND' || !messageOf(error).includes(`'${full}'`))
      throw new CommandError(`${full} could not be imported: ${messageOf(error)}`, { cause: error });
  }
  const found = findPackage(full);
  return found && ((await importModule(await entryOf(found), full)) as Exports<Name>);
}

/** `purpose` is what needs it, such as `--report`. */
export async function need<Name extends FirstParty>(name: Name, purpose: string): Promise<Exports<Name>> {
  const found = await importIfInstalled(name);
  if (found) return found;
  const full = packageName(name);
  throw new CommandError(`${purpose} needs ${full}, which is not installed. Run:\n  npm install ${full}`);
}
