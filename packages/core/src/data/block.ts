import type { Module } from '../layers/module.js';
import type { Predictor } from '../learner/predictor.js';
import type { Loss, Readout } from '../losses/loss.js';
import type { Savable } from '../plugin/part.js';
import type { MaybePromise } from '../support/types.js';
import type { HostArray } from '../tensor/host-array.js';
import type { DataLoader, DataLoaderOptions } from './data-loader.js';
import type { ItemDataset } from './item-dataset.js';
import type { Preprocessing } from './preprocessing.js';
import type { TransformContext } from './transform.js';
import type { View } from './view.js';

/** What a block may learn from: its inputs, as `getX` or `getY` gave them. */
export interface BlockData<Input> {
  /** The inputs of the training set. */
  readonly train: readonly Input[];
  /** Those of the validation set: to check, and not to learn from. */
  readonly valid: readonly Input[];
  /** Names the item behind an input, for messages. */
  readonly describe: (set: 'train' | 'valid', index: number) => string;
}

/** A kind of data: how an `Input`, such as a path, becomes a `Value` for item transforms, and then numbers. */
export interface Block<Input = unknown, Value = unknown> extends Savable {
  /** Names it in messages and in `summary`. */
  readonly name: string;
  /** What its ids stand for, once it is set up: a text's words, or a target's classes. */
  readonly vocab?: readonly string[] | undefined;
  /** Returns the block to use, which has learnt what it needs, such as a vocabulary. This one stays as it is. */
  setup?(data: BlockData<Input>): MaybePromise<Block<Input, Value>>;
  /** Reads one input, such as a path, into the value that item transforms see. */
  encode(input: Input, context: TransformContext): MaybePromise<Value>;
  /** The numbers of one value, after the item transforms. */
  toArray(value: Value): MaybePromise<HostArray>;
  /** Joins items into a batch, with padding, say. By default they are stacked. */
  collate?(arrays: readonly HostArray[]): HostArray;
  /** Makes the loaders of an input whose batches are not just any items together. A `test` set was not seen by `setup`. */
  loader?(items: ItemDataset, options: DataLoaderOptions, set: 'train' | 'valid' | 'test'): DataLoader;
  /** How to show one row of a batch, or, for a target, a decoded output too. */
  show?(array: HostArray): View;
}

/** An input that holds its own target, as a text holds its next words. It is the only block of its data block. */
export interface SelfLabelledBlock<Input = unknown, Prediction = unknown, Value = unknown> extends Block<Input, Value> {
  /** Decodes the model's output, and knows the loss. */
  readonly target: TargetBlock<never, Prediction>;
  setup?(data: BlockData<Input>): MaybePromise<SelfLabelledBlock<Input, Prediction, Value>>;
  loader: NonNullable<Block['loader']>;
}

/** A model's answer for one item, as its loss reads it. */
export interface ItemOutput {
  /** After the loss's activation, such as probabilities. */
  readonly activations: HostArray;
  /** What those decode to, such as a class's index. */
  readonly decoded: HostArray;
}

/** A block that can be predicted. */
export interface TargetBlock<Label = unknown, Prediction = unknown, Value = unknown> extends Block<Label, Value> {
  /** Says that its labels and predictions are like those of `categoryBlock`, and so on, for code that treats them apart. */
  readonly kind?: 'category' | 'multiCategory' | 'regression' | 'mask' | undefined;
  /** How many outputs a model needs, once the block is set up. */
  readonly nOut?: number | undefined;
  /** The loss of a learner that is given none. */
  readonly loss?: Loss;
  setup?(data: BlockData<Label>): MaybePromise<TargetBlock<Label, Prediction, Value>>;
  /** For a target that lies on its input, as a mask does: `value`, moved as the item transforms have moved `input`. */
  follow?(value: Value, input: unknown): Value;
  /** What `predict` returns for one item. */
  decode(output: ItemOutput): Prediction;
  /** For a prediction that takes more than one pass of the model: makes a subclass of `Predictor` that does it. */
  predictor?(model: Module, preprocessing: Preprocessing, readout: Readout): Predictor<unknown, Prediction>;
}
