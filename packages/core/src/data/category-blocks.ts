import { crossEntropyLoss } from '../losses/classification.js';
import { bceWithLogitsLoss } from '../losses/elementwise.js';
import { corePart } from '../plugin/core-part.js';
import { recipeOf } from '../plugin/part.js';
import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { quote } from '../support/text.js';
import type { ItemOutput, TargetBlock } from './block.js';
import { type Label, Vocabulary, vocabularyFor } from './vocabulary.js';

/** The options of `categoryBlock` and `multiCategoryBlock`. */
export interface CategoryOptions {
  /** The classes, in order. By default those of the training set, sorted: as numbers, if all are numbers. */
  readonly vocab?: readonly Label[] | undefined;
}

/** What `predict` gives for a `categoryBlock`. */
export interface CategoryPrediction {
  /** The likeliest class. It is always text, as in fastai: the labels `true` and `3` come back as `'true'` and `'3'`. */
  readonly label: string;
  /** The label's place in the vocabulary, and in `probs`. */
  readonly index: number;
  /** One probability for each class, in the order of the vocabulary. */
  readonly probs: Float32Array;
}

/** What `predict` gives for a `multiCategoryBlock`. */
export interface MultiCategoryPrediction {
  /** The labels whose probability is above the loss's threshold. */
  readonly labels: string[];
  /** One probability for each label, in the order of the vocabulary. */
  readonly probs: Float32Array;
}

function required(vocabulary: Vocabulary | undefined): Vocabulary {
  if (vocabulary) return vocabulary;
  throw new OnecycleError('BAD_OPTION', 'This block has no vocabulary yet. Use it in a dataBlock, or give it vocab.');
}

function probsOf({ activations }: ItemOutput, { labels }: Vocabulary): Float32Array {
  if (activations.data.length === labels.length) return Float32Array.from(activations.data);
  const message = `The model has ${activations.data.length} outputs for ${labels.length} classes. Give its last layer dls.nOut outputs.`;
  throw new OnecycleError('BAD_SHAPE', message);
}

/** A target that is one class of several. */
export function categoryBlock(options: CategoryOptions = {}): TargetBlock<Label, CategoryPrediction, number> {
  check.options('categoryBlock', options, ['vocab']);
  const vocabulary = options.vocab && new Vocabulary(options.vocab);
  return {
    name: 'categoryBlock',
    kind: 'category',
    recipe: recipeOf(categoryPart, { vocab: vocabulary?.labels }),
    vocab: vocabulary?.labels,
    nOut: vocabulary?.labels.length,
    loss: crossEntropyLoss(),
    setup(data) {
      const { labels } = vocabularyFor(data, (label) => [label], vocabulary);
      if (labels.length === 1)
        notify(`Every item has the label ${quote(labels[0])}, so there is nothing to tell apart. Check the labelling.`);
      if (typeof data.train[0] === 'boolean')
        notify(
          'Labels are text, so predictions will be "true" or "false", both of which are truthy. Compare them with ===.',
        );
      return categoryBlock({ vocab: labels });
    },
    encode: (label) => required(vocabulary).indexOf(label),
    toArray: (index) => ({ data: Int32Array.of(index), shape: [] }),
    show: ({ data }) => ({ kind: 'label', text: required(vocabulary).labels[data[0]] ?? String(data[0]) }),
    decode(output) {
      const probs = probsOf(output, required(vocabulary));
      const index = probs.reduce((best, prob, candidate) => (prob > probs[best] ? candidate : best), 0);
      return { label: required(vocabulary).labels[index], index, probs };
    },
  };
}

function labelList(labels: readonly Label[]): readonly Label[] {
  if (Array.isArray(labels)) return labels as Label[];
  throw new OnecycleError(
    'BAD_LABEL',
    `${quote(labels)} is not an array of labels. Split it in getY, or with colReader's labelDelim.`,
  );
}

/** A target that is any number of classes, none included. */
export function multiCategoryBlock(
  options: CategoryOptions = {},
): TargetBlock<readonly Label[], MultiCategoryPrediction, number[]> {
  check.options('multiCategoryBlock', options, ['vocab']);
  const vocabulary = options.vocab && new Vocabulary(options.vocab);
  return {
    name: 'multiCategoryBlock',
    kind: 'multiCategory',
    recipe: recipeOf(multiCategoryPart, { vocab: vocabulary?.labels }),
    vocab: vocabulary?.labels,
    nOut: vocabulary?.labels.length,
    loss: bceWithLogitsLoss(),
    setup: (data) => multiCategoryBlock({ vocab: vocabularyFor(data, labelList, vocabulary).labels }),
    encode: (labels) => labelList(labels).map((label) => required(vocabulary).indexOf(label)),
    toArray(indices) {
      const data = new Float32Array(required(vocabulary).labels.length);
      for (const index of indices) data[index] = 1;
      return { data, shape: [data.length] };
    },
    show({ data }) {
      const present = required(vocabulary).labels.filter((_, index) => data[index] > 0.5);
      return { kind: 'label', text: present.join('; ') };
    },
    decode: (output) => ({
      probs: probsOf(output, required(vocabulary)),
      labels: required(vocabulary).labels.filter((_, index) => output.decoded.data[index] === 1),
    }),
  };
}

const categoryPart = corePart('categoryBlock', (config: CategoryOptions): TargetBlock => categoryBlock(config));
const multiCategoryPart = corePart('multiCategoryBlock', (config: CategoryOptions): TargetBlock =>
  multiCategoryBlock(config),
);

export const categoryParts = [categoryPart, multiCategoryPart];
