import { MathBackendCPU } from '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import type { Addon } from './addon.js';
import { Pool, type Block } from './memory/pool.js';

type DataId = tf.TensorInfo['dataId'];
type Values = tf.backend_util.BackendValues;
type Entry = ReturnType<MathBackendCPU['data']['get']> & { block?: Block };

/**
 * tfjs-backend-cpu's storage, so that its kernels run unchanged, with the results of fast kernels in a pool.
 *
 * A block of the pool belongs to exactly one data id, and no view of it outlives a kernel: what is read, and any view
 * that a kernel would store, is copied. Arrays from elsewhere are only ever read.
 */
export class CpuBackend extends MathBackendCPU {
  private readonly pool: Pool;
  /** A safety net for tensors that are dropped without `dispose`. */
  private readonly abandoned = new FinalizationRegistry<Block>((block) => this.pool.free(block));

  constructor(readonly addon: Addon) {
    super();
    this.pool = new Pool(addon);
  }

  /** A float32 tensor's values, for use within one kernel. */
  floats(tensor: tf.TensorInfo): Float32Array;
  floats(tensor: tf.TensorInfo | undefined): Float32Array | undefined;
  floats(tensor: tf.TensorInfo | undefined): Float32Array | undefined {
    if (!tensor) return undefined;
    const values = this.numbers(tensor);
    // tfjs-backend-cpu widens a type by relabelling the tensor.
    return values instanceof Float32Array ? values : Float32Array.from(values);
  }

  /** An int32 tensor's values, for use within one kernel. */
  ints(tensor: tf.TensorInfo): Int32Array {
    const values = this.numbers(tensor);
    return values instanceof Int32Array ? values : Int32Array.from(values);
  }

  /** Any numeric tensor's values, for use within one kernel. */
  numbers(tensor: tf.TensorInfo): tf.TypedArray {
    return this.data.get(tensor.dataId).values as tf.TypedArray;
  }

  /** A new float32 tensor, all of whose values `fill` must write. */
  compute(shape: number[], fill: (values: Float32Array) => void): tf.TensorInfo {
    return this.computeAll([shape], fill)[0];
  }

  computeAll(shapes: number[][], fill: (...arrays: Float32Array[]) => void): tf.TensorInfo[] {
    const blocks: Block[] = [];
    try {
      for (const shape of shapes) blocks.push(this.pool.allocate(tf.util.sizeFromShape(shape)));
      fill(...blocks.map(({ values }) => values));
    } catch (error) {
      for (const block of blocks) this.pool.free(block);
      throw error;
    }
    return blocks.map((block, index) => {
      const dataId = this.store({ values: block.values, dtype: 'float32', refCount: 1, block });
      this.abandoned.register(dataId, block, block);
      return { dataId, shape: shapes[index], dtype: 'float32' };
    });
  }

  /** Lends pooled memory for the length of one call. */
  borrow<Result>(count: number, use: (values: Float32Array) => Result): Result {
    const block = this.pool.allocate(count);
    try {
      return use(block.values);
    } finally {
      this.pool.free(block);
    }
  }

  /** The same values under another shape, without a copy. */
  share({ dataId, dtype }: tf.TensorInfo, shape: number[]): tf.TensorInfo {
    // Reading the entry moves a tensor here from another backend.
    this.data.get(dataId).refCount++;
    return { dataId, shape, dtype };
  }

  override write(values: Values, _shape: number[], dtype: tf.DataType): DataId {
    const isView = values instanceof Float32Array && this.pool.holds(values);
    return this.store({ values: isView ? values.slice() : values, dtype, refCount: 1 });
  }

  override readSync(dataId: DataId): Values {
    return super.readSync(dataId).slice();
  }

  override disposeData(dataId: DataId, force = false): boolean {
    const entry: Entry | undefined = this.data.has(dataId) ? this.data.get(dataId) : undefined;
    const isGone = super.disposeData(dataId, force);
    if (isGone && entry?.block) {
      this.abandoned.unregister(entry.block);
      this.pool.free(entry.block);
    }
    return isGone;
  }

  private store(entry: Entry): DataId {
    const dataId = {};
    this.data.set(dataId, entry);
    return dataId;
  }
}
