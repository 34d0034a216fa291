import { type CategoryPrediction, check, LOADER_OPTIONS, type LoaderOptions, pick } from '@onecycle/core';
import type { TableLoaders } from './loaders.js';
import { type TableSource, TABULAR_OPTIONS, tabularData, type TabularOptions } from './tabular-data.js';

async function fromTable<Prediction = CategoryPrediction>(
  source: TableSource,
  options: TabularOptions<Prediction> & LoaderOptions,
): Promise<TableLoaders<Prediction>> {
  check.options('TabularDataLoaders', options, [...TABULAR_OPTIONS, ...LOADER_OPTIONS]);
  return (await tabularData(source, pick(options, TABULAR_OPTIONS))).dataloaders(pick(options, LOADER_OPTIONS));
}

/** `tabularData` and its loaders in one step. Both names take a file of any format, rows or a table. */
export const TabularDataLoaders = { fromTable, fromCsv: fromTable };
