export * from './contract.js';
export type { Size } from './checks.js';
export { OpError, type OpErrorCode } from './errors.js';

export { alias } from './alias.js';
export { correctedKernels } from './corrections/forward-kernels.js';
export { withoutTape } from './autodiff/recording.js';
export { registerGradients } from './autodiff/register.js';
export { withTape, type Tape } from './autodiff/tape.js';

export { attention, type AttentionOptions } from './fused/attention.js';
export { batchNorm, fixedBatchNorm } from './fused/batch-norm.js';
export type { BatchNormOptions, BatchNormResult, FixedBatchNormOptions } from './fused/batch-norm.js';
export { conv2d, type Conv2dOptions } from './fused/conv.js';
export { crossEntropy, type CrossEntropyOptions } from './fused/cross-entropy.js';
export { dropout, type DropoutOptions } from './fused/dropout.js';
export { embedding, type EmbeddingOptions } from './fused/embedding.js';
export { gelu, type GeluOptions } from './fused/gelu.js';
export { layerNorm, type LayerNormOptions } from './fused/layer-norm.js';
export { linear } from './fused/linear.js';
export { lstm, type LstmResult, type LstmState, type LstmWeights } from './fused/lstm.js';
export { adamStep, scaledAdd, type AdamState } from './fused/optimizer.js';
export { adaptiveAvgPool2d, adaptiveMaxPool2d, avgPool2d, maxPool2d, type Pool2dOptions } from './fused/pool.js';
export { qrnn, type QrnnResult } from './fused/qrnn.js';
export { pixelShuffle, type PixelShuffleOptions } from './fused/pixel-shuffle.js';
export { rectify } from './fused/rectify.js';
export { warp, type WarpOptions } from './fused/warp.js';

// For engines that walk the windows of a convolution or a pooling themselves
export { outputSize, type SlidingWindow, windowPixels } from './fused/windows.js';
// For engines with a cross-entropy or an embedding of their own
export { checkClassTargets } from './fused/cross-entropy.js';
export { checkEmbeddingIds } from './fused/embedding.js';
