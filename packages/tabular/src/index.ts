export { tabular } from './plugin.js';

// Tables and their columns
export { type Cell, type ReadTableOptions, readTable, type Table, TableError } from '@onecycle/table';
export { addDatepart, type AddDatepartOptions } from './columns/add-datepart.js';
export { type ContCatSplitOptions, contCatSplit } from './columns/survey.js';

// Preprocessing and loaders
export { TabularDataLoaders, type TabularLoadersOptions } from './data/factories.js';
export type { TabularLoaders } from './data/loaders.js';
export type { TabularDataset } from './data/tabular-dataset.js';
export { type TableSource, type TabularData, tabularData, type TabularDataOptions } from './data/tabular-data.js';
export type { TabularRow } from './features/encoder.js';
export { categorify, fillMissing, type FillMissingOptions, normalize, type TabularProc } from './features/procs.js';

// Models and learners
export { embSzRule, TabularModel, type TabularModelConfig, type TabularModelOptions } from './model/tabular-model.js';
export { predictTable, type PredictTableOptions } from './predict-table.js';
export { tabularLearner, type TabularLearnerOptions } from './tabular-learner.js';
