/**
 * The contract between models and engines.
 *
 * A model is written in tfjs ops plus the fused kernels below. Each kernel has a plain definition in tfjs ops, which is
 * the reference and runs on any backend. An engine makes one faster by registering a tfjs kernel under
 * `fusedKernelName(name)`; it may leave out any of them.
 *
 * - Tensors are float32 unless marked. Images are NHWC, and convolution filters are HWIO.
 * - Results equal PyTorch's, padding and ties included.
 * - A kernel never changes its inputs, and returns its outputs in the order given.
 * - An optional input that is not given is absent from `inputs`.
 */

/** A height and a width. */
export type Pair = readonly [number, number];

/** The attributes of the `Conv2d` kernels. */
export interface ConvAttrs {
  readonly stride: Pair;
  /** Zeros added on both sides of each axis. */
  readonly padding: Pair;
  readonly dilation: Pair;
  readonly groups: number;
}

/** The attributes of the `Pool2d` kernels. */
export interface PoolAttrs {
  /** `max` ignores the padding; `average` counts it as zeros. */
  readonly kind: 'max' | 'average';
  readonly size: Pair;
  readonly stride: Pair;
  /** At most half of `size`. */
  readonly padding: Pair;
}

/** The attributes of the `BatchNorm` kernels. */
export interface BatchNormAttrs {
  readonly eps: number;
  readonly relu: boolean;
}

/** The attributes of the `Gelu` kernels. */
export interface GeluAttrs {
  /** `tanh` takes `(1 + tanh(sqrt(2 / π) * (x + 0.044715 * x³))) / 2` for Φ. */
  readonly approximate: 'none' | 'tanh';
}

/** The attributes of the `Attention` kernels. */
export interface AttentionAttrs {
  readonly heads: number;
  /** Query `i` sees no key after `keys - queries + i`. */
  readonly causal: boolean;
  readonly scale: number;
  /** Of the `Dropout` on the weights, `[n, heads, queries, keys]`. */
  readonly p: number;
  readonly seed: number;
}

/**
 * q `[n, queries, width]`, k and v `[n, keys, width]`, bias `[n, heads, queries, keys]`. With int32 spans `[n, 2]`, a
 * sequence has only the keys from its first number up to, but without, its second.
 */
export type AttentionInputs<T> = Record<'q' | 'k' | 'v', T> & { bias?: T; spans?: T };

/** The attributes of the `CrossEntropy` kernels. */
export interface CrossEntropyAttrs {
  /** Rows with this target have a loss and a gradient of zero. Any other target outside `[0, classes)` is an error. */
  readonly ignoreIndex: number;
  /** The share of the target that is spread evenly over all classes. */
  readonly smoothing: number;
}

/** PyTorch's `grid_sample` on the grid that a 3×3 matrix makes of the output's pixel positions. */
export interface WarpAttrs {
  readonly interpolation: 'bilinear' | 'nearest';
  readonly padMode: 'reflection' | 'border' | 'zeros';
  /** Whether -1 and 1 are the centres of the corner pixels, or their outer edges; in the input and the output alike. */
  readonly alignCorners: boolean;
}

/** The attributes of `adamStep` and its kernel. */
export interface AdamAttrs {
  readonly lr: number;
  readonly mom: number;
  readonly sqrMom: number;
  readonly eps: number;
  /** Decoupled decay: the parameter is first multiplied by `1 - lr * wd`. */
  readonly wd: number;
  /** Counts from 1. */
  readonly step: number;
}

/** Each fused kernel's inputs, attributes and outputs, over the engine's own tensor type `T`. */
export interface FusedKernels<T> {
  /** x `[n, h, w, in]`, filter `[kh, kw, in / groups, out]`, bias `[out]`. */
  Conv2d: { inputs: { x: T; filter: T; bias?: T }; attrs: ConvAttrs; outputs: [y: T] };
  Conv2dInputGrad: { inputs: { dy: T; filter: T }; attrs: ConvAttrs & { inputSize: Pair }; outputs: [dx: T] };
  Conv2dFilterGrad: { inputs: { x: T; dy: T }; attrs: ConvAttrs & { filterSize: Pair }; outputs: [dFilter: T] };

  Pool2d: { inputs: { x: T }; attrs: PoolAttrs; outputs: [y: T] };
  /** Of equal maxima, the first in row-major order gets the whole gradient. */
  Pool2dGrad: { inputs: { x: T; y: T; dy: T }; attrs: PoolAttrs; outputs: [dx: T] };

