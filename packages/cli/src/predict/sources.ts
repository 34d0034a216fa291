import { createReadStream, statSync } from 'node:fs';
import type { Intake, RowIntake, TextIntake } from '../model/intake.js';
import { need } from '../plugins/first-party.js';
import type { ReadFlags } from '../read-flags.js';
import { codeOf, CommandError, reasonOf } from '../support/errors.js';
import { badItem, type Item, type Items } from './item.js';
import { tableItems } from './table-items.js';

const TABLES = {
  name: 'tables',
  extensions: ['.csv', '.tsv', '.json', '.jsonl', '.ndjson', '.parquet', '.xlsx', '.gz'],
};

const isTable = (path: string): boolean => TABLES.extensions.some((ending) => path.toLowerCase().endsWith(ending));

async function filesAt(path: string, { kind }: Intake): Promise<string[]> {
  try {
    if (!statSync(path).isDirectory()) return [path];
  } catch (error) {
    throw new CommandError(`It cannot be read: ${reasonOf(error)}.`, { cause: error });
  }
  if (kind === 'image') return (await need('vision', 'A folder of images')).getImageFiles(path);
  if (kind === 'text') return (await need('text', 'A folder of texts')).getTextFiles(path);
  return (await import('@onecycle/core/folders')).getFiles(path, TABLES);
}

async function* fileItems(path: string, intake: Intake, flags: ReadFlags): Items {
  if (intake.kind === 'image') yield [{ input: path, read: () => path }];
  else if (intake.kind === 'row' || isTable(path)) yield* rowItems(path, intake, flags);
  else {
    const { readText } = await need('text', 'A text file');
    yield [{ input: path, read: () => readText(path, { encoding: flags.encoding }) }];
  }
}

async function* rowItems(path: string, intake: RowIntake | TextIntake, flags: ReadFlags): Items {
  try {
    yield* await tableItems(path, intake, flags);
  } catch (error) {
    // Each line of JSON Lines stands alone, so a broken one need not take the others with it.
    if (!/\.(jsonl|ndjson)$/i.test(path) || !['BAD_ROW', 'BAD_FILE'].includes(String(codeOf(error)))) throw error;
    const [{ lineItems }, { afterUtf16, withoutUtf16 }] = await Promise.all([
      import('./line-items.js'),
      import('./lines.js'),
    ]);
    yield* lineItems(withoutUtf16(createReadStream(path), flags.encoding), path, intake, afterUtf16(flags));
  }
}

/** A source that fails is one bad item. */
async function* reportedAs(input: string, items: Items): Items {
  try {
    yield* items;
  } catch (error) {
    yield [badItem(input, error)];
  }
}

async function* pathItems(path: string, intake: Intake, flags: ReadFlags): Items {
  for (const file of await filesAt(path, intake)) yield* reportedAs(file, fileItems(file, intake, flags));
}

/** The items of all the sources in order, in batches of `size`. Those of standard input never wait for a batch to fill. */
export async function* batchesOf(sources: readonly string[], intake: Intake, flags: ReadFlags, size: number): Items {
  let held: Item[] = [];
  function* release(least: number): Generator<Item[]> {
    while (held.length >= least) yield held.splice(0, size);
  }
  for (const source of sources) {
    const live = source === '-' && (await import('./standard-input.js'));
    if (live) yield* release(1);
    const groups = live
      ? reportedAs(live.STANDARD_INPUT, live.standardInput(intake, flags))
      : reportedAs(source, pathItems(source, intake, flags));
    for await (const group of groups) {
      held = held.concat(group);
      yield* release(live ? 1 : size);
    }
  }
  yield* release(1);
}
