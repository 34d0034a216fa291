import type { StorageRecord } from './records.js';

/** A torch.save file whose pickle has been read, and whose storages have not. */
export interface TorchContents {
  root: unknown;
  bigEndian: boolean;
  /** The size of each storage by its key, known to be within what the file can hold. */
  storageBytes: ReadonlyMap<string, number>;
  /** A storage's bytes, in a buffer that nothing else uses. */
  readStorage(storage: StorageRecord): Promise<Buffer>;
}
