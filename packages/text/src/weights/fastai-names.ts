import {
  fromPyTorch,
  getWeights,
  type HostArray,
  loadWeights,
  type Module,
  OnecycleError,
  type Weights,
} from '@onecycle/core';

/** Leaves out each weight that is only the last dropped-out copy of a `_raw` one. */
export function cleanRawKeys(weights: Weights): Map<string, HostArray> {
  const rawNameOf = (name: string): string => `${name.replace(/(^|\.)module\.(?!.*\bmodule\.)/, '$1')}_raw`;
  return new Map([...weights].filter(([name]) => !weights.has(rawNameOf(name))));
}

/** Loads weights by their order, whatever their names. Their number and shapes must be the model's. */
export function loadIgnoreKeys(model: Module, weights: Weights): void {
  const names = [...getWeights(model).keys()];
  if (names.length !== weights.size) {
    const found = `There are ${weights.size} weights for a model that has ${names.length}, so their order cannot pair them.`;
    throw new OnecycleError('BAD_WEIGHTS', `${found} Leave out the copies of tied weights.`);
  }
  loadWeights(model, new Map([...weights.values()].map((array, place) => [names[place], array])));
}

const RENAMINGS: readonly [fastai: RegExp, ours: string][] = [
  [/(^|\.)encoder\.weight$/, '$1embedding.weight'],
  [/(rnns\.\d+)\.(?:module\.)?(\w+_[ih]h)_l0(?:_raw)?$/, '$1.$2'],
  [/^0\.module\./, 'body.encoder.'],
  [/^0\./, 'encoder.'],
  [/^1\.decoder\./, 'decoder.'],
];

/** The weights of fastai's language model, text classifier or encoder, under our names. */
export function fromFastai(weights: Weights): Map<string, HostArray> {
  // The head's layers are numbered, and dropout shifts the numbers. Batch norm always comes first.
  const inHead = (name: string): string =>
    name.replace(
      /^1\.layers\.(\d+)\.(\d+)\./,
      (_, layer: string, part: string) => `head.${layer}.${part === '0' ? 'norm' : 'linear'}.`,
    );
  const renamed = [...cleanRawKeys(weights)]
    .filter(([name]) => !name.endsWith('encoder_dp.emb.weight'))
    .map(
      ([name, array]) => [RENAMINGS.reduce((each, [from, to]) => each.replace(from, to), inHead(name)), array] as const,
    );
  return fromPyTorch(new Map(renamed));
}

/** PyTorch saves tied weights twice, and we once. */
export function withoutTiedCopy(weights: Weights, model: Module, source: string): Weights {
  const [decoder, embedding] = [weights.get('decoder.weight'), weights.get('encoder.embedding.weight')];
  if (!decoder || !embedding || model.namedState().has('decoder.weight')) return weights;
  if (decoder.data.every((value, index) => Object.is(value, embedding.data[index])))
    return new Map([...weights].filter(([name]) => name !== 'decoder.weight'));
  throw new OnecycleError(
    'BAD_WEIGHTS',
    `The decoder in ${source} has weights of its own. Pass { config: { tieWeights: false } }.`,
  );
}
