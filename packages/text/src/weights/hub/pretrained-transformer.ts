import { check, type HostArray, OnecycleError, quote, type Weights } from '@onecycle/core';
import type { TextArchitecture } from '../../models/architecture.js';
import { tfmerClasConfig, transformer, type TransformerConfig } from '../../models/transformer/transformer.js';
import { describeSubwords } from '../../tokens/subword-definition.js';
import { subwordTokenizer, type Tokenizer } from '../../tokens/index.js';
import { someRows } from './arrays.js';
import { families, type Family } from './families.js';
import { ModelFiles } from './model-files.js';
import { Settings } from './settings.js';

/** A wider model needs a lower rate. */
const RATE_TIMES_WIDTH = 0.06;

export interface PretrainedTransformerOptions {
  /** A branch, tag or commit on the hub; by default `main`. */
  readonly revision?: string | undefined;
}

/** An architecture with its own tokenizer and weights. */
export interface PretrainedTransformer extends TextArchitecture<TransformerConfig> {
  /** Make the loaders with it. */
  readonly tokenizer: Tokenizer;
  /** Defaults for a learner, with a learning rate that suits the model's width. */
  readonly training: TextArchitecture['training'] & { readonly lr: number };
}

/**
 * A BERT, DistilBERT, RoBERTa or GPT-2, by its name on the Hugging Face hub or from a folder. This reads its config and
 * its tokenizer; a learner fetches the weights.
 */
export async function pretrainedTransformer(
  source: string,
  options: PretrainedTransformerOptions = {},
): Promise<PretrainedTransformer> {
  check.options('pretrainedTransformer', options, ['revision']);
  const files = new ModelFiles(check.path("A model's name or folder", source), options.revision);
  const settings = new Settings(source, await files.json('config.json'));
  const family = settings.choice('model_type', families);
  const own = family.config(settings);
  if (own.dModel % own.nHeads !== 0)
    throw new OnecycleError(
      'BAD_WEIGHTS',
      `The config.json of ${source} cuts a width of ${own.dModel} into ${own.nHeads} heads, which leaves a rest. Use the one that was saved with the weights.`,
    );
  const config = { ...tfmerClasConfig, mask: true, ...own, dHead: own.dModel / own.nHeads };

  const definition = await files.json('tokenizer.json');
  const { words } = describeSubwords(definition).vocab;
  if (words.length > settings.number('vocab_size'))
    settings.refuse('vocab_size', `at least its tokenizer's ${words.length}`);
  const separator = config.mask ? words.at(settings.number('eos_token_id', words.length - 1)) : undefined;
  const tokenizer = subwordTokenizer(definition, { separator });
  await tokenizer.load?.();

  return {
    ...transformer,
    name: source,
    tokenizer,
    training: { ...transformer.training, lr: RATE_TIMES_WIDTH / config.dModel },
    lmConfig: { ...config, tieWeights: true, outBias: false },
    clasConfig: { ...config, pooling: 'mean' },
    pretrained: {
      config: Object.fromEntries(Object.entries(config).filter(([key]) => !key.endsWith('P'))),
      weights: async () =>
        underOurNames(await files.weights(), { family, settings, nLayers: own.nLayers, nWords: words.length }),
    },
  };
}

interface Layout {
  readonly family: Family;
  readonly settings: Settings;
  readonly nLayers: number;
  readonly nWords: number;
}

/** The encoder's weights. Those of any head are left out, as are rows of the embedding that no token has. */
function underOurNames(theirs: Weights, { family, settings, nLayers, nWords }: Layout): Weights {
  const take = (name: string): HostArray => {
    // The first BERTs came from TensorFlow, with its names for the parts of a layer norm.
    const older = name.replace(/LayerNorm\.weight$/, 'LayerNorm.gamma').replace(/LayerNorm\.bias$/, 'LayerNorm.beta');
    const found = [name, older].flatMap((each) => theirs.get(each) ?? theirs.get(family.prefix + each) ?? []).at(0);
    if (found) return found;
    const fix = 'Use the config.json that was saved with them.';
    throw new OnecycleError('BAD_WEIGHTS', `The weights of ${settings.source} lack ${quote(name)}. ${fix}`);
  };
  const ours = new Map(family.aroundLayers(take, settings));
  ours.set('embedding.weight', someRows(ours.get('embedding.weight') as HostArray, 0, nWords));
  for (let index = 0; index < nLayers; index++)
    for (const [name, array] of family.layer(take, index)) ours.set(`layers.${index}.${name}`, array);
  return ours;
}
