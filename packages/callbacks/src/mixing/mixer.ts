import {
  type BatchState,
  type Callback,
  check,
  Embedding,
  type HostArray,
  OnecycleError,
  Random,
  randomStream,
  team,
  type Tensor,
  tf,
  toHostArray,
  toTensor,
} from '@onecycle/core';
import { ORDER } from '../order.js';
import { drawBeta } from './beta.js';

/** The options of `mixUp` and `cutMix`. */
export interface MixOptions {
  /** Of the Beta distribution that the shares come from: higher mixes more. By default 0.4, and 1 for `cutMix`. */
  readonly alpha?: number;
}

export interface Draws {
  /** For each item, the place in the batch of the one that it is mixed with. */
  readonly partners: readonly number[];
  readonly random: Random;
  readonly drawShare: () => number;
}

export interface Mixed {
  readonly x: HostArray;
  /** The share of each input that is still its own. */
  readonly shares: readonly number[];
  /** Where whole pixels were swapped: does the same to a batch of masks. */
  readonly swap?: (masks: HostArray) => HostArray;
}

export type Mix = (x: HostArray, draws: Draws) => Mixed;

/** Each item times its share, plus its partner times the rest. */
export function blend({ data, shape }: HostArray, partners: readonly number[], shares: readonly number[]): HostArray {
  const size = data.length / shape[0];
  const blended = new Float32Array(data.length);
  shares.forEach((share, item) => {
    const [own, other] = [item * size, partners[item] * size];
    for (let at = 0; at < size; at++) blended[own + at] = share * data[own + at] + (1 - share) * data[other + at];
  });
  return { data: blended, shape };
}

function isClassTarget({ learn }: BatchState, y: Tensor): boolean {
  const { activation } = learn.lossFunc.readout ?? learn.dls.preprocessing.target.loss?.readout ?? {};
  return activation ? activation === 'softmax' || activation === 'exp' : y.dtype === 'int32';
}

/** A table's categories travel as floats beside its quantities, so only the model's embeddings give them away. */
function holdsIds({ learn, x }: BatchState): boolean {
  if (x.dtype !== 'float32') return true;
  return x.rank === 2 && [...learn.model.namedModules()].some(([, module]) => module instanceof Embedding);
}

/** Mixes each training item with another. Quantities and labels are blended; classes cannot be, so their losses are. */
export function mixer(name: string, defaultAlpha: number, mix: Mix, options: MixOptions): Callback {
  check.options(name, options, ['alpha']);
  const alpha = check.number(`alpha of ${name}`, options.alpha ?? defaultAlpha, { above: 0 });
  /** Of this batch, if its targets are classes. */
  let pairing: { partners: readonly number[]; shares: readonly number[] } | undefined;

  return {
    name,
    order: ORDER.mixing,
    beforeBatch(state) {
      const { training, x, y } = state;
      pairing = undefined;
      if (!training || !y) return;
      if (holdsIds(state)) {
        const found = `${name} cannot mix whole numbers, such as tokens or a table's categories.`;
        throw new OnecycleError('BAD_OPTION', `${found} Leave it out of cbs.`);
      }
      const random = new Random(randomStream('augment').seed(), team().rank);
      const partners = random.shuffled(Array.from({ length: x.shape[0] }, (_, item) => item));
      const mixed = mix(toHostArray(x), { partners, random, drawShare: () => drawBeta(alpha, random) });
      state.x = toTensor(mixed.x);
      if (mixed.swap && state.learn.dls.preprocessing.target.follow) state.y = toTensor(mixed.swap(toHostArray(y)));
      else if (isClassTarget(state, y)) pairing = { partners, shares: mixed.shares };
      else state.y = toTensor(blend(toHostArray(y), partners, mixed.shares));
    },
    afterLoss(state) {
      const { learn, pred, y } = state;
      if (!pairing || !y) return;
      const { perItem } = learn.lossFunc;
      if (!perItem) {
        const fix = 'Give your loss a perItem(pred, target), or use one such as crossEntropyLoss().';
        throw new OnecycleError('BAD_OPTION', `To mix classes, ${name} needs the loss of each item. ${fix}`);
      }
      const shares = tf.tensor1d([...pairing.shares]);
      const [own, other] = [y, tf.gather(y, [...pairing.partners])].map((target) => perItem(pred, target));
      state.loss = tf.mean(tf.add(tf.mul(own, shares), tf.mul(other, tf.sub(1, shares))));
    },
  };
}
