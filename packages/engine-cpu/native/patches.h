// A convolution is a product with the matrix that has one row for each pixel's patch of the source. That matrix is
// never built. Instead, pixels are grouped by which filter taps reach the source: within a group every tap lies at a
// fixed distance from the first, and taps that would meet padding, or the gaps of a stride, are left out.
// A plain matrix is the case of a single tap.
#pragma once

#include "workers.h"

namespace onecycle {

// Evenly spaced positions along one axis that use the same taps. Offsets and steps count floats.
struct Span {
  Index count;
  Index target, target_step;
  Index source, source_step;  // Of each position's first tap.
  Index taps;
  Index tap_source_step;
  Index tap_depth, tap_depth_step;  // Where each tap's channels start in a row of the patch matrix.
};

// Some of the pixels `images × y × x`, counted in that order.
struct PixelChunk {
  const Span* y;
  const Span* x;
  Index first, count;
};

constexpr Index kMostChunkPixels = 192;

struct Patches {
  const PixelChunk* chunks;
  Index chunk_count;
  Index pixels;
  Index source_image_step, target_image_step;
  Index taps, channels;  // A row of the patch matrix is `taps × channels` deep.
};

// Where the operands of one product in a batch start: a convolution's group, or a matrix of a stack.
struct BatchMember {
  Index source, weights, target;
};

}  // namespace onecycle
