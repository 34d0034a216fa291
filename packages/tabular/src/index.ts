export { tabular } from './plugin.js';

// Tables and their columns
export { type ReadOptions, readTable, type Table, TableError } from '@onecycle/table';
export { addDatepart, type DatepartOptions } from './columns/add-datepart.js';
export { type ContCatOptions, contCatSplit } from './columns/survey.js';

// Preprocessing and loaders
export { TabularDataLoaders } from './data/factories.js';
export type { TableLoaders } from './data/loaders.js';
export type { TableDataset } from './data/table-dataset.js';
export { type TableSource, type TabularData, tabularData, type TabularOptions } from './data/tabular-data.js';
export type { RowObject } from './features/encoder.js';
export { categorify, fillMissing, type FillMissingOptions, normalize, type TabularProc } from './features/procs.js';

// Models and learners
export { embSzRule, TabularModel, type TabularModelConfig, type TabularModelOptions } from './model/tabular-model.js';
export { predictTable, type PredictTableOptions } from './predict-table.js';
export { tabularLearner, type TabularLearnerOptions } from './tabular-learner.js';
