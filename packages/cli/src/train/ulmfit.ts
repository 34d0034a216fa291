import {
  countOf,
  dataBlock,
  type EpochResult,
  getWeights,
  indexSplitter,
  loadWeights,
  perplexity,
} from '@onecycle/core';
import type { AwdLstmConfig, TextInput, TextLearner } from '@onecycle/text';
import type { Exports } from '../plugins/first-party.js';
import { say } from '../support/terminal.js';
import { batchSizeFor, clamp, epochsFor, metricsFor, rangeOf } from './choices.js';
import type { CallbacksOf, Job, TrainFlags } from './job.js';
import { readTexts, type Texts } from './texts.js';

const CHARACTERS_A_TOKEN = 4.5;
/** From fewer tokens, a language model learns nothing that the classifier would not. */
const FEWEST_TOKENS = 5000;
/** Small corpora are read again until the language model has seen about this many tokens. */
const TOKENS_TO_READ = 2_000_000;
const SEQ_LEN = 72;
const MOST_WORDS = 10_000;

type Shape = Pick<AwdLstmConfig, 'embSz' | 'nHid' | 'nLayers'>;

interface Sizing {
  readonly tokens: number;
  readonly config: Shape;
  readonly languageEpochs: number;
}

function sizingFor(corpus: readonly TextInput[], flags: TrainFlags): Sizing {
  const characters = corpus.reduce<number>((sum, text) => sum + ([text].flat() as string[]).join(' ').length, 0);
  const tokens = characters / CHARACTERS_A_TOKEN;
  const width = tokens < 500_000 ? 64 : 128;
  const languageEpochs =
    tokens < FEWEST_TOKENS ? 0 : clamp(Math.round(TOKENS_TO_READ / tokens), 1, Math.min(5, flags.epochs ?? 5));
  return { tokens, config: { embSz: width, nHid: 2 * width, nLayers: 2 }, languageEpochs };
}

/** Trains a language model, and gives its encoder's weights to the classifier. */
async function pretrain(
  text: Exports<'text'>,
  { model, precision }: TextLearner,
  { dls, corpus }: Texts,
  { tokens, config, languageEpochs }: Sizing,
  callbacksOf: CallbacksOf,
): Promise<EpochResult[]> {
  const streams = await dataBlock({
    blocks: [text.textBlock({ isLm: true, vocab: text.textVocab(dls), seqLen: SEQ_LEN })],
    splitter: indexSplitter([...corpus.keys()].filter((index) => index % 20 === 19)),
  }).dataloaders(corpus, { bs: clamp(Math.floor(tokens / SEQ_LEN / 100), 4, 32) });
  const options = { config, pretrained: false, dropMult: 0.3, metrics: [perplexity], cbs: callbacksOf('language') };
  using writer = await text.languageModelLearner(streams, text.awdLstm, { ...options, precision });
  const epochs = await writer.fitOneCycle(languageEpochs, { lrMax: 1e-2 });
  loadWeights(model.encoder, getWeights(writer.model.encoder));
  return epochs;
}

/** ULMFiT on the user's own texts: fastai's pretrained model is a download, and too slow on a CPU. */
export async function prepareUlmfit(text: Exports<'text'>, source: string, flags: TrainFlags): Promise<Job> {
  const texts = await readTexts(text, source, flags, {
    // With few texts, a word that occurs twice is worth keeping.
    loaderOptions: (count) => ({
      bs: flags.bs ?? batchSizeFor(count, 32),
      maxVocab: MOST_WORDS,
      minFreq: count < 500 ? 2 : 3,
    }),
    hasLanguageModel: true,
  });
  const { dls } = texts;
  const sizing = sizingFor(texts.corpus, flags);
  const { config, languageEpochs } = sizing;
  const { epochs = epochsFor(dls, { steps: 200, least: 3, most: 20 }), lr = 5e-3 } = flags;
  const yRange = dls.vocab.length === 0 ? rangeOf(texts.trainLabels) : undefined;
  const learn = await text.textClassifierLearner(dls, text.awdLstm, {
    config,
    pretrained: false,
    metrics: metricsFor(dls),
    yRange,
  });

  async function train(callbacksOf: CallbacksOf): Promise<EpochResult[]> {
    const [cbs, done] = [callbacksOf('model'), [] as EpochResult[]];
    if (languageEpochs > 0) {
      say('The language model');
      done.push(...(await pretrain(text, learn, texts, sizing, callbacksOf)));
      say('\nThe head, on its encoder');
      learn.freeze();
      done.push(...(await learn.fitOneCycle(1, { lrMax: 2 * lr, cbs })));
      say('\nThe whole model');
      learn.unfreeze();
    }
    return [...done, ...(await learn.fitOneCycle(epochs, { lrMax: lr, cbs }))];
  }

  const settings = {
    ...texts.settings,
    model: 'awd-lstm, trained on these texts alone',
    size: `${countOf(text.textVocab(dls).length, 'word')}, embeddings of ${config.embSz}, ${config.nLayers} layers of up to ${config.nHid}`,
    batch: String(dls.train.bs),
    epochs:
      languageEpochs > 0
        ? `${languageEpochs} of a language model, 1 of the head, then ${epochs} of the whole model`
        : `${epochs}, with too little text for a language model first`,
    rate: String(lr),
  };
  return { learn, settings, train };
}
