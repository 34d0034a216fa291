import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { CommandError, messageOf } from '../support/errors.js';

function coreSeenFrom(url: string): string | undefined {
  try {
    return realpathSync(createRequire(url).resolve('@onecycle/core'));
  } catch {
    return undefined;
  }
}

/** Imports a module from outside this command's own tree. `name` is for messages. */
export async function importModule(url: string, name: string): Promise<Record<string, unknown>> {
  const [ours, theirs] = [import.meta.url, url].map(coreSeenFrom);
  // The layers of one copy are not modules to the other, which would call a sound file damaged.
  if (ours && theirs && ours !== theirs) {
    throw new CommandError(
      `${name} uses another copy of @onecycle/core than this command does. Install the command beside it, and run that one:\n` +
        '  npm install @onecycle/cli && npm dedupe && npx onecycle',
    );
  }
  try {
    return (await import(url)) as Record<string, unknown>;
  } catch (error) {
    throw new CommandError(`${name} could not be imported: ${messageOf(error)}`, { cause: error });
  }
}
