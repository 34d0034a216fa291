import {
  check,
  type DataLoader,
  type HostArray,
  type Learner,
  type Loss,
  OnecycleError,
  Random,
  type Sample,
  tidy,
  type ViewPart,
} from '@onecycle/core';
import { sampleOf } from '../items/sample.js';
import { Subject } from '../items/subject.js';
import { checkLearner, checkLoader, noLabels } from '../support/arguments.js';
import { mean, range } from '../support/numbers.js';

export interface PermutationImportanceOptions {
  /** A labelled loader; by default the validation set. */
  readonly dl?: DataLoader | undefined;
  /** How often each field is shuffled; by default 5. */
  readonly nRepeats?: number | undefined;
  /** A larger set is sampled; by default 5,000. */
  readonly maxItems?: number | undefined;
  /** Decides the sample and the shuffles; by default 0. */
  readonly seed?: number | undefined;
}

/** How much a model leans on one field. */
export interface FieldImportance {
  readonly name: string;
  /** How much the loss rises when this field is shuffled among the items. */
  readonly importance: number;
  /** The standard deviation of that over the repeats. */
  readonly std: number;
}

const BATCH_SIZE = 1024;

/** How much a model leans on each field of its input, most first. */
export async function permutationImportance(
  learn: Learner,
  options: PermutationImportanceOptions = {},
): Promise<FieldImportance[]> {
  check.options('permutationImportance', options, ['dl', 'nRepeats', 'maxItems', 'seed']);
  const { dls, predictor, lossFunc } = checkLearner('permutationImportance', learn);
  const subject = Subject.of(predictor, checkLoader('permutationImportance', options.dl ?? dls.valid));
  return importanceIn(subject, lossFunc, options);
}

export async function importanceIn(
  subject: Subject,
  loss: Loss,
  options: PermutationImportanceOptions,
): Promise<FieldImportance[]> {
  const nRepeats = check.integer('nRepeats', options.nRepeats ?? 5);
  const maxItems = check.integer('maxItems', options.maxItems ?? 5000, { min: 2 });
  const random = new Random(check.integer('seed', options.seed ?? 0, { min: 0 }));
  const fields = await fieldsOf(subject);
  const items = await (await sampleOf(subject.viewer.dl, maxItems, random)).oneBatch();

  const usual = meanLoss(subject, loss, items);
  if (!Number.isFinite(usual)) {
    const fix = 'Look for NaN in the data, which topLosses lists first, or train with a lower rate.';
    throw new OnecycleError('BAD_DATA', `The loss is ${usual} before any field is shuffled. ${fix}`);
  }
  const orders = range(nRepeats).map(() => random.shuffled(range(items.x.shape[0])));
  const results = fields.map(({ name, positions }) => {
    const rises = orders.map(
      (order) => meanLoss(subject, loss, { ...items, x: shuffled(items.x, positions, order) }) - usual,
    );
    const importance = mean(rises);
    return { name, importance, std: Math.sqrt(mean(rises.map((rise) => (rise - importance) ** 2))) };
  });
  return results.sort((a, b) => b.importance - a.importance);
}

async function fieldsOf({ viewer }: Subject): Promise<readonly (ViewPart & { name: string })[]> {
  const first = viewer.dl.length > 0 ? await viewer.dl.with({ bs: 1 }).oneBatch() : undefined;
  if (!first?.y) throw noLabels('permutationImportance');
  const [view] = viewer.viewsOf(first, 1).inputs;
  if (view.kind === 'fields') return view.fields;
  const found = `permutationImportance needs inputs with fields, as rows have, and these are of the kind ${view.kind}.`;
  throw new OnecycleError('BAD_OPTION', `${found} Use explain on one of them.`);
}

function shuffled({ data, shape }: HostArray, positions: readonly number[], order: readonly number[]): HostArray {
  const [result, width] = [data.slice(), data.length / shape[0]];
  order.forEach((donor, row) => {
    for (const position of positions) result[row * width + position] = data[donor * width + position];
  });
  return { data: result, shape };
}

function meanLoss(subject: Subject, loss: Loss, { x, y }: Sample): number {
  let total = 0;
  for (let start = 0; start < x.shape[0]; start += BATCH_SIZE) {
    const some = { x: rowsFrom(x, start), y: y && rowsFrom(y, start), indices: [], seed: 0 };
    total += tidy(() => {
      const batch = subject.viewer.dl.toTensors(some);
      if (!batch.y) throw noLabels('permutationImportance');
      return loss(subject.run(batch.x), batch.y).dataSync()[0] * some.x.shape[0];
    });
  }
  return total / x.shape[0];
}

function rowsFrom({ data, shape: [length, ...rest] }: HostArray, start: number): HostArray {
  const [width, count] = [data.length / length, Math.min(BATCH_SIZE, length - start)];
  return { data: data.slice(start * width, (start + count) * width), shape: [count, ...rest] };
}
