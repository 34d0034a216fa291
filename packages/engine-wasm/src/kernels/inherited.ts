/**
 * Chooses between tfjs's two sets of kernels. Many of the wasm ones read any tensor as float32, or skip an option, with
 * no error. So only those listed here run, on the types listed, and tfjs-backend-cpu's serve for everything else.
 */
import '@tensorflow/tfjs-backend-wasm';
import * as tf from '@tensorflow/tfjs-core';
import { runInJavaScript } from './javascript.js';
import type { Kernel } from './kernel.js';

// prettier-ignore
const forFloats = new Set([
  'Abs', 'Ceil', 'Cos', 'Erf', 'Exp', 'Expm1', 'Floor', 'Log', 'Log1p', 'Neg', 'Reciprocal', 'Rsqrt', 'Sigmoid', 'Sin',
  'Sqrt', 'Square', 'Tanh', 'AddN', 'Pow', 'RealDiv', 'SquaredDifference',
  'Equal', 'Greater', 'GreaterEqual', 'Less', 'LessEqual', 'NotEqual', 'Select', 'Mean', 'Sum',
  'GatherV2', 'PadV2', 'Reverse', 'Tile', 'Transpose', 'BatchMatMul', 'Conv2D', 'DepthwiseConv2dNative',
]);
const forNumbers = new Set(['Add', 'Multiply', 'Sub']);
// prettier-ignore
const forAnyType = new Set([
  'Cast', 'Concat', 'ExpandDims', 'Fill', 'LogicalAnd', 'LogicalNot', 'LogicalOr', 'OnesLike', 'Pack', 'Slice',
  'SplitV', 'Unpack', 'ZerosLike',
]);

/** Inputs that only say where to read, whose type is fixed. */
const selectors = new Set(['indices', 'condition']);
/** XNNPACK's limit. */
const MAX_RANK = 6;

type Call = Parameters<tf.KernelFunc>[0];

function suitsWasm(name: string, { inputs, attrs = {} }: Call): boolean {
  if (attrs.dataFormat === 'NCHW' || attrs.dtype === 'string') return false;
  // The wasm cast truncates, so that 0.5 would be false.
  if (name === 'Cast' && attrs.dtype === 'bool') return false;
  return Object.entries(inputs).every(([key, input]) => {
    if (!input) return true;
    if (input.shape.includes(0) || input.shape.length > MAX_RANK) return false;
    return selectors.has(key) || takes(name, input.dtype);
  });
}

function takes(name: string, dtype: tf.DataType): boolean {
  if (forAnyType.has(name)) return dtype !== 'string';
  if (forNumbers.has(name)) return dtype === 'float32' || dtype === 'int32';
  return dtype === 'float32';
}

export function runInherited(name: string, call: Call): ReturnType<tf.KernelFunc> {
  const isListed = forFloats.has(name) || forNumbers.has(name) || forAnyType.has(name);
  return isListed && suitsWasm(name, call) ? tf.getKernel(name, 'wasm').kernelFunc(call) : runInJavaScript(name, call);
}

export function inheritedKernels(): Kernel[] {
  return tf.getKernelsForBackend('cpu').map(({ kernelName: name }) => ({
    name,
    run: (call) => runInherited(name, call),
  }));
}
