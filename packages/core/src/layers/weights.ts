import { OnecycleError } from '../support/errors.js';
import { quote, quoteSome, shapeText } from '../support/text.js';
import { type HostArray, sameShape } from '../tensor/host-array.js';
import type { Module } from './module.js';
import { Parameter, type StateTensor } from './state.js';

/** A model's parameters and statistics, by dotted path. */
export type Weights = ReadonlyMap<string, HostArray>;

/** The options of `loadWeights`. */
export interface LoadWeightsOptions {
  /** When false, missing and extra names are only reported. A wrong shape is always an error. */
  readonly strict?: boolean;
  /** Where the weights came from, for errors. */
  readonly source?: string;
}

function savedState(model: Module): Map<string, StateTensor> {
  return new Map([...model.namedState()].filter(([, state]) => state.persistent));
}

/** A copy of a model's parameters and statistics, by dotted path. */
export function getWeights(model: Module): Map<string, HostArray> {
  return new Map([...savedState(model)].map(([name, state]) => [name, state.read()]));
}

/** Loads all of the weights or, after an error, none. */
export function loadWeights(
  model: Module,
  weights: Weights,
  { strict = true, source }: LoadWeightsOptions = {},
): { missing: string[]; extra: string[] } {
  const states = savedState(model);
  const missing = [...states.keys()].filter((name) => !weights.has(name));
  const extra = [...weights.keys()].filter((name) => !states.has(name));
  const matches = [...weights].flatMap(([name, array]) => {
    const state = states.get(name);
    return state ? [{ name, array, state }] : [];
  });

  const problems = matches
    .filter(({ array, state }) => !sameShape(array.shape, state.shape))
    .slice(0, 5)
    .map(
      ({ name, array, state }) =>
        `${quote(name)} is ${shapeText(array.shape)}, but the model has ${shapeText(state.shape)}`,
    );
  const whole = matches.filter(({ array, state }) => state instanceof Parameter && array.data instanceof Int32Array);
  if (whole.length > 0) problems.push(`int32, and not float32: ${quoteSome(whole.map(({ name }) => name))}`);
  if (strict && missing.length > 0) problems.push(`missing: ${quoteSome(missing)}`);
  if (strict && extra.length > 0) problems.push(`not in the model: ${quoteSome(extra)}`);
  if (problems.length > 0) {
    const subject = source === undefined ? 'The weights' : `The weights in ${source}`;
    const lines = [`${subject} do not fit this model:`, ...problems.map((problem) => `- ${problem}`)];
    throw new OnecycleError(
      'BAD_WEIGHTS',
      `${lines.join('\n')}\nUse the architecture and number of outputs that they were made for.`,
    );
  }

  for (const { array, state } of matches) state.write(array);
  return { missing, extra };
}

/** PyTorch's weights in our names and layouts: `running_mean` becomes `runningMean`, and OIHW filters become HWIO. */
export function fromPyTorch(weights: Weights): Map<string, HostArray> {
  const converted = new Map<string, HostArray>();
  for (const [name, array] of weights) {
    if (name.endsWith('num_batches_tracked')) continue;
    const camelCased = name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
    converted.set(camelCased, array.shape.length === 4 ? toChannelsLast(array) : array);
  }
  return converted;
}

function toChannelsLast({ data, shape: [nOut, nIn, height, width] }: HostArray): HostArray {
  const moved = new Float32Array(data.length);
  const taps = height * width;
  for (let input = 0; input < nIn; input++) {
    for (let output = 0; output < nOut; output++) {
      for (let tap = 0; tap < taps; tap++) {
        moved[(tap * nIn + input) * nOut + output] = data[(output * nIn + input) * taps + tap];
      }
    }
  }
  return { data: moved, shape: [height, width, nIn, nOut] };
}
