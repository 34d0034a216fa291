import { slice } from '@onecycle/core';
import type { Exports } from '../plugins/first-party.js';
import { CommandError, messageOf } from '../support/errors.js';
import { batchSizeFor, epochsFor, metricsFor, rangeOf } from './choices.js';
import type { Job, TrainFlags } from './job.js';
import { readTexts } from './texts.js';

/** Time grows with the tokens, and the start and the end of a text say most of it. */
const MOST_TOKENS = 256;

function suggestNoDownload(error: unknown): never {
  if (!(error instanceof Error && error.name === 'HubError')) throw error;
  throw new CommandError(`${messageOf(error)}\nTo train with no download, add --arch awd-lstm.`, { cause: error });
}

/** Fine-tunes the layers of a pretrained transformer, together with a new head. */
export async function prepareTransformer(
  text: Exports<'text'>,
  model: string,
  source: string,
  flags: TrainFlags,
): Promise<Job> {
  const arch = await text.pretrainedTransformer(model).catch(suggestNoDownload);
  const { dls, trainLabels, settings } = await readTexts(text, source, flags, {
    loaderOptions: (count) => ({ bs: flags.bs ?? batchSizeFor(count, 16), tokenizer: arch.tokenizer }),
    hasLanguageModel: false,
  });
  const { ctxLen, nLayers, dModel } = arch.clasConfig;
  const maxLen = Math.min(MOST_TOKENS, ctxLen);
  const yRange = dls.vocab.length === 0 ? rangeOf(trainLabels) : undefined;
  const learn = await text
    .textClassifierLearner(dls, arch, { maxLen, yRange, metrics: metricsFor(dls) })
    .catch(suggestNoDownload);
  const described = {
    ...settings,
    model: `${model}, pretrained`,
    size: `${nLayers} layers of ${dModel}, which read up to ${maxLen} tokens of a text`,
    batch: String(dls.train.bs),
  };
  if (flags.quick) {
    return {
      learn,
      settings: { ...described, epochs: 'one reading of the texts, to fit the head alone' },
      train: (callbacksOf) => learn.fitHead({ cbs: callbacksOf('model') }),
    };
  }

  const { epochs = epochsFor(dls, { steps: 100, least: 1, most: 5 }), lr = arch.training.lr } = flags;
  // The embedding stays, so that words which the training texts lack keep their place among the others.
  learn.freezeTo(1);
  return {
    learn,
    settings: {
      ...described,
      epochs: String(epochs),
      rate: `${Number(lr.toPrecision(3))}, and ten times that for the head`,
    },
    train: (callbacksOf) => learn.fitOneCycle(epochs, { lrMax: slice(10 * lr), cbs: callbacksOf('model') }),
  };
}
