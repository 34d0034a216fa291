// A tiny learner of each kind. Their stored files stand for those of users, so add kinds, and never change one.
// A kind has `make()`, `inputs` to predict, and perhaps `prepare(learn)` for its first weights and `train(learn, cbs)`.
import * as oc from '@onecycle/core';
import { writeSafetensors } from '@onecycle/hub';
import * as tb from '@onecycle/tabular';
import * as tx from '@onecycle/text';
import * as vs from '@onecycle/vision';
import { join } from 'node:path';
import * as data from './data.js';

const { range } = data;
const quiet = { progress: false };
const pictures = [20, 21, 22].map(data.picture);

/** Four batches to train on, and one to validate on. */
function loadersOf(blocks, getX, getY, plan = {}) {
  const splitter = oc.indexSplitter([16, 17, 18, 19]);
  return oc.dataBlock({ blocks, getX, getY, splitter, ...plan }).dataloaders(range(20), { bs: 4 });
}

const imageLoaders = (target, getY, plan) =>
  loadersOf([vs.imageBlock(), target], data.picture, getY, { itemTfms: [vs.resize(32)], ...plan });

/** A prime, so that filters which are read in another layout give other answers. */
const PERIOD = 61;

/** A ResNet has one width. Its frozen filters repeat a few numbers, so that tens of megabytes compress to nearly nothing. */
function repeatFilters({ model }) {
  const random = new oc.Random(1);
  for (const parameter of model.parameters().filter(({ shape }) => shape.length === 4 || shape.length === 1)) {
    const { shape, trainable } = parameter;
    if (trainable) continue;
    const [height, width, nIn] = shape;
    const spread = shape.length === 4 ? 1 / Math.sqrt(height * width * nIn * Math.max(1, nIn / PERIOD)) : 0.2;
    const centre = shape.length === 4 ? 0 : 0.5;
    const drawn = range(PERIOD).map(() => random.normal(0, spread));
    const mean = drawn.reduce((a, b) => a + b) / PERIOD;
    const values = new Float32Array(shape.reduce((a, b) => a * b)).map((_, at) => drawn[at % PERIOD] - mean + centre);
    parameter.write({ data: values, shape });
  }
}

/** A few steps leave the batch norms' statistics far off, and the answers then hardly depend on the input. */
async function settleNorms({ model, dls }) {
  const dl = dls.train.forEvaluation().with({ bs: 16 });
  const batch = await dl.oneBatch();
  model.train();
  for (let pass = 0; pass < 60; pass++) oc.tidy(() => void model.call(dl.toTensors(batch).x));
}

const resNet = (arch) => ({
  inputs: pictures,
  prepare(learn) {
    repeatFilters(learn);
    return settleNorms(learn);
  },
  train: (learn, cbs) => learn.fitOneCycle(2, { lrMax: 0.2 / arch.nFeatures, cbs }),
  async make() {
    const dls = await imageLoaders(oc.categoryBlock(), data.colourOf);
    const head = { linFtrs: [], concatPool: false, firstBn: false, ps: 0 };
    const learn = await vs.visionLearner(dls, arch, { pretrained: false, trainBn: false, ...head, ...quiet });
    learn.freeze();
    return learn;
  },
});

const stage = (nIn, nOut) =>
  new oc.Sequential([new oc.Conv2d(nIn, nOut, 3, { stride: 2, padding: 1 }), new oc.BatchNorm(nOut, { relu: true })]);

const narrow = {
  name: 'narrow',
  nFeatures: 6,
  pretrained: { stats: vs.imagenetStats, firstLayer: '0.0', classifier: 'fc' },
  body: (nIn) => new oc.Sequential([stage(nIn, 4), stage(4, 6)]),
  split: ({ layers }) => layers.map((layer) => layer.parameters()),
};

/** A file of weights for `narrow`, with PyTorch's layout of filters. */
async function narrowWeights(scratch) {
  const path = join(scratch, 'narrow.safetensors');
  const tensors = [...oc.getWeights(narrow.body(3))].map(([name, { data, shape }]) => [
    name,
    { dtype: 'float32', data, shape: shape.length === 4 ? [shape[3], shape[2], shape[0], shape[1]] : shape },
  ]);
  await writeSafetensors(path, { tensors: new Map(tensors), metadata: {} });
  return path;
}

const onNarrow = (makeLearner, loaders, options) => ({
  inputs: pictures,
  make: async (scratch) =>
    makeLearner(await loaders(), narrow, { weights: await narrowWeights(scratch), ...options, ...quiet }),
});

const images = {
  resnet18: resNet(vs.resnet18),
  resnet50: { ...resNet(vs.resnet50), inputs: pictures.toReversed() },
  xresnet18: resNet(vs.xresnet18),
  xresnet50: resNet(vs.xresnet50),
  'multi-label': onNarrow(
    vs.visionLearner,
    () =>
      imageLoaders(oc.multiCategoryBlock(), data.tagsOf, {
        itemTfms: [vs.randomResizedCrop(32)],
        batchTfms: [...vs.augTransforms({ size: 24 }), vs.normalize()],
      }),
    { linFtrs: [8], lossFunc: oc.bceWithLogitsLoss({ thresh: 0.4 }) },
  ),
  'image-regression': onNarrow(
    vs.visionLearner,
    () => imageLoaders(oc.regressionBlock(), data.placeOf, { itemTfms: [vs.resize([24, 32], { method: 'pad' })] }),
    { linFtrs: [8], yRange: [-1, 2] },
  ),
  'fit-head': {
    ...onNarrow(vs.visionLearner, () => imageLoaders(oc.categoryBlock(), data.colourOf), { linFtrs: [8] }),
    train: (learn, cbs) => learn.fitHead({ penalty: 0.1, cbs }),
  },
  'pixel-similarity': {
    inputs: pictures,
    make: async () =>
      vs.pixelSimilarityLearner(
        await imageLoaders(oc.categoryBlock(), data.colourOf, { itemTfms: [vs.resize(8)] }),
        quiet,
      ),
  },
  unet: onNarrow(vs.unetLearner, () => imageLoaders(vs.maskBlock({ codes: ['none', ...data.COLOURS] }), data.maskOf)),
};

