import { type CategoryPrediction, check, LOADER_OPTIONS, type LoaderOptions, pick } from '@onecycle/core';
import type { TabularLoaders } from './loaders.js';
import { type TableSource, TABULAR_OPTIONS, tabularData, type TabularDataOptions } from './tabular-data.js';

/** What `TabularDataLoaders` takes. */
export interface TabularLoadersOptions<Prediction> extends TabularDataOptions<Prediction>, LoaderOptions {}

async function fromTable<Prediction = CategoryPrediction>(
  source: TableSource,
  options: TabularLoadersOptions<Prediction>,
): Promise<TabularLoaders<Prediction>> {
  check.options('TabularDataLoaders', options, [...TABULAR_OPTIONS, ...LOADER_OPTIONS]);
  return (await tabularData(source, pick(options, TABULAR_OPTIONS))).dataloaders(pick(options, LOADER_OPTIONS));
}

/** `tabularData` and its loaders in one step. */
export const TabularDataLoaders = {
  /** Takes a file of any format, rows or a table. */
  fromTable,
  /** Another name for `fromTable`. */
  fromCsv: fromTable,
};
