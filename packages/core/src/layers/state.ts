import type * as tf from '@tensorflow/tfjs-core';
import { OnecycleError } from '../support/errors.js';
import { Random, randomStream } from '../support/random.js';
import { shapeText } from '../support/text.js';
import { type HostArray, sameShape, toHostArray, toTensor } from '../tensor/host-array.js';
import { retain, tidy } from '../tensor/scope.js';
import type { Initializer } from './init.js';

/** The options of `StateTensor`. */
export interface StateOptions {
  /** False for what a model carries from batch to batch, such as recurrent state: it is not saved, and may change shape. */
  readonly persistent?: boolean;
}

/**
 * A tensor that a module owns and replaces over time, such as a running mean.
 * It is made on first use, so building a model needs no engine, and loading weights skips the random numbers.
 */
export class StateTensor implements Disposable {
  /** Whether it is saved with the weights. */
  readonly persistent: boolean;
  #shape: readonly number[];
  #content: tf.Tensor | (() => HostArray) | undefined;
  #initial: { readonly shape: readonly number[]; readonly values: () => HostArray } | undefined;

  constructor(shape: readonly number[], init: Initializer, { persistent = true }: StateOptions = {}) {
    this.#shape = shape;
    this.persistent = persistent;
    this.initialize(init);
  }

  get shape(): readonly number[] {
    return this.#shape;
  }

  get isDisposed(): boolean {
    return this.#content === undefined;
  }

  /** Valid until the next `assign`; do not dispose it. */
  get value(): tf.Tensor {
    const content = this.#liveContent();
    return typeof content === 'function' ? (this.#content = tidy(() => retain(toTensor(content())))) : content;
  }

  /** Takes on a tensor's value. The caller still owns the tensor. */
  assign(tensor: tf.Tensor): void {
    this.#reshape(tensor.shape);
    this.#replace(retain(tensor));
  }

  /** A copy of the values. */
  read(): HostArray {
    const content = this.#liveContent();
    const { data, shape } = typeof content === 'function' ? content() : toHostArray(content);
    return { data: data.slice(), shape };
  }

  /** Takes on an array's values without copying them, so leave the array unchanged afterwards. */
  write(array: HostArray): void {
    this.#reshape(array.shape);
    this.#replace(() => array);
  }

  /** Starts again from new initial values. */
  initialize(init: Initializer): void {
    const { shape } = this;
    const seed = randomStream('init').seed();
    this.#initial = { shape, values: () => ({ data: init(shape, new Random(seed)), shape }) };
    this.#replace(this.#initial.values);
  }

  /** Goes back to the initial values. */
  reset(): void {
    if (!this.#initial) return;
    this.#reshape(this.#initial.shape);
    this.#replace(this.#initial.values);
  }

  /** Frees the values for good. */
  dispose(): void {
    this.#replace(undefined);
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #liveContent(): tf.Tensor | (() => HostArray) {
    if (this.#content) return this.#content;
    throw new OnecycleError('DISPOSED', 'This model was disposed, and its weights are gone. Build or load it again.');
  }

  #reshape(shape: readonly number[]): void {
    this.#liveContent();
    if (this.persistent && !sameShape(shape, this.#shape)) {
      const message = `A tensor of shape ${shapeText(this.#shape)} cannot take values of shape ${shapeText(shape)}.`;
      throw new OnecycleError('BAD_SHAPE', message);
    }
    this.#shape = shape;
  }

  #replace(content: tf.Tensor | (() => HostArray) | undefined): void {
    if (typeof this.#content === 'object') this.#content.dispose();
    this.#content = content;
  }
}

/** Biases and the parameters of norm layers get no weight decay; the latter also train while their group is frozen. */
export type ParameterRole = 'weight' | 'bias' | 'norm';

/** State that an optimizer changes. */
export class Parameter extends StateTensor {
  /** By default `weight`. */
  readonly role: ParameterRole;
  /** False while it is frozen: it then gets no gradient. */
  trainable = true;

  constructor(
    shape: readonly number[],
    init: Initializer,
    { role = 'weight' }: { readonly role?: ParameterRole } = {},
  ) {
    super(shape, init);
    this.role = role;
  }
}
