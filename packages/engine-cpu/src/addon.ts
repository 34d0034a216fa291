/**
 * The functions of the native addon, which `native/bindings` defines.
 *
 * They take only primitives and typed arrays, check them all, and write their results into the arrays given. A choice
 * is passed as its index in one of the lists below, which follow the enums in C++.
 */

/** From the least to the most capable; a CPU that has one has those before it. `amx` differs only in bfloat16. */
export const instructionSets = ['baseline', 'avx2', 'avx512', 'amx'] as const;
export type InstructionSet = (typeof instructionSets)[number];

export const poolKinds = ['max', 'average'] as const;
export const interpolations = ['bilinear', 'nearest'] as const;
export const padModes = ['reflection', 'border', 'zeros'] as const;

// These are also the names of tfjs's kernels.
export const unaryOps = [
  'Relu',
  'Step',
  'ClipByValue',
  'Neg',
  'Abs',
  'Square',
  'Sqrt',
  'Rsqrt',
  'Reciprocal',
  'Exp',
  'Log',
  'Sigmoid',
  'Tanh',
  'Erf',
  'Softplus',
] as const;
const arithmeticOps = ['Add', 'Sub', 'Multiply', 'RealDiv', 'Maximum', 'Minimum', 'SquaredDifference', 'Pow'] as const;
export const comparisonOps = ['Equal', 'NotEqual', 'Less', 'LessEqual', 'Greater', 'GreaterEqual'] as const;
export const binaryOps = [...arithmeticOps, ...comparisonOps] as const;
export const reduceOps = ['Sum', 'Mean', 'Max', 'Min'] as const;

export const maxRank = 8;
export const maxThreads = 1024;
/** The most elements of one tensor. */
export const maxSize = 2 ** 31 - 1;

type Floats = Float32Array;

export type WindowAxis = [input: number, size: number, stride: number, padding: number, dilation: number];
/** The rank, from 2 to `maxRank`, then each axis's size and its steps in two arrays. */
export type Layout = number[];

export type ConvShape = [images: number, inputs: number, outputs: number, groups: number, ...WindowAxis, ...WindowAxis];
export type PoolShape = [kind: number, images: number, channels: number, ...WindowAxis, ...WindowAxis];
export type MatMulShape = [rows: number, depth: number, columns: number, transposeA: boolean, transposeB: boolean];
export type LstmShape = [rows: number, steps: number, hidden: number];
export type NormInput = [
  rows: number,
  channels: number,
  eps: number,
  relu: boolean,
  x: Floats,
  scale: Floats,
  mean: Floats,
  variance: Floats,
];
export type LayerNormInput = [rows: number, width: number, eps: number, x: Floats, scale: Floats];
export type QrnnInput = [...LstmShape, sums: Floats, c: Floats];
export type AttentionInput = [
  rows: number,
  queries: number,
  keys: number,
  heads: number,
  headWidth: number,
  causal: boolean,
  scale: number,
  p: number,
  seed: number,
  q: Floats,
  k: Floats,
  v: Floats,
  bias: Floats | undefined,
  spans: Int32Array,
];
type Lookup = [rows: number, width: number, count: number, ids: Int32Array];
export type CrossEntropyInput = [
  rows: number,
  classes: number,
  ignoreIndex: number,
  smoothing: number,
  logits: Floats,
  target: Int32Array,
];
export type WarpGrid = [
  images: number,
  channels: number,
  inputHeight: number,
  inputWidth: number,
  outputHeight: number,
  outputWidth: number,
  interpolation: number,
  padMode: number,
  alignCorners: boolean,
  matrices: Floats,
];
type ShuffleShape = [
  images: number,
  inputHeight: number,
  inputWidth: number,
  outputHeight: number,
  outputWidth: number,
  scale: number,
  channels: number,
  skipChannels: number,
  relu: boolean,
];
type AdamSettings = [lr: number, mom: number, sqrMom: number, eps: number, wd: number, step: number];
type AdamState = [param: Floats, avg: Floats, sqrAvg: Floats];

export interface Addon {
  bestInstructionSet(): number;
  configure(instructionSet: number, threads: number): void;
  /** 1 where the instruction set in use multiplies pairs of bfloat16, and 0 where slow software does. */
  hasBf16(): number;
  /** Does at least this many multiply-adds as fast as the cores can, and says how many it did. */
  multiplyAdds(atLeast: number): number;

  /** Gives the array's whole pages back to the operating system. Their contents are lost. */
  releasePages(array: Floats): void;
  preferHugePages(array: Floats): void;
  floatsToCacheLine(array: Floats): number;

  conv2d(...args: [...ConvShape, x: Floats, filter: Floats, y: Floats, bias: Floats | undefined]): void;
  conv2dInputGrad(...args: [...ConvShape, dx: Floats, filter: Floats, dy: Floats]): void;
  conv2dFilterGrad(...args: [...ConvShape, x: Floats, dFilter: Floats, dy: Floats]): void;
  /** The layout walks the batch, in steps of whole matrices. */
  matMul(...args: [...MatMulShape, ...Layout, a: Floats, b: Floats, y: Floats, bias: Floats | undefined]): void;

