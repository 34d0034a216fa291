import { quote } from '../errors.js';
import { MAX_STORAGE_BYTES, maxViewedElements } from '../pickle/limits.js';
import { damaged, pastLimit, Truncated } from '../pickle/problems.js';
import { decodeTensor } from '../safetensors/decode.js';
import { elementCount, type StoredTensor } from '../safetensors/format.js';
import type { TorchContents } from './contents.js';
import { widthOf, type TensorRecord } from './records.js';
import { valuesOf } from './views.js';

type NamedRecords = ReadonlyMap<TensorRecord, string>;

/** Reads each storage once, after every size has been checked. Equal views, as of tied weights, share their values. */
export async function loadTensors(
  records: NamedRecords,
  contents: TorchContents,
  path: string,
): Promise<Map<TensorRecord, StoredTensor>> {
  checkSizes(records, contents);
  const storages = new Map<string, StoredTensor>();
  const views = new Map<string, StoredTensor['data']>();
  const tensors = new Map<TensorRecord, StoredTensor>();
  for (const [record, name] of records) {
    const storage = storages.get(record.storage.key) ?? (await loadStorage(record, name, contents, path));
    storages.set(record.storage.key, storage);
    const data = views.get(viewKey(record)) ?? valuesOf(record, storage.data);
    views.set(viewKey(record), data);
    tensors.set(record, { dtype: storage.dtype, shape: [...record.shape], data });
  }
  return tensors;
}

function viewKey({ storage, offset, shape, strides }: TensorRecord): string {
  return [storage.key, offset, ...shape, ...strides].join();
}

function checkSizes(records: NamedRecords, { storageBytes }: TorchContents): void {
  const dtypes = new Map<string, string>();
  const views = new Map<string, number>();
  let stored = 0;
  for (const [record, name] of records) {
    const { key, bytes } = record.storage;
    if (storageBytes.get(key) !== bytes) throw damaged(`the storage of ${quote(name)} is missing or of the wrong size`);
    if ((dtypes.get(key) ?? record.dtype) !== record.dtype) throw damaged('a storage has two types');
    if (!dtypes.has(key)) stored += bytes / widthOf(record.dtype);
    dtypes.set(key, record.dtype);
    const count = elementCount(record.shape);
    views.set(viewKey(record), count);
    if (Math.max(bytes, count * Float32Array.BYTES_PER_ELEMENT) > MAX_STORAGE_BYTES) {
      throw pastLimit(`its tensor ${quote(name)} needs 4 GiB or more`);
    }
  }
  const viewed = [...views.values()].reduce((sum, count) => sum + count, 0);
  if (viewed > maxViewedElements(stored)) throw pastLimit(`its tensors expand ${stored} stored values to ${viewed}`);
}

async function loadStorage(
  { storage, dtype }: TensorRecord,
  name: string,
  contents: TorchContents,
  path: string,
): Promise<StoredTensor> {
  const bytes = await contents.readStorage(storage);
  if (bytes.length !== storage.bytes) throw new Truncated();
  const width = widthOf(dtype);
  if (contents.bigEndian && width > 1) bytes[width === 2 ? 'swap16' : width === 4 ? 'swap32' : 'swap64']();
  return decodeTensor({ name, dtype, shape: [bytes.length / width] }, bytes, path);
}
