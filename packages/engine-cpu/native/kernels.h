// What each kernel is given. The bindings fill these in and vouch for every size; the kernels trust them.
//
// This header is compiled for every instruction set, so it holds plain data only. The linker keeps a single copy of an
// inline function, and might pick one that the CPU cannot run.
#pragma once

#include "patches.h"
#include "sequence_args.h"
#include "workers.h"

namespace onecycle {

// target[pixel, column] = bias[column] + Σ patches[pixel, depth] · weights[depth, column]
struct ProductArgs {
  Patches patches;
  Index columns;
  const BatchMember* members;
  Index member_count;
  const float* source;
  const float* weights;
  Index weight_tap_step, weight_channel_step, weight_column_step;  // One of the last two is 1.
  const float* bias;                                               // Null, or `member_count × columns`.
  float* target;
  bool accumulate;
};

// The same for one member of few pixels, whose weights and target have their columns side by side, with no gaps.
using StreamedProductArgs = ProductArgs;
constexpr Index kMostStreamedPixels = 64;

// weights[depth, column] = Σ patches[pixel, depth] · target[pixel, column]
struct TransposedProductArgs {
  Patches patches;
  Index columns;
  const BatchMember* members;
  Index member_count;
  const float* source;
  const float* target;
  Index target_column_step;
  float* weights;
  Index weight_row_step;
};

struct ImageShape {
  Index height, width, channels;
};

// A 3 × 3 convolution at stride 1, in one group, with no empty axis. Negative padding crops the source.
struct WinogradShape {
  Index images;
  ImageShape source, target;
  Index row_padding, column_padding;
};

struct WinogradArgs {
  WinogradShape shape;
  const float* source;
  const float* weights;
  Index weight_tap_step, weight_channel_step, weight_column_step;  // One of the last two is 1.
  const float* bias;                                               // May be null.
  float* target;
};

struct WinogradFilterGradArgs {
  WinogradShape shape;
  const float *source, *target;
  float* weights;
};

// y [rows, columns] = bias + a [rows, depth] · b [depth, columns], on dense matrices that are not empty.
struct MatrixArgs {
  Index rows, depth, columns;
  bool transpose_a, transpose_b;  // The array holds the transpose.
  const float *a, *b;
  const float* bias;  // May be null.
  float* y;
};

using LargeProductArgs = MatrixArgs;
using DotProductsArgs = MatrixArgs;  // With b transposed, and a not.

// x [outer, size, inner] gives pairs of bfloat16 [outer, ⌈size / 2⌉, inner]. An odd last value is paired with zero.
struct PairUpArgs {
  Index outer, size, inner;
  const float* x;
  float* pairs;
};

// A state is [rows, hidden], a sequence [rows, steps, hidden], and gates [rows, steps, 4 × hidden].
struct LstmShape {
  Index rows, steps, hidden;
};

struct LstmArgs {
  LstmShape shape;
  const float* weight_hh;  // Null where there is one step, and `gates` holds the share of h too.
  const float *h, *c;
  float* gates;  // Comes with the input's share of each sum. With `cells`, it leaves with the gates.
  float *y, *last_h, *last_c;
  float* cells;  // May be null.
};

struct LstmGradArgs {
  LstmShape shape;
  const float *weight_hh, *c, *gates, *cells, *dy;
  float *d_sums, *dc;
};

// A window that slides along one axis of an image.
struct WindowAxis {
  Index input, output, size, stride, padding, dilation;
};

enum class PoolKind { kMax, kAverage, kCount };

struct PoolShape {
  PoolKind kind;
  Index images, channels;
  WindowAxis rows, columns;
};

struct PoolArgs {
  PoolShape shape;
  const float* x;
  float* y;
};

struct PoolGradArgs {
  PoolShape shape;
  const float *x, *y, *dy;
  float* dx;
};

struct MomentsArgs {
  Index rows, channels;
  const float* x;
  float *mean, *variance;
};

struct NormInput {
  Index rows, channels;
  double eps;
  bool relu;
  const float *x, *scale, *mean, *variance;
};

struct NormalizeArgs {
  NormInput input;
  const float* offset;
  const float* residual;  // May be null.
  float* y;
};

struct NormalizeGradArgs {
  NormInput input;
  bool fixed;
  const float *y, *dy;
  float *dx, *d_scale, *d_offset;
  float* d_residual;  // May be null.
};

// `count` ids, each of a row of a table `[rows, width]`.
struct Lookup {
  Index rows, width, count;
  const int32_t* ids;
};

struct EmbeddingArgs {
  Lookup lookup;
  const float* weight;
  float* y;
};

struct EmbeddingGradArgs {
  Lookup lookup;
  Index pad_index;
  const float* dy;
  float* d_weight;
};

struct CrossEntropyInput {
  Index rows, classes, ignore_index;
  float smoothing;
  const float* logits;
  const int32_t* targets;
};

struct CrossEntropyArgs {
  CrossEntropyInput input;
  float* losses;
};

struct CrossEntropyGradArgs {
  CrossEntropyInput input;
  const float* dy;
  float* d_logits;
};

struct DropoutArgs {
  Index count;
  double p;
  uint32_t seed;
  const float* x;
  float* y;
};

enum class Interpolation { kBilinear, kNearest, kCount };
enum class PadMode { kReflection, kBorder, kZeros, kCount };

struct WarpGrid {
  Index images, channels, input_height, input_width, output_height, output_width;
  Interpolation interpolation;
  PadMode pad_mode;
  bool align_corners;
  const float* matrices;
};

struct WarpArgs {
  WarpGrid grid;
  const float* x;
  float* y;
};

struct WarpGradArgs {
  WarpGrid grid;
  const float* dy;
  float* dx;
};

struct ScaledAddArgs {
  Index count;
  float a, b;
  const float *x, *y;
  float* sum;
};

struct AdamStepArgs {
  Index count;
  double lr, mom, sqr_mom, eps, wd, step;
  const float *param, *grad, *avg, *sqr_avg;
  float *new_param, *new_avg, *new_sqr_avg;
};

// The enums below are in the order of their lists in src/addon.ts.
enum class UnaryOp {
  kRelu,
  kStep,
  kClip,
  kNeg,
  kAbs,
  kSquare,
  kSqrt,
  kRsqrt,
  kReciprocal,
  kExp,
  kLog,
  kSigmoid,
  kTanh,
  kErf,
  kSoftplus,
  kCount
};

struct UnaryArgs {
  UnaryOp op;
  Index count;
  float low, high;  // The bounds of a clip; `low` is also the lower level of a step.
  const float* x;
  float* y;
};

constexpr int kMaxRank = 8;

// A walk over two strided arrays at once. It has at least two axes, and none is empty.
struct Layout {
  int rank;
  Index shape[kMaxRank];
  Index steps[2][kMaxRank];
};

enum class BinaryOp {
  kAdd,
  kSub,
  kMul,
  kDiv,
  kMaximum,
  kMinimum,
  kSquaredDifference,
  kPow,
  kEqual,
  kNotEqual,
  kLess,
  kLessEqual,
  kGreater,
  kGreaterEqual,
  kCount
};

// The layout walks a and b; y is dense. Comparisons give 0 or 1.
struct BinaryArgs {
  BinaryOp op;
  Layout layout;
  const float *a, *b;
  float* y;
};

// The layout walks the source and the target.
struct CopyArgs {
  Layout layout;
  const float* source;
  float* target;
};

enum class ReduceOp { kSum, kMean, kMax, kMin, kCount };

// x [outer, size, inner] gives y [outer, inner].
struct ReduceArgs {
  ReduceOp op;
  Index outer, size, inner;
  const float* x;
  float* y;
};

// x [rows, size] gives the place of the first largest value of each row.
struct ArgMaxArgs {
  Index rows, size;
  const float* x;
  int32_t* places;
};

struct RectifyArgs {
  Index count;
  const float *x, *residual;  // The residual may be null.
  float* y;
};

struct RectifyGradArgs {
  Index count;
  const float *y, *dy;
  float* dx;
};

// x has `channels · scale²` channels, and y has `channels + skip_channels`. No axis of either is empty.
struct ShuffleShape {
  Index images, input_height, input_width, output_height, output_width, scale, channels, skip_channels;
  bool relu;
};

struct PixelShuffleArgs {
  ShuffleShape shape;
  const float *x, *skip;  // Without channels, skip may be null.
  float* y;
};

struct PixelShuffleGradArgs {
  ShuffleShape shape;
  const float *y, *dy;
  float* dx;
};

// Counts multiply-adds, of one float each.
struct PeakArgs {
  Index at_least;
  Index* done;
};

#define ONECYCLE_KERNELS(KERNEL) \
  KERNEL(Product)                \
  KERNEL(StreamedProduct)        \
  KERNEL(TransposedProduct)      \
  KERNEL(Winograd)               \
  KERNEL(WinogradFilterGrad)     \
  KERNEL(LargeProduct)           \
  KERNEL(DotProducts)            \
  KERNEL(PairUp)                 \
  KERNEL(Lstm)                   \
  KERNEL(LstmGrad)               \
  KERNEL(Pool)                   \
  KERNEL(PoolGrad)               \
  KERNEL(Moments)                \
  KERNEL(Normalize)              \
  KERNEL(NormalizeGrad)          \
  KERNEL(LayerNorm)              \
  KERNEL(LayerNormGrad)          \
  KERNEL(Gelu)                   \
  KERNEL(Attention)              \
  KERNEL(AttentionGrad)          \
  KERNEL(Qrnn)                   \
  KERNEL(QrnnGrad)               \
  KERNEL(Embedding)              \
  KERNEL(EmbeddingGrad)          \
  KERNEL(CrossEntropy)           \
  KERNEL(CrossEntropyGrad)       \
  KERNEL(Dropout)                \
  KERNEL(Warp)                   \
  KERNEL(WarpGrad)               \
  KERNEL(Rectify)                \
  KERNEL(RectifyGrad)            \
  KERNEL(PixelShuffle)           \
  KERNEL(PixelShuffleGrad)       \
  KERNEL(ScaledAdd)              \
  KERNEL(AdamStep)               \
  KERNEL(Unary)                  \
  KERNEL(Binary)                 \
  KERNEL(Copy)                   \
  KERNEL(Reduce)                 \
  KERNEL(ArgMax)                 \
  KERNEL(Peak)

// The kernels of one instruction set.
struct Kernels {
#define ONECYCLE_FIELD(Name) void (*Name)(const Name##Args&, Workers&);
  ONECYCLE_KERNELS(ONECYCLE_FIELD)
#undef ONECYCLE_FIELD
};

}  // namespace onecycle
