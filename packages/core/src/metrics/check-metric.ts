import { OnecycleError } from '../support/errors.js';
import { quote } from '../support/text.js';
import { topKAccuracy } from './accuracy.js';
import { cohenKappa, matthewsCorrCoef } from './agreement.js';
import type { EpochMetric, Metric } from './metric.js';
import { accuracyMulti, f1ScoreMulti, fBetaMulti, precisionMulti, recallMulti } from './multi-label.js';
import { f1Score, fBeta, precision, recall } from './precision-recall.js';
import { r2Score } from './regression.js';
import { rocAuc, rocAucBinary, rocAucMulti } from './roc-auc.js';
import { dice, diceMulti, foregroundAcc, jaccardCoeff, jaccardCoeffMulti } from './segmentation.js';

const FACTORIES = new Set<unknown>([
  ...[topKAccuracy, cohenKappa, matthewsCorrCoef, rocAuc, rocAucBinary, rocAucMulti, r2Score],
  ...[dice, diceMulti, foregroundAcc, jaccardCoeff, jaccardCoeffMulti],
  ...[precision, recall, f1Score, fBeta, accuracyMulti, precisionMulti, recallMulti, f1ScoreMulti, fBetaMulti],
]);

export function checkMetric(metric: Metric): Metric {
  if (FACTORIES.has(metric))
    throw new OnecycleError('BAD_OPTION', `The metric ${metric.name} needs a call: write ${metric.name}().`);
  if (typeof metric === 'function' || (metric as Partial<EpochMetric> | undefined)?.start) return metric;
  throw new OnecycleError(
    'BAD_OPTION',
    `metrics holds ${quote(metric)}. A metric is a function that you import, such as accuracy.`,
  );
}
