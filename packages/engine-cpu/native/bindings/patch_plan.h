#pragma once

#include <vector>

#include "../kernels.h"

namespace onecycle {

struct ConvShape {
  Index images, inputs, outputs, groups;  // `inputs` and `outputs` count the channels of all groups.
  WindowAxis rows, columns;
};

// Builds the description in patches.h, and owns its memory.
class PatchPlan {
 public:
  // For each pixel of y, the pixels of x that it reads.
  static PatchPlan OfConvolution(const ConvShape& shape);
  // For each pixel of x, the pixels of y that read it.
  static PatchPlan OfInputGradient(const ConvShape& shape);
  // `rows` rows of `depth` floats.
  static PatchPlan OfMatrix(Index rows, Index depth, Index source_row_step, Index target_row_step);

  PatchPlan(const PatchPlan&) = delete;

  const Patches& patches() const { return patches_; }

 private:
  PatchPlan(Index images, std::vector<Span> rows, std::vector<Span> columns, Patches patches);

  std::vector<Span> rows_, columns_;
  std::vector<PixelChunk> chunks_;
  Patches patches_;
};

}  // namespace onecycle
