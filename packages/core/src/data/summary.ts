import { inContext } from '../support/errors.js';
import { Random, rememberRandomStreams } from '../support/random.js';
import { countOf, quote, shapeText } from '../support/text.js';
import type { HostArray } from '../tensor/host-array.js';
import { tidy } from '../tensor/scope.js';
import type { Datasets, LoaderOptions } from './datasets.js';
import { ItemDataset } from './item-dataset.js';
import type { StepContext } from './steps.js';
import { appliesTo, encodeBatch } from './transform.js';

function describe(value: unknown): string {
  const { data, shape } = (value ?? {}) as Partial<HostArray>;
  return data && shape ? `${data.constructor.name} ${shapeText(shape)}` : quote(value);
}

const shapesOf = ({ x, y }: Record<string, { shape: readonly number[] } | undefined>): string =>
  `x ${shapeText(x?.shape ?? [])}, y ${shapeText(y?.shape ?? [])}`;

/** Follows the first training item, and then a batch, through a data block. It leaves the random streams as they were. */
export async function summarize(build: () => Promise<Datasets>, options: LoaderOptions): Promise<string> {
  const lines: string[] = [];
  const note = (step: string, result: string): void => void lines.push(`  ${step.padEnd(20)} ${result}`);
  const restoreStreams = rememberRandomStreams();
  try {
    const datasets = await build();
    const { train, valid, preprocessing } = datasets;
    lines.push(`${countOf(train.length, 'training item')}, ${countOf(valid.length, 'validation item')}`);

    lines.push('', `One item: ${quote(train.items[0])}`);
    const context: StepContext = {
      training: true,
      random: new Random(0),
      trace: (step, value) => note(step, describe(value)),
    };
    // An input that is its own target gets that from its loader, so one item has none.
    const unlabelled = new ItemDataset(train.items, { getX: () => train.inputAt(0) }, preprocessing);
    await ('target' in preprocessing.input ? unlabelled : train).get(0, context);

    lines.push('', 'One batch');
    const dl = (await datasets.dataloaders({ bs: Math.min(4, train.length), ...options })).train;
    const hostBatch = await dl.oneBatch();
    note('collate', shapesOf({ x: hostBatch.x, y: hostBatch.y }));
    tidy(() => {
      let batch = dl.with({ batchTfms: [] }).toTensors(hostBatch);
      for (const transform of dl.batchTfms.filter(appliesTo(true))) {
        try {
          batch = encodeBatch([transform], batch, context);
        } catch (error) {
          throw inContext(error, 'BAD_DATA', (message) => `The batch failed in ${transform.name}: ${message}`);
        }
        note(transform.name, shapesOf({ ...batch }));
      }
    });
    return lines.join('\n');
  } catch (error) {
    throw inContext(error, 'BAD_DATA', (message) => [...lines, '', message].join('\n').trim());
  } finally {
    restoreStreams();
  }
}