const table = (options) => ({
  inputs: [40, 41, 45].map(data.flat),
  async make() {
    const dls = await tb.TabularDataLoaders.fromTable(range(40).map(data.flat), { bs: 8, ...options });
    return tb.tabularLearner(dls, { layers: [6], ...quiet });
  },
});

const tables = {
  'table-classification': table({ yNames: 'band', drop: ['rent'] }),
  'table-regression': table({ yNames: 'rent', drop: ['band'], yBlock: oc.regressionBlock() }),
};

const reviews = range(20).map(data.review);

/** `setUp` gives the architecture, and the tokenizer if that is not the usual one. */
const onTexts = (makeLearner, loaderOptions) => (setUp, options) => ({
  inputs: ['The film was superb!!!', 'awful plot', "Really, it isn't the unseen film"],
  async make() {
    const { arch, tokenizer = arch.tokenizer } = await setUp();
    const dls = await tx.TextDataLoaders.fromTable(reviews, { bs: 4, seqLen: 8, tokenizer, ...loaderOptions });
    const learn = await makeLearner(dls, arch, { ...options, ...quiet });
    learn.unfreeze();
    return learn;
  },
});
const languageModel = onTexts(tx.languageModelLearner, { isLm: true });
const classifier = (...args) => ({ ...onTexts(tx.textClassifierLearner, {})(...args), prepare: settleNorms });

const fromScratch = (arch, splitter) => () => ({ arch, tokenizer: splitter && tx.wordTokenizer({ splitter }) });
const fromFolder = (family) => async () => ({
  arch: await tx.pretrainedTransformer(join(import.meta.dirname, '../../../packages/text/test/fixtures/hub', family)),
});
const recurrent = { pretrained: false, config: { embSz: 4, nHid: 6, nLayers: 2 } };
const attending = { nLayers: 1, nHeads: 2, dModel: 6, dHead: 3, dInner: 8 };
const windowed = { pretrained: false, config: { ...attending, ctxLen: 24 } };
const remembering = { pretrained: false, config: { ...attending, memLen: 6 } };
const smallHead = { linFtrs: [5] };

const texts = {
  'awd-lstm-language-model': languageModel(fromScratch(tx.awdLstm), recurrent),
  'awd-lstm-classifier': classifier(fromScratch(tx.awdLstm), { ...recurrent, ...smallHead }),
  'qrnn-language-model': languageModel(fromScratch(tx.awdQrnn, tx.whitespaceSplitter()), recurrent),
  'qrnn-classifier': classifier(fromScratch(tx.awdQrnn, tx.intlSplitter({ locale: 'en' })), {
    ...recurrent,
    linFtrs: [16],
  }),
  'transformer-language-model': languageModel(fromScratch(tx.transformer), windowed),
  'transformer-classifier': classifier(fromScratch(tx.transformer, tx.naturalSplitter('WordTokenizer')), {
    ...windowed,
    ...smallHead,
  }),
  'transformer-xl-language-model': languageModel(fromScratch(tx.transformerXl), remembering),
  'transformer-xl-classifier': classifier(fromScratch(tx.transformerXl), { ...remembering, ...smallHead }),
  'bert-classifier': {
    ...classifier(fromFolder('bert')),
    train: (learn, cbs) => learn.fitOneCycle(2, { lrMax: 2e-3, cbs }),
  },
  'gpt2-language-model': languageModel(fromFolder('gpt2')),
};

const ofLayers = (getX, layers, options) => ({
  inputs: [20, 21, 22].map(getX),
  async make() {
    const dls = await loadersOf([oc.transformBlock(), oc.categoryBlock()], getX, data.colourOf);
    return new oc.Learner(dls, new oc.Sequential(layers()), { ...options, ...quiet });
  },
});

/** The layers that no learner above has, and the other optimizers' state. */
const ownModels = {
  'layers-for-images': ofLayers(
    (index) => data.numbersOf(index, [16, 16, 2]),
    () => [
      new oc.Conv2d(2, 4, 3, { padding: 2, dilation: 2, groups: 2 }),
      new oc.GELU(),
      new oc.MaxPool2d(2),
      new oc.AvgPool2d(2),
      new oc.AdaptiveMaxPool2d(2),
      new oc.Flatten(),
      new oc.LayerNorm(16),
      new oc.Linear(16, 3),
      new oc.LogSoftmax(),
    ],
    { lossFunc: oc.nllLoss(), optFunc: oc.ranger },
  ),
  'layers-for-sequences': ofLayers(
    data.idsOf,
    () => [
      new oc.Embedding(6, 3, { std: 2 }),
      new tx.RNNDropout(0.1),
      new oc.LSTM(3, 4),
      new oc.Sigmoid(),
      new oc.Flatten(),
      new oc.Dropout(0.1),
      new oc.Linear(16, 3),
    ],
    { optFunc: (groups) => oc.sgd(groups, { mom: 0.9 }) },
  ),
};

export const KINDS = { ...images, ...tables, ...texts, ...ownModels };
