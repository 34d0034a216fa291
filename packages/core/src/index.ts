// Tensors and engines
import * as tf from '@tensorflow/tfjs-core';
export { tf }; // API Extractor cannot follow `export * as` into another package.
export type { Tensor } from '@tensorflow/tfjs-core';
export type { Engine, EngineInfo, Precision } from '@onecycle/ops';
export { ready, useEngine } from './tensor/engine.js';
export { clipGradients, type Gradients, lossAndGrads } from './tensor/gradients.js';
export { type HostArray, rowOf, stackRows, toHostArray, toTensor } from './tensor/host-array.js';
export { tidy } from './tensor/scope.js';
export {
  getRandomState,
  Random,
  type RandomPurpose,
  type RandomState,
  randomStream,
  setRandomState,
  setSeed,
} from './support/random.js';

// Layers
export { GELU, LogSoftmax, ReLU, Sigmoid, SigmoidRange, sigmoidRange } from './layers/activations.js';
export { Conv2d, type Conv2dOptions } from './layers/conv.js';
export { Dropout } from './layers/dropout.js';
export { Embedding, type EmbeddingOptions } from './layers/embedding.js';
export { init, type Initializer } from './layers/init.js';
export { LinBnDrop, type LinBnDropOptions } from './layers/lin-bn-drop.js';
export { Flatten, Linear, type LinearOptions } from './layers/linear.js';
export { LSTM, type LstmOptions } from './layers/lstm.js';
export { type ForwardHook, Module } from './layers/module.js';
export { BatchNorm, type BatchNormOptions, LayerNorm, type LayerNormOptions } from './layers/norm.js';
export {
  AdaptiveAvgPool2d,
  AdaptiveConcatPool2d,
  AdaptiveMaxPool2d,
  AvgPool2d,
  MaxPool2d,
  type Pool2dOptions,
} from './layers/pooling.js';
export { Sequential } from './layers/sequential.js';
export { type Size, toPair } from './layers/size.js';
export { Parameter, type ParameterRole, type StateOptions, StateTensor } from './layers/state.js';
export { fromPyTorch, getWeights, loadWeights, type LoadWeightsOptions, type Weights } from './layers/weights.js';

// Losses and metrics
export {
  type ClassLossOptions,
  crossEntropyLoss,
  focalLoss,
  type FocalLossOptions,
  labelSmoothingCrossEntropy,
  type LabelSmoothingOptions,
  nllLoss,
} from './losses/classification.js';
export { type BceOptions, bceWithLogitsLoss, l1Loss, mseLoss } from './losses/elementwise.js';
export { type FullLoss, type Loss, type Readout, applyReadout } from './losses/loss.js';
export { accuracy, errorRate, perplexity, topKAccuracy, type TopKOptions } from './metrics/accuracy.js';
export { cohenKappa, type CohenKappaOptions, matthewsCorrCoef } from './metrics/agreement.js';
export {
  type MetricAccumulator,
  type BatchMetric,
  type EpochMetric,
  type Metric,
  metricNames,
} from './metrics/metric.js';
export {
  accuracyMulti,
  f1ScoreMulti,
  fBetaMulti,
  type MultiLabelOptions,
  type MultiLabelScoreOptions,
  precisionMulti,
  recallMulti,
} from './metrics/multi-label.js';
export { type ClassScoreOptions, f1Score, fBeta, precision, recall } from './metrics/precision-recall.js';
export { mae, mse, r2Score, rmse } from './metrics/regression.js';
export { rocAuc, rocAucBinary, rocAucMulti, type RocAucOptions } from './metrics/roc-auc.js';
export {
  dice,
  diceMulti,
  foregroundAcc,
  type ForegroundOptions,
  jaccardCoeff,
  jaccardCoeffMulti,
  pixelAccuracy,
} from './metrics/segmentation.js';

// Optimizers and schedules
export {
  type Hypers,
  Optimizer,
  type OptimizerStep,
  type ParameterGroups,
  type ParameterState,
  type ParameterUpdate,
} from './optim/optimizer.js';
export { lookahead, type LookaheadOptions } from './optim/lookahead.js';
export {
  adam,
  type AdamOptions,
  lamb,
  radam,
  type RadamOptions,
  ranger,
  type RangerOptions,
  rmsProp,
  sgd,
  type SgdOptions,
} from './optim/optimizers.js';
export { type PerGroup, type Slice, slice } from './optim/per-group.js';
export {
  combinedCos,
  combineScheds,
  schedCos,
  schedExp,
  schedLin,
  schedNo,
  schedPoly,
  type Schedule,
} from './optim/schedules.js';
export { optimizerSteps } from './optim/steps.js';

