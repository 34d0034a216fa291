import {
  check,
  DataLoader,
  DataLoaders,
  type LoaderOptions,
  loadersOver,
  type Preprocessing,
  type TestDlOptions,
} from '@onecycle/core';
import type { Table } from '@onecycle/table';
import type { TabularRow } from '../features/encoder.js';
import type { TabularData } from './tabular-data.js';

/** What `TabularDataLoaders` makes. The rows are in `data`, and `items` is empty. */
export class TabularLoaders<Prediction = unknown> extends DataLoaders<TabularRow, Prediction, TabularRow> {
  constructor(
    /** The table, its processed rows, and what was learnt from them. */
    readonly data: TabularData<Prediction>,
    { train, valid }: { train: DataLoader; valid: DataLoader },
  ) {
    const blocks = data.train.blocks as Pick<Preprocessing<TabularRow, Prediction>, 'input' | 'target'>;
    super(train, valid, {
      preprocessing: { ...blocks, itemTfms: [], batchTfms: [] },
      getters: { getX: (row) => row },
      trainItems: [],
      validItems: [],
      skipped: [],
    });
  }

  /** The same table with other loaders over it. */
  override with({
    train = this.train,
    valid = this.valid,
  }: {
    train?: DataLoader;
    valid?: DataLoader;
  }): TabularLoaders<Prediction> {
    return new TabularLoaders(this.data, { train, valid });
  }

  /** A loader of other rows, which labels itself if they have the target column. For a file, `await dls.data.readTable(path)`. */
  override testDl(rows: Table | readonly unknown[], options: TestDlOptions = {}): DataLoader {
    check.options('testDl', options, ['withLabels', 'bs']);
    return new DataLoader(this.data.process(rows as Table | TabularRow[], { withLabels: options.withLabels }), {
      bs: options.bs ?? this.valid.bs,
    });
  }
}

export async function loadersOf<Prediction>(
  data: TabularData<Prediction>,
  options: LoaderOptions,
): Promise<TabularLoaders<Prediction>> {
  return new TabularLoaders(data, await loadersOver(data, [], options));
}
