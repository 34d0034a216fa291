import type * as tf from '@tensorflow/tfjs-core';
import { TFJS_NODE } from '../installations.js';
import type { Binding } from './binding.js';
import type { NodeBackend, NodeBackendClass } from './tfjs-node.js';

type Values = tf.backend_util.BackendValues;

/** The stock backend, which also keeps the indices that came from JavaScript, so that checking them reads nothing back. */
export function createBackend(StockBackend: NodeBackendClass, binding: Binding): NodeBackend {
  class Backend extends StockBackend {
    readonly #indices = new WeakMap<object, Values>();

    override move(dataId: object, values: Values, shape: number[], dtype: tf.DataType, refCount: number): void {
      super.move(dataId, values, shape, dtype, refCount);
      if (dtype === 'int32') this.#indices.set(dataId, values);
    }

    override readSync(dataId: object): Values {
      return this.#indices.get(dataId) ?? super.readSync(dataId);
    }
  }
  return new Backend(binding, TFJS_NODE.name);
}
