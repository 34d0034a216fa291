import { Readable } from 'node:stream';
import { inspect, isDeepStrictEqual } from 'node:util';
import type { Context, Preprocessing, Step } from './core.js';
import { storedOf } from './recipes.js';
import { attempt, unless } from './support.js';
import type { Trial } from './trial.js';

const IN_FULL = { depth: 4, maxArrayLength: null, maxStringLength: null };

/** Sets up the input block and each item transform on the inputs of a case, and looks at them before and after. */
export async function setupFaults({ core, given }: Trial, { input, itemTfms }: Preprocessing): Promise<string[]> {
  const context = (): Context => ({ training: false, random: new core.Random(0) });
  const encodeAll = (step: Step, values: readonly unknown[]): Promise<unknown[]> =>
    Promise.all(values.map((value) => step.encode(value, context())));

  async function faultsOf(step: Step, values: readonly unknown[], data: unknown): Promise<string[]> {
    if (!step.setup) return [];
    // What a closure or a private field holds shows only in what the step does.
    const look = async (): Promise<unknown> => [
      storedOf(step.recipe),
      inspect(await attempt(() => encodeAll(step, values)), IN_FULL),
    ];
    const before = await look();
    await step.setup(data);
    return unless(
      isDeepStrictEqual(await look(), before),
      `setup changes the ${step.name} that it is called on. Return a new one, so that one data block serves many sources.`,
    );
  }

  const data = { train: given.inputs, valid: [], describe: (_set: string, index: number) => `input ${index}` };
  const faults = await faultsOf(given.block?.() ?? input, given.inputs, data);
  let values = await encodeAll(input, given.inputs);
  for (const transform of itemTfms.filter(({ only }) => only !== 'train')) {
    const again = { [Symbol.asyncIterator]: () => Readable.from(values)[Symbol.asyncIterator]() };
    faults.push(...(await faultsOf(transform, values, again)));
    values = await encodeAll(transform, values);
  }
  return faults;
}