  /**
   * `gates` comes with the input's share of each sum, and with `cells` it leaves as the trace. A single step may have
   * the share of h in there too, and no `weightHh`.
   */
  lstm(
    ...args: [
      ...LstmShape,
      weightHh: Floats | undefined,
      h: Floats,
      c: Floats,
      gates: Floats,
      y: Floats,
      lastH: Floats,
      lastC: Floats,
      cells: Floats | undefined,
    ]
  ): void;
  lstmGrad(
    ...args: [
      ...LstmShape,
      weightHh: Floats,
      c: Floats,
      gates: Floats,
      cells: Floats,
      dy: Floats,
      dSums: Floats,
      dc: Floats,
    ]
  ): void;

  /** x `[outer, size, inner]` gives `[outer, ⌈size / 2⌉, inner]`: two bfloat16 in the place of each float. */
  pairUp(outer: number, size: number, inner: number, x: Floats, pairs: Floats): void;
  // Both operands are pairs along the axis of the sum, and the shape counts pairs there.
  pairConv2d: Addon['conv2d'];
  pairConv2dInputGrad: Addon['conv2dInputGrad'];
  pairConv2dFilterGrad: Addon['conv2dFilterGrad'];
  pairMatMul: Addon['matMul'];
  // Only `weightHh` is, and `hidden` must be even.
  pairLstm: Addon['lstm'];
  pairLstmGrad: Addon['lstmGrad'];

  qrnn(...args: [...QrnnInput, y: Floats, cells: Floats]): void;
  qrnnGrad(...args: [...QrnnInput, cells: Floats, dy: Floats, dSums: Floats, dc: Floats]): void;
  attention(...args: [...AttentionInput, y: Floats]): void;
  attentionGrad(
    ...args: [...AttentionInput, dy: Floats, dq: Floats, dk: Floats, dv: Floats, dBias: Floats | undefined]
  ): void;
  layerNorm(...args: [...LayerNormInput, offset: Floats, y: Floats]): void;
  layerNormGrad(...args: [...LayerNormInput, dy: Floats, dx: Floats, dScale: Floats, dOffset: Floats]): void;
  /** With dy, the result is the gradient. */
  gelu(count: number, withTanh: boolean, x: Floats, dy: Floats | undefined, result: Floats): void;

  pool2d(...args: [...PoolShape, x: Floats, y: Floats]): void;
  pool2dGrad(...args: [...PoolShape, x: Floats, y: Floats, dy: Floats, dx: Floats]): void;
  moments(rows: number, channels: number, x: Floats, mean: Floats, variance: Floats): void;
  normalize(...args: [...NormInput, offset: Floats, residual: Floats | undefined, y: Floats]): void;
  normalizeGrad(
    ...args: [
      ...NormInput,
      fixed: boolean,
      y: Floats,
      dy: Floats,
      dx: Floats,
      dScale: Floats,
      dOffset: Floats,
      dResidual: Floats | undefined,
    ]
  ): void;
  embedding(...args: [...Lookup, weight: Floats, y: Floats]): void;
  embeddingGrad(...args: [...Lookup, dWeight: Floats, dy: Floats, padIndex: number]): void;
  crossEntropy(...args: [...CrossEntropyInput, losses: Floats]): void;
  crossEntropyGrad(...args: [...CrossEntropyInput, dy: Floats, dLogits: Floats]): void;
  dropout(count: number, p: number, seed: number, x: Floats, y: Floats): void;
  warp(...args: [...WarpGrid, x: Floats, y: Floats]): void;
  warpGrad(...args: [...WarpGrid, dx: Floats, dy: Floats]): void;
  rectify(count: number, x: Floats, residual: Floats | undefined, y: Floats): void;
  rectifyGrad(count: number, y: Floats, dy: Floats, dx: Floats): void;
  pixelShuffle(...args: [...ShuffleShape, x: Floats, skip: Floats | undefined, y: Floats]): void;
  pixelShuffleGrad(...args: [...ShuffleShape, y: Floats, dy: Floats, dx: Floats]): void;
  scaledAdd(count: number, a: number, b: number, x: Floats, y: Floats, sum: Floats): void;
  adamStep(
    ...args: [count: number, ...AdamSettings, param: Floats, grad: Floats, avg: Floats, sqrAvg: Floats, ...AdamState]
  ): void;

  unary(op: number, count: number, low: number, high: number, x: Floats, y: Floats): void;
  binary(...args: [op: number, ...Layout, a: Floats, b: Floats, y: Floats]): void;
  copy(...args: [...Layout, source: Floats, target: Floats]): void;
  reduce(op: number, outer: number, size: number, inner: number, x: Floats, y: Floats): void;
  argMax(rows: number, size: number, x: Floats, places: Int32Array): void;
}

/** The functions that depend on the precision. */
export type Products = Pick<Addon, 'conv2d' | 'conv2dInputGrad' | 'conv2dFilterGrad' | 'matMul' | 'lstm' | 'lstmGrad'>;
