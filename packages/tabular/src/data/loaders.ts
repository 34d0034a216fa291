import { check, DataLoader, DataLoaders, type LoaderOptions, loadersOver, type TestDlOptions } from '@onecycle/core';
import type { Table } from '@onecycle/table';
import type { RowObject } from '../features/encoder.js';
import { tabularBlock } from '../features/tabular-block.js';
import type { TabularData } from './tabular-data.js';

/** Loaders over a table, which is in `data`. */
export class TableLoaders<Prediction = unknown> extends DataLoaders<RowObject, Prediction, RowObject> {
  constructor(
    readonly data: TabularData<Prediction>,
    { train, valid }: { train: DataLoader; valid: DataLoader },
  ) {
    super(train, valid, {
      preprocessing: { input: tabularBlock(data.encoder), target: data.target, itemTfms: [], batchTfms: [] },
      getters: { getX: (row) => row },
      trainItems: [],
      validItems: [],
      skipped: [],
    });
  }

  override with({
    train = this.train,
    valid = this.valid,
  }: {
    train?: DataLoader;
    valid?: DataLoader;
  }): TableLoaders<Prediction> {
    return new TableLoaders(this.data, { train, valid });
  }

  /** A loader of other rows, which labels itself if they have the target column. For a file, `await dls.data.readTable(path)`. */
  override testDl(rows: Table | readonly unknown[], options: TestDlOptions = {}): DataLoader {
    check.options('testDl', options, ['withLabels', 'bs']);
    return new DataLoader(this.data.process(rows as Table | RowObject[], options.withLabels), {
      bs: options.bs ?? this.valid.bs,
    });
  }
}

export async function loadersOf<Prediction>(
  data: TabularData<Prediction>,
  options: LoaderOptions,
): Promise<TableLoaders<Prediction>> {
  return new TableLoaders(data, await loadersOver(data, [], options));
}
