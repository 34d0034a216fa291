// Finds the parts of the patch matrix, described in patches.h, in memory.
#pragma once

#include "../patches.h"
#include "vec.h"

namespace onecycle::ONECYCLE_ISA {

// For each pixel of a chunk, the offset of its first tap in the source, and its own in the target.
struct PixelOffsets {
  Index source[kMostChunkPixels];
  Index target[kMostChunkPixels];

  PixelOffsets(const Patches& patches, const PixelChunk& chunk) {
    const Span &y = *chunk.y, &x = *chunk.x;
    Index column = chunk.first % x.count;
    Index row = chunk.first / x.count % y.count;
    Index image = chunk.first / x.count / y.count;
    for (Index pixel = 0; pixel < chunk.count; ++pixel) {
      source[pixel] =
          image * patches.source_image_step + y.source + row * y.source_step + x.source + column * x.source_step;
      target[pixel] =
          image * patches.target_image_step + y.target + row * y.target_step + x.target + column * x.target_step;
      if (++column < x.count) continue;
      column = 0;
      if (++row < y.count) continue;
      row = 0;
      ++image;
    }
  }
};

// A stretch of a patch that is contiguous in the source.
struct Stretch {
  Index source;  // From the pixel's first tap.
  Index depth;   // From the start of its row in the patch matrix.
  Index length;
};

// Calls `visit(stretch)` for the stretches that the pixels of a chunk share.
template <typename Visit>
void ForEachStretch(const Patches& patches, const PixelChunk& chunk, Visit visit) {
  const Span &y = *chunk.y, &x = *chunk.x;
  // Neighbouring taps join up, which gives even three channels a loop of a useful length.
  const bool joined = x.tap_source_step == patches.channels && x.tap_depth_step == patches.channels;
  const Index taps_at_once = joined ? x.taps : 1;
  for (Index row = 0; row < y.taps; ++row) {
    for (Index column = 0; column < x.taps; column += taps_at_once) {
      visit(Stretch{row * y.tap_source_step + column * x.tap_source_step,
                    y.tap_depth + row * y.tap_depth_step + x.tap_depth + column * x.tap_depth_step,
                    taps_at_once * patches.channels});
    }
  }
}

}  // namespace onecycle::ONECYCLE_ISA
