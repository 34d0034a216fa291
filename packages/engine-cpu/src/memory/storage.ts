import * as tf from '@tensorflow/tfjs-core';

type Slots<Entry> = Record<symbol, Entry | undefined>;

/** tfjs's storage, with each entry on its data id itself. A weak map is slow for keys that come and go this quickly. */
export class Storage<Entry> extends tf.DataStorage<Entry> {
  private readonly slot = Symbol('entry');
  private count = 0;

  constructor(private readonly owner: tf.KernelBackend) {
    super(owner, tf.engine());
  }

  /** Unlike `get`, it leaves a tensor of another backend where it is. */
  find(dataId: object): Entry | undefined {
    return (dataId as Slots<Entry>)[this.slot];
  }

  override has(dataId: object): boolean {
    return this.find(dataId) !== undefined;
  }

  override get(dataId: object): Entry {
    if (!this.has(dataId)) tf.engine().moveData(this.owner, dataId);
    return this.find(dataId) as Entry;
  }

  override set(dataId: object, entry: Entry): void {
    if (!this.has(dataId)) this.count++;
    (dataId as Slots<Entry>)[this.slot] = entry;
  }

  override delete(dataId: object): boolean {
    if (!this.has(dataId)) return false;
    this.count--;
    (dataId as Slots<Entry>)[this.slot] = undefined;
    return true;
  }

  override numDataIds(): number {
    return this.count;
  }
}
