import type { Tensor } from '@tensorflow/tfjs-core';
import { GELU, LogSoftmax, ReLU, Sigmoid, SigmoidRange } from '../layers/activations.js';
import { Dropout } from '../layers/dropout.js';
import { Linear } from '../layers/linear.js';
import { inIsolation, type Module } from '../layers/module.js';
import { BatchNorm } from '../layers/norm.js';
import type { Parameter } from '../layers/state.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { quoteSome } from '../support/text.js';

/** The last layers of a model, which can be set to compute any linear function of their input. */
export interface Head {
  /** In the order in which they run. The input of the first is the features. */
  readonly layers: readonly Module[];
  /** What follows them and has nothing to fit, such as a `SigmoidRange`. */
  readonly outputLayers: readonly Module[];
  readonly nIn: number;
  readonly nOut: number;
}

/** By exact class, as a subclass may compute anything. */
const LETTERS = new Map<unknown, string>([
  [Linear, 'L'],
  [ReLU, 'A'],
  [GELU, 'A'],
  [BatchNorm, 'N'],
  [Dropout, 'N'],
  [SigmoidRange, 'O'],
  [Sigmoid, 'O'],
  [LogSoftmax, 'O'],
]);
/** Linear layers with an activation between each two, norms and dropout around those, and then the output layers. */
const HEAD = /((?:N*LA)*N*LN*)(O*)$/;

function refuse(problem: string): never {
  throw new OnecycleError('BAD_OPTION', `fitHead cannot fit this model. ${problem}`);
}

/** The layers among `candidates` that end a pass, each taking the rows that the one before it gave. */
function lastChain(model: Module, candidates: readonly Module[], x: Tensor): Module[] {
  const seen = new Set<Module>();
  let chain: Module[] = [];
  let latest: Tensor | undefined;
  const hooks = candidates.map((layer) =>
    layer.onForward(({ inputs, output }) => {
      if (inputs[0] !== latest) chain = [];
      chain = inputs.length === 1 && output.rank === 2 && !seen.has(layer) ? [...chain, layer] : [];
      seen.add(layer);
      latest = output;
    }),
  );
  try {
    return inIsolation(model, () => model.call(x)) === latest ? chain : [];
  } finally {
    for (const hook of hooks) hook.dispose();
  }
}

/** Watches the model run on `x`, so that it need not declare its head. Call it inside `tidy`. */
export function findHead(model: Module, groups: readonly (readonly Parameter[])[], x: Tensor): Head {
  const lastGroup = new Set(groups.at(-1));
  const candidates = [...model.namedModules().values()].filter(
    (layer) =>
      LETTERS.has(layer.constructor) &&
      !(layer instanceof BatchNorm && layer.relu) &&
      layer.parameters().every((parameter) => lastGroup.has(parameter)),
  );
  const chain = lastChain(model, candidates, x);
  const found = HEAD.exec(chain.map((layer) => LETTERS.get(layer.constructor)).join(''));
  if (!found) {
    refuse(
      'It must end in a Linear layer of the last parameter group, with one row of outputs for each item. Train it with fineTune or fitOneCycle.',
    );
  }
  const end = found.index + found[1].length;
  const layers = chain.slice(found.index, end);

  const fitted = new Set(layers.flatMap((layer) => layer.parameters()));
  const left = [...model.namedParameters()].flatMap(([name, each]) =>
    lastGroup.has(each) && !fitted.has(each) ? name : [],
  );
  if (left.length > 0 && groups.length === 1) {
    refuse(
      'It has one parameter group, and so no trained body under a head. Give the learner a splitter, or train it whole with fitOneCycle.',
    );
  }
  if (left.length > 0) notify(`fitHead leaves these parameters of the last group as they are: ${quoteSome(left)}.`);
  return { layers, outputLayers: chain.slice(end), ...checkedSizes(layers) };
}

function checkedSizes(layers: readonly Module[]): Pick<Head, 'nIn' | 'nOut'> {
  const linears = layers.filter((layer) => layer instanceof Linear);
  const last = linears[linears.length - 1];
  const narrow = linears.slice(0, -1).find(({ nOut }) => nOut < 2 * last.nOut);
  if (narrow) {
    refuse(
      `For ${last.nOut} outputs, a hidden layer of the head needs ${2 * last.nOut} units, but has ${narrow.nOut}. Make the learner with { linFtrs: [${2 * last.nOut}] }.`,
    );
  }
  const afterHidden = layers.slice(linears.length > 1 ? layers.indexOf(linears[linears.length - 2]) : 0);
  if (!last.bias && !afterHidden.some((layer) => layer instanceof BatchNorm))
    refuse('Its last Linear layer needs a bias, or a BatchNorm beside it.');
  return { nIn: linears[0].nIn, nOut: last.nOut };
}
