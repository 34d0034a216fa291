/**
 * Loads tfjs-node-gpu's backend and kernels, without its entry point. That would bring in the whole of tfjs, perhaps
 * with a second tfjs-core, put the stock gradients back over ours, and switch the backend.
 */
import * as tf from '@tensorflow/tfjs-core';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import * as util from 'node:util';
import { compileFunction } from 'node:vm';
import type { Attribute, Binding, Handle } from './binding.js';

export interface NodeBackend extends tf.KernelBackend {
  readonly binding: Binding;
  readonly isUsingGpuDevice: boolean;
  executeMultipleOutputs(name: string, attributes: Attribute[], inputs: tf.TensorInfo[], outputs: number): tf.Tensor[];
  /** Uploads those that are still in JavaScript. */
  getInputTensorIds(tensors: tf.TensorInfo[]): number[];
  /** Takes over the handle. */
  createOutputTensor(handle: Handle): tf.Tensor;
}

export type NodeBackendClass = new (binding: Binding, packageName: string) => NodeBackend;

const require = createRequire(import.meta.url);
const core: unknown = require('@tensorflow/tfjs-core');

/** What its files get in place of what they ask for. */
const substitutes = new Map<string, unknown>([
  ['@tensorflow/tfjs', core],
  ['@tensorflow/tfjs-core', core],
  // Node 23 removed these two.
  [
    'util',
    { ...util, isArray: Array.isArray, isNullOrUndefined: (value: unknown) => value === null || value === undefined },
  ],
  // Protocol buffers, which only SavedModels need.
  ['./proto/api_pb', {}],
]);

/** Registers the stock kernels under the backend name `tensorflow`, and returns the backend's class. */
export function loadTfjsNode(folder: string): NodeBackendClass {
  const modules = new Map<string, object>();
  const load = (path: string): object => {
    const known = modules.get(path);
    if (known) return known;
    const exports = {};
    modules.set(path, exports);
    const filename = `${path}.js`;
    const run = compileFunction(readFileSync(filename, 'utf8'), ['exports', 'require'], { filename });
    const find = (id: string): unknown =>
      substitutes.get(id) ?? (id.startsWith('.') ? load(join(dirname(path), id)) : require(id));
    Reflect.apply(run, exports, [exports, find]);
    return exports;
  };
  load(join(folder, 'dist', 'register_all_kernels'));
  const backendModule = load(join(folder, 'dist', 'nodejs_kernel_backend'));
  return (backendModule as { NodeJSKernelBackend: NodeBackendClass }).NodeJSKernelBackend;
}

export function currentBackend(): NodeBackend {
  return tf.backend() as NodeBackend;
}