  /**
   * `y = relu?((x - mean) / sqrt(variance + eps) * scale + offset + residual?)`, with the mean and the biased variance
   * of x over all axes but the last.
   */
  BatchNorm: {
    inputs: { x: T; scale: T; offset: T; residual?: T };
    attrs: BatchNormAttrs;
    outputs: [y: T, mean: T, variance: T];
  };
  /** The same formula with given statistics. */
  FixedBatchNorm: {
    inputs: { x: T; scale: T; offset: T; mean: T; variance: T; residual?: T };
    attrs: BatchNormAttrs;
    outputs: [y: T];
  };
  /** Serves both; `fixed` says that the statistics did not depend on x. `dResidual` is there when `residual` is set. */
  BatchNormGrad: {
    inputs: { x: T; y: T; dy: T; scale: T; mean: T; variance: T };
    attrs: BatchNormAttrs & { fixed: boolean; residual: boolean };
    outputs: [dx: T, dScale: T, dOffset: T, dResidual?: T];
  };

  /** Batch norm's formula, with the moments of each item: the last axes of x, which have the shape of scale and offset. */
  LayerNorm: { inputs: { x: T; scale: T; offset: T }; attrs: { eps: number }; outputs: [y: T] };
  LayerNormGrad: { inputs: { x: T; scale: T; dy: T }; attrs: { eps: number }; outputs: [dx: T, dScale: T, dOffset: T] };

  /** `x * Φ(x)`, where Φ is the normal distribution's. */
  Gelu: { inputs: { x: T }; attrs: GeluAttrs; outputs: [y: T] };
  GeluGrad: { inputs: { x: T; dy: T }; attrs: GeluAttrs; outputs: [dx: T] };

  /** `y = x · weightᵀ + bias`, with x `[rows, in]` and weight `[out, in]`. Its gradient is made of `matMul` and `sum`. */
  Linear: { inputs: { x: T; weight: T; bias?: T }; attrs: object; outputs: [y: T] };

  /**
   * x `[n, steps, in]` and the state h, c `[n, hidden]` give y `[n, steps, hidden]` and the last state. Each step cuts
   * `x · weightIhᵀ + h · weightHhᵀ + bias` into the gates i, f, g and o, takes the tanh of g and the sigmoid of the
   * others, and sets `c = f * c + i * g` and `y = h = o * tanh(c)`. With `trace`, it also gives every step's gates
   * `[n, steps, 4 * hidden]`, after their tanh or sigmoid, and every step's new c `[n, steps, hidden]`.
   */
  Lstm: {
    inputs: { x: T; weightIh: T; weightHh: T; bias?: T; h: T; c: T };
    attrs: { trace: boolean };
    outputs: [y: T, h: T, c: T, gates?: T, cells?: T];
  };
  /**
   * Goes back through the steps, from the trace and the first c. `dSums` is the gradient of the gates before their tanh
   * or sigmoid, and `dc` that of the first c. The other gradients are products with `dSums`, over all steps at once.
   */
  LstmGrad: { inputs: { dy: T; gates: T; cells: T; c: T; weightHh: T }; attrs: object; outputs: [dSums: T, dc: T] };

  /**
   * sums `[n, steps, 3 * hidden]` and the state c `[n, hidden]` give y and every step's new c, `[n, steps, hidden]`. Each
   * step cuts its sums into z, f and o, and sets `c += sigmoid(f) * (tanh(z) - c)` and `y = sigmoid(o) * c`.
   */
  Qrnn: { inputs: { sums: T; c: T }; attrs: object; outputs: [y: T, cells: T] };
  QrnnGrad: { inputs: { sums: T; c: T; cells: T; dy: T }; attrs: object; outputs: [dSums: T, dc: T] };

  /**
   * `dropout(softmax(q · kᵀ * scale + bias)) · v` for each head, which is an equal part of the last axis. The softmax is
   * over the keys that a query sees; one that sees none gives zeros.
   */
  Attention: { inputs: AttentionInputs<T>; attrs: AttentionAttrs; outputs: [y: T] };
  /** Computes the weights again, so none are kept between the passes. `dBias` is there when `bias` is. */
  AttentionGrad: {
    inputs: AttentionInputs<T> & { dy: T };
    attrs: AttentionAttrs;
    outputs: [dq: T, dk: T, dv: T, dBias?: T];
  };

  /**
   * weight `[rows, width]` and int32 ids `[...]` give `[..., width]`. An id outside `[0, rows)` is an error, which
   * `checkEmbeddingIds` throws.
   */
  Embedding: { inputs: { weight: T; ids: T }; attrs: object; outputs: [y: T] };
  /** Each row is the sum of dy over the ids that name it. The row `padIndex` is zero; -1 names no row. */
  EmbeddingGrad: { inputs: { ids: T; dy: T }; attrs: { rows: number; padIndex: number }; outputs: [dWeight: T] };

