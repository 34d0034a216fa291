import { BackendWasm } from '@tensorflow/tfjs-backend-wasm';
import * as tf from '@tensorflow/tfjs-core';
import type { Runtime } from './runtime.js';

/** From 2 GiB on, with its own overhead, malloc can wrap around the address space and corrupt the heap. */
const LARGEST_PIECE = 2 ** 31 - 2 ** 20;

/** tfjs's wasm backend, with its allocations checked: left alone, it writes to address 0 once the heap is full. */
export class WasmBackend extends BackendWasm {
  declare wasm: Runtime;

  /** Throws unless the heap has, or can grow to have, this many bytes in one piece. */
  checkRoomFor(bytes: number): void {
    const address = bytes < LARGEST_PIECE ? this.wasm._malloc(bytes) : 0;
    this.wasm._free(address);
    if (address !== 0) return;
    const megabytes = (count: number): string => `${Math.ceil(count / 2 ** 20)} MiB`;
    throw new RangeError(
      `The wasm engine is out of memory: it needs ${megabytes(bytes)} more, and its heap of ` +
        `${megabytes(this.wasm.HEAPU8.length)} cannot grow that far (the limits are 4 GiB in all, and 2 GiB in one piece). ` +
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
