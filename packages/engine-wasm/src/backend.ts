import { BackendWasm } from '@tensorflow/tfjs-backend-wasm';
import * as tf from '@tensorflow/tfjs-core';
import type { Runtime } from './runtime.js';

const ADDRESSABLE_BYTES = 2 ** 32;

/** tfjs's wasm backend, with its allocations checked: left alone, it writes to address 0 once the heap is full. */
export class WasmBackend extends BackendWasm {
  declare wasm: Runtime;

  /** Throws unless the heap has, or can grow to have, this many bytes in one piece. */
  checkRoomFor(bytes: number): void {
    const address = bytes < ADDRESSABLE_BYTES ? this.wasm._malloc(bytes) : 0;
    this.wasm._free(address);
    if (address !== 0) return;
    const megabytes = (count: number): string => `${Math.ceil(count / 2 ** 20)} MiB`;
    throw new RangeError(
      `The wasm engine is out of memory: it needs ${megabytes(bytes)} more, and its heap of ` +
        `${megabytes(this.wasm.HEAPU8.length)} cannot grow that far (WebAssembly's limit is 4 GiB). ` +
        'Use a smaller batch size or smaller inputs, or the cpu engine.',
    );
  }

  override move(
    dataId: object,
    values: tf.backend_util.BackendValues | null,
    shape: number[],
    dtype: tf.DataType,
    refCount: number,
  ): void {
    if (dtype === 'string') {
      super.move(dataId, values, shape, dtype, refCount);
      return;
    }
    this.checkRoomFor(tf.util.sizeFromShape(shape) * tf.util.bytesPerElement(dtype));
    super.move(dataId, null, shape, dtype, refCount);
    // By value and not by byte, because tfjs-backend-cpu widens a type by relabelling the tensor.
    if (values) this.typedArrayFromHeap({ dataId, shape, dtype }).set(values as tf.TypedArray);
  }
}