  /** logits `[rows, classes]` and an int32 target `[rows]` give one loss a row. */
  CrossEntropy: { inputs: { logits: T; target: T }; attrs: CrossEntropyAttrs; outputs: [losses: T] };
  CrossEntropyGrad: { inputs: { logits: T; target: T; dy: T }; attrs: CrossEntropyAttrs; outputs: [dLogits: T] };

  /**
   * Element `i` is kept, times `1 / (1 - p)`, when `mix(mix(i) ^ seed) >= floor(p * 2³²)`, and is 0 otherwise, so every
   * engine draws the same mask. On uint32, `mix(h)` is
   * `h ^= h >> 16; h *= 0x7feb352d; h ^= h >> 15; h *= 0x846ca68b; h ^= h >> 16`.
   * `0 <= p < 1`. Its gradient is itself, on dy.
   */
  Dropout: { inputs: { x: T }; attrs: { p: number; seed: number }; outputs: [y: T] };

  /**
   * x `[n, h, w, c]`, matrices `[n, 3, 3]`. The output pixel at `(u, v)`, with u across and v down and both in
   * `[-1, 1]`, is read from the input at `(a / c, b / c)`, where `[a, b, c] = matrix · [u, v, 1]`.
   */
  Warp: { inputs: { x: T; matrices: T }; attrs: WarpAttrs & { size: Pair }; outputs: [y: T] };
  WarpGrad: { inputs: { dy: T; matrices: T }; attrs: WarpAttrs & { inputSize: Pair }; outputs: [dx: T] };

  /** `y = relu(x + residual?)`, on equal shapes. */
  Rectify: { inputs: { x: T; residual?: T }; attrs: object; outputs: [y: T] };
  RectifyGrad: { inputs: { y: T; dy: T }; attrs: object; outputs: [dx: T] };

  /**
   * PyTorch's `pixel_shuffle` of x `[n, h, w, channels * scale²]`, then `relu?`, then a resize to `size`, in which the
   * position i of an axis shows `floor(i * old / new)`. The channels of skip `[n, ...size, any]` follow as they are.
   */
  PixelShuffle: { inputs: { x: T; skip?: T }; attrs: { scale: number; size: Pair; relu: boolean }; outputs: [y: T] };
  /** y and dy have skip's channels too, after the first `channels`. */
  PixelShuffleGrad: {
    inputs: { y: T; dy: T };
    attrs: { scale: number; relu: boolean; channels: number; inputSize: Pair };
    outputs: [dx: T];
  };

  /** `a * x + b * y`, on equal shapes: the step of SGD, and every running average. */
  ScaledAdd: { inputs: { x: T; y: T }; attrs: { a: number; b: number }; outputs: [sum: T] };

  /**
   * `avg = mom * avg + (1 - mom) * grad`, `sqrAvg = sqrMom * sqrAvg + (1 - sqrMom) * grad²`, and
   * `param = param * (1 - lr * wd) - lr * avg / (1 - mom^step) / (sqrt(sqrAvg / (1 - sqrMom^step)) + eps)`.
   */
  AdamStep: {
    inputs: { param: T; grad: T; avg: T; sqrAvg: T };
    attrs: AdamAttrs;
    outputs: [param: T, avg: T, sqrAvg: T];
  };
}

/** The name of any kernel of the contract. */
export type FusedKernelName = keyof FusedKernels<unknown>;

/** The name under which tfjs knows a fused kernel. */
export function fusedKernelName(name: FusedKernelName): string {
  return `Onecycle${name}`;
}

/** What products are multiplied in. Tensors and sums are float32 in both. */
export type Precision = 'fp32' | 'bf16';

/** What a running engine says about itself. */
export interface EngineInfo {
  readonly name: string;
  /** The device that really computes, such as `cpu`. */
  readonly device: string;
  /** The vector instructions that it uses on a CPU. */
  readonly instructionSet?: string;
  /** How many threads compute, if it knows. */
  readonly threads?: number;
  /** Those that it has on this machine; by default only `fp32`. */
  readonly precisions?: readonly Precision[];
}

/** What an engine package exports as `engine`. Importing it has no side effect. */
export interface Engine {
  readonly name: string;
  /** Registers the tfjs backend and its kernels, and makes it current. Rejects with every cause and its fix. */
  activate(): Promise<EngineInfo>;
  /**
   * With `bf16`, kernels may round the operands of products to bfloat16 until the next call. Gives the precision that is
   * now in force, which is `fp32` where the hardware lacks the other.
   */
  setPrecision?(precision: Precision): Precision;
}