// Data
export { assumedCategoryBlock } from './data/assumed-target.js';
export type { Block, BlockData, ItemOutput, SelfLabelledBlock, TargetBlock } from './data/block.js';
export {
  categoryBlock,
  type CategoryOptions,
  type CategoryPrediction,
  multiCategoryBlock,
  type MultiCategoryPrediction,
} from './data/category-blocks.js';
export {
  type DataBlock,
  dataBlock,
  type DataBlockOptions,
  type DataLoadersOptions,
  datasets,
  type DatasetsOptions,
} from './data/data-block.js';
export { DataLoader, type DataLoaderOptions, type HostBatch } from './data/data-loader.js';
export { DataLoaders, type DataOrigin, type TestDlOptions } from './data/data-loaders.js';
export { arrayDataset, type Dataset, type Sample } from './data/dataset.js';
export type { Datasets, LoaderOptions } from './data/datasets.js';
export {
  colReader,
  type ColReaderOptions,
  type ColumnKey,
  parentLabel,
  regexLabeller,
  type Row,
} from './data/getters.js';
export type { Getters, ItemDataset } from './data/item-dataset.js';
export { Pipeline } from './data/pipeline.js';
export type { Preprocessing } from './data/preprocessing.js';
export {
  type Quantity,
  regressionBlock,
  type RegressionOptions,
  type RegressionPrediction,
} from './data/regression-block.js';
export { type Sampler, subsetSampler, weightedSampler, type WeightedSamplerOptions } from './data/samplers.js';
export type { BatchPart, Shard } from './data/shard.js';
export type { SkippedItem } from './data/skip.js';
export {
  colSplitter,
  type ColSplitterOptions,
  funcSplitter,
  grandparentSplitter,
  type GrandparentSplitterOptions,
  indexSplitter,
  randomSplitter,
  type RandomSplitterOptions,
  type Split,
  type Splitter,
} from './data/splitters.js';
export type { Batch, BatchTransform, Transform, TransformBase, TransformContext } from './data/transform.js';
export { type Numbers, transformBlock, type TransformPrediction } from './data/transform-block.js';
export type { MaskClass, View, ViewPart } from './data/view.js';
export type { Label } from './data/vocabulary.js';

// The Learner and its callbacks
export {
  type BatchState,
  type Callback,
  type Cancel,
  cancel,
  type FitPosition,
  type HookName,
  type LoopState,
  type SafePoint,
  type Stage,
} from './learner/callback.js';
export { Learner } from './learner/learner.js';
export type { LrFindResult } from './learner/lr-find.js';
export type { LrSuggestions } from './learner/lr-suggestions.js';
export type { LayerSummary, ModelSummary } from './learner/model-summary.js';
export type { Moms } from './learner/one-cycle.js';
export type {
  AutoTuneOptions,
  EvaluateOptions,
  FineTuneOptions,
  FitFlatCosOptions,
  FitHeadOptions,
  FitOneCycleOptions,
  FitOptions,
  FitSgdrOptions,
  LearnerOptions,
  LoadOptions,
  LrFindOptions,
  RunOptions,
  SaveOptions,
  TrainOptions,
} from './learner/options.js';
export { type PredictAllOptions, Predictor } from './learner/predictor.js';
export type { Preds } from './learner/preds.js';
export type { EpochResult, FitRecord, Recorder } from './learner/recorder.js';
export { ParamScheduler } from './learner/scheduler.js';
export type { Scores } from './learner/scoring.js';
export type { TtaOptions, TtaPreds } from './learner/tta.js';
export { type InputOf, loadLearner, type LoadLearnerOptions } from './files/load-learner.js';

// For plugins
export { type Part, type PluginIdentity, type Recipe, recipeOf, type Savable } from './plugin/part.js';
export { definePlugin, type Plugin } from './plugin/plugin.js';
export { LOADER_OPTIONS, loadersOver } from './data/datasets.js';
export { evaluationContext } from './data/pipeline.js';
export { type ItemSets, splitItems } from './data/split-items.js';
export { readWeightsFile, type WeightsFile, writeWeightsFile } from './files/weights-file.js';
export { inIsolation } from './layers/module.js';
export { LEARNER_OPTIONS } from './learner/options.js';
export { GatherPreds } from './learner/preds.js';
export { check, type NumberRange } from './support/check.js';
export { type ErrorCode, OnecycleError } from './support/errors.js';
export { type NoticeHandler, notify, setNoticeHandler } from './support/notices.js';
export { pick } from './support/pick.js';
export { ProgressBar } from './support/progress-bar.js';
export { isLeader, type Team, team } from './support/team.js';
export { countOf, quote, quoteSome } from './support/text.js';
export type { MaybePromise } from './support/types.js';
