// What a model gets wrong
export { ClassificationInterpretation, type InterpretModelOptions } from './classification-interpretation.js';
export type { ClassificationReport, ClassScores } from './classes/classification-report.js';
export type { ClassErrors, ConfusedPair } from './classes/confusion.js';
export {
  Interpretation,
  type InterpretationOptions,
  type PlotTopLossesOptions,
  type TopLossesOptions,
  writeReport,
} from './interpretation.js';
export type { Answer, ItemResult } from './items/findings.js';
export type { PixelScores } from './masks/pixel-scores.js';
export type { MaskResult } from './masks/survey.js';
export type { ReportOptions } from './report/report.js';
export { SegmentationInterpretation } from './segmentation-interpretation.js';

// Why
export { explain, type ExplainOptions } from './explain/explain.js';
export type { Evidence, Explanation, WeightedField, WeightedWord } from './explain/explanation.js';
export {
  type FieldImportance,
  type PermutationImportanceOptions,
  permutationImportance,
} from './explain/importance.js';
export { plotExplanation, plotImportance } from './pictures/explanations.js';

// Pictures
export type { Picture, TextPicture } from '@onecycle/plot';
export { type PlotClassDistributionOptions, plotClassDistribution } from './pictures/class-distribution.js';
export { type Curves, plotLoss, type PlotLossOptions, plotLrFind, plotMetrics, plotSched } from './pictures/curves.js';
export type { ItemsPicture } from './pictures/exhibits.js';
export { showBatch, type ShowBatchOptions, showResults, type ShowResultsOptions } from './pictures/show.js';
