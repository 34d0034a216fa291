// What the kernels of transformers and quasi-recurrent layers are given. Plain data only, as in kernels.h.
#pragma once

#include "workers.h"

namespace onecycle {

// q is [rows, queries, heads × head_width], and k and v are [rows, keys, heads × head_width].
struct AttentionInput {
  Index rows, queries, keys, heads, head_width;
  bool causal;
  float scale;
  double p;
  uint32_t seed;
  const float *q, *k, *v;
  const float* bias;     // Null, or [rows, heads, queries, keys].
  const int32_t* spans;  // [rows, 2]. Any values are safe.
};

struct AttentionArgs {
  AttentionInput input;
  float* y;
};

struct AttentionGradArgs {
  AttentionInput input;
  const float* dy;
  float *dq, *dk, *dv;
  float* d_bias;  // May be null.
};

struct LayerNormInput {
  Index rows, width;
  float eps;
  const float *x, *scale;
};

struct LayerNormArgs {
  LayerNormInput input;
  const float* offset;
  float* y;
};

struct LayerNormGradArgs {
  LayerNormInput input;
  const float* dy;
  float *dx, *d_scale, *d_offset;
};

struct GeluArgs {
  Index count;
  bool with_tanh;
  const float* x;
  const float* dy;  // With it, the result is the gradient.
  float* result;
};

// sums is [rows, steps, 3 × hidden], and c [rows, hidden].
struct QrnnInput {
  Index rows, steps, hidden;
  const float *sums, *c;
};

struct QrnnArgs {
  QrnnInput input;
  float *y, *cells;
};

struct QrnnGradArgs {
  QrnnInput input;
  const float *cells, *dy;
  float *d_sums, *dc;
};

}  // namespace onecycle
