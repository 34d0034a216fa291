import {
  check,
  Learner,
  LEARNER_OPTIONS,
  type LearnerOptions,
  notify,
  OnecycleError,
  pick,
  quote,
  quoteSome,
} from '@onecycle/core';
import { nearestName } from '@onecycle/table';
import { someCell } from './columns/survey.js';
import { TabularLoaders } from './data/loaders.js';
import type { TabularDataset } from './data/tabular-dataset.js';
import type { TabularRow } from './features/encoder.js';
import type { CatFeature } from './features/features.js';
import { encoderOf } from './features/tabular-block.js';
import {
  embSzRule,
  MODEL_OPTIONS,
  TabularModel,
  type TabularModelConfig,
  type TabularModelOptions,
} from './model/tabular-model.js';
import { relativeMse, scaleOf } from './model/target-scale.js';

export interface TabularLearnerOptions extends LearnerOptions<TabularModel>, TabularModelOptions {
  /** The width of an embedding, by column name; by default `embSzRule` of its number of categories. */
  readonly embSzs?: Readonly<Record<string, number>>;
  /** By default, as many outputs as the target needs. */
  readonly nOut?: number;
}

/**
 * A learner of embeddings for the categories, and hidden layers over those and the continuous columns.
 * Without `yRange`, a regression model is scaled to its target, and its loss is a share of the target's variance.
 */
export function tabularLearner<Prediction>(
  dls: TabularLoaders<Prediction>,
  options: TabularLearnerOptions = {},
): Learner<TabularRow, Prediction, TabularModel> {
  check.options('tabularLearner', options, ['embSzs', 'nOut', ...MODEL_OPTIONS, ...LEARNER_OPTIONS]);
  if (!(dls instanceof TabularLoaders)) {
    throw new OnecycleError(
      'BAD_OPTION',
      `tabularLearner needs loaders from TabularDataLoaders, but got ${quote(dls)}. Is an await missing?`,
    );
  }
  const { table, train } = dls.data;
  const { target } = dls.preprocessing;
  const encoder = encoderOf(dls.preprocessing);
  const { cats, conts } = encoder.features;
  const unfilled = conts.find(
    (feature) =>
      feature.fill === undefined &&
      someCell({ cell: encoder.cellsOf(table, feature) }, table.length, (cell) => cell === null),
  );
  if (unfilled)
    throw new OnecycleError(
      'BAD_OPTION',
      `${quote(unfilled.name)} has gaps, which this model cannot take. Add fillMissing() to procs.`,
    );
  if (options.yRange) checkRange(options.yRange, train);
  const nOut = options.nOut ?? dls.nOut;
  const isScaled = target.kind === 'regression' && !options.yRange && nOut === target.nOut;
  const yScale = isScaled && train.ys ? scaleOf(train.ys) : undefined;
  const model = new TabularModel({
    ...pick(options, MODEL_OPTIONS),
    embSzs: embeddingSizes(cats, options.embSzs ?? {}),
    nCont: conts.length,
    ignored: conts.flatMap(({ constant }, place) => (constant ? place : [])),
    nOut,
    yScale,
  });
  return new Learner(dls, model, {
    ...pick(options, LEARNER_OPTIONS),
    lossFunc: options.lossFunc ?? (yScale && relativeMse(yScale)),
  });
}

function checkRange(yRange: readonly number[], { ys, vocab }: TabularDataset): void {
  if (vocab)
    throw new OnecycleError(
      'BAD_OPTION',
      'yRange bounds a quantity, and the target is classes. Leave it out, or pass { yBlock: regressionBlock() }.',
    );
  const [low, high] = check.list('yRange', yRange);
  const outside = ys?.data.find((value) => value < Math.fround(low) || value > Math.fround(high));
  if (outside !== undefined)
    notify(
      `The target ${outside} is outside yRange, so the model can never predict it. Widen the range, or leave it out.`,
    );
}

function embeddingSizes(
  cats: readonly CatFeature[],
  chosen: Readonly<Record<string, number>>,
): TabularModelConfig['embSzs'] {
  const names = cats.map(({ name }) => name);
  const stray = Object.keys(chosen).find((name) => !names.includes(name));
  if (stray !== undefined) {
    const near = nearestName(stray, names);
    const fix = near === undefined ? `Those are ${quoteSome(names)}.` : `Is it ${quote(near)}?`;
    throw new OnecycleError('BAD_OPTION', `embSzs names ${quote(stray)}, which is not a categorical column. ${fix}`);
  }
  return cats.map(({ name, levels }) => [
    levels.length + 1,
    Object.hasOwn(chosen, name) ? chosen[name] : embSzRule(levels.length + 1),
  ]);
}
