import type { Precision } from '@onecycle/ops';
import { MathBackendCPU } from '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import type { Addon, Products } from './addon.js';
import { Bf16Products } from './bf16-products.js';
import { Pool, type Block } from './memory/pool.js';
import { SafetyNet, type Ticket } from './memory/safety-net.js';
import { Storage } from './memory/storage.js';

type DataId = tf.TensorInfo['dataId'];
type Values = tf.backend_util.BackendValues;
type Entry = ReturnType<MathBackendCPU['data']['get']> & { ticket?: Ticket | undefined };

/** The same memory, read as integers. */
export function asInts({ buffer, byteOffset, length }: Float32Array): Int32Array {
  return new Int32Array(buffer, byteOffset, length);
}

/**
 * A tfjs-backend-cpu, so that its kernels run unchanged, with the results of fast kernels in a pool.
 *
 * A block of the pool belongs to exactly one data id, and no view of it outlives a kernel: what is read, and any view
 * that a kernel would store, is copied. Arrays from elsewhere are only ever read.
 */
export class CpuBackend extends MathBackendCPU {
  override data = new Storage<Entry>(this);
  /** In the precision that is in force. */
  products: Products;
  private readonly pool: Pool;
  private readonly safetyNet = new SafetyNet((block) => this.pool.free(block));

  constructor(readonly addon: Addon) {
    super();
    this.products = addon;
    this.pool = new Pool(addon);
  }

  setPrecision(precision: Precision): Precision {
    const inBf16 = precision === 'bf16' && this.addon.hasBf16() === 1;
    this.products = inBf16 ? new Bf16Products(this) : this.addon;
    return inBf16 ? 'bf16' : 'fp32';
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

  /** The bits of a float32 or int32 tensor, for a kernel that only copies them. */
  bits(tensor: tf.TensorInfo): Float32Array {
    if (tensor.dtype !== 'int32') return this.floats(tensor);
    const { buffer, byteOffset, length } = this.ints(tensor);
    return new Float32Array(buffer, byteOffset, length);
  }

  /** Any numeric tensor's values, for use within one kernel. */
  numbers(tensor: tf.TensorInfo): tf.TypedArray {
    return this.data.get(tensor.dataId).values as tf.TypedArray;
  }

  /** A new float32 tensor, all of whose values `fill` must write. */
  compute(shape: number[], fill: (values: Float32Array) => void): tf.TensorInfo {
    return this.computeBits(shape, 'float32', fill);
  }

  /** A new float32 or int32 tensor, all of whose bits `fill` must write. */
  computeBits(shape: number[], dtype: tf.DataType, fill: (bits: Float32Array) => void): tf.TensorInfo {
    const block = this.pool.allocate(tf.util.sizeFromShape(shape));
    try {
      fill(block.values);
    } catch (error) {
      this.pool.free(block);
      throw error;
    }
    return this.adopt(block, shape, dtype);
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
    return blocks.map((block, index) => this.adopt(block, shapes[index], 'float32'));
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
    const isView = (values instanceof Float32Array || values instanceof Int32Array) && this.pool.holds(values);
    const dataId = {};
    this.data.set(dataId, { values: isView ? values.slice() : values, dtype, refCount: 1, ticket: undefined });
    return dataId;
  }

  override readSync(dataId: DataId): Values {
    return super.readSync(dataId).slice();
  }

  /** `readSync` into memory that the caller has. `mpi` looks for it, to read every gradient at every step. */
  readInto(tensor: tf.TensorInfo, target: Float32Array): void {
    target.set(this.numbers(tensor));
  }

  override disposeData(dataId: DataId, force = false): boolean {
    const entry = this.data.find(dataId);
    const isGone = super.disposeData(dataId, force);
    if (isGone && entry?.ticket) {
      this.safetyNet.remove(entry.ticket);
      this.pool.free(entry.ticket.block);
    }
    return isGone;
  }

  private adopt(block: Block, shape: number[], dtype: tf.DataType): tf.TensorInfo {
    const values = dtype === 'int32' ? asInts(block.values) : block.values;
    const dataId = {};
    this.data.set(dataId, { values, dtype, refCount: 1, ticket: this.safetyNet.add(dataId, block) });
    return { dataId, shape, dtype };
  }
}
