// What the Winograd kernels share: images cut into patches, and a matrix for each point of their transform.
#pragma once

#include "../kernels.h"
#include "dense.h"
#include "parallel.h"
#include "winograd_transforms.h"

namespace onecycle::ONECYCLE_ISA::winograd {

// A matrix [rows, channels] for each point. The channels are in panels, as a register tile reads them.
struct PointMatrices {
  float* data;
  Index panel_step, point_step;

  PointMatrices(float* data, Index rows, Index channels)
      : data(data), panel_step(rows * kPanelColumns), point_step(Floats(rows, channels) / kPoints) {}

  // Matrices lie an odd number of lines apart, so that the points of one value fall in different sets of the cache.
  static Index Floats(Index rows, Index channels) {
    return kPoints * (CeilDiv(rows * RoundUp(channels, kPanelColumns), kLineFloats) | 1) * kLineFloats;
  }

  // In the matrix of the first point.
  float* At(Index row, Index channel) const {
    return data + channel / kPanelColumns * panel_step + row * kPanelColumns + channel % kPanelColumns;
  }
};

// Transforms the first matrices, over the given rows and channels, into the first matrices.
template <typename Transform>
void TransformInPlace(const PointMatrices matrices, Index rows, Index channels) {
  for (Index first = 0; first < channels; first += kPanelColumns) {
    for (Index row = 0; row < rows; ++row) {
      for (Index channel = first; channel < Min(channels, first + kPanelColumns); channel += kLanes) {
        float* at = matrices.At(row, channel);
        TransformSquare<Transform>([=](int place) { return Load(at + place * matrices.point_step); },
                                   [=](int place, Vec value) { Store(at + place * matrices.point_step, value); });
      }
    }
  }
}

// The outputs of one transform: four rows and columns of an image, or fewer.
struct Patch {
  Index image;
  Range rows, columns;
};

constexpr Index kMostPatches = 128;

// Some of the patches, in an order where those that need any one point are neighbours. A patch of three rows or columns
// does without the points at infinity, so 7 × 7 pixels take 121 products, and not 144.
class PatchList {
 public:
  static Index Count(const WinogradShape& shape) {
    return shape.images * CeilDiv(shape.target.height, kOutputs) * CeilDiv(shape.target.width, kOutputs);
  }

  PatchList(const WinogradShape& shape, Range patches);

  Index size() const { return size_; }
  const Patch& operator[](Index index) const { return patches_[index]; }

  Range Needing(int point) const {
    const bool needs_height = point / kSide == kSide - 1, needs_width = point % kSide == kSide - 1;
    return {needs_width ? wide_.begin : 0, needs_height ? tall_end_ : needs_width ? wide_.end : size_};
  }

 private:
  Patch patches_[kMostPatches];
  Index size_, tall_end_;
  Range wide_;
};

inline double Work(const WinogradShape& shape) {
  const double inputs = shape.source.channels, outputs = shape.target.channels;
  return kPoints * PatchList::Count(shape) * (inputs + outputs + inputs * outputs / kMultiplyAddsPerWork);
}

// The size of the fewest blocks of at most about `most` that cover `count` evenly. It is a multiple of `unit`.
constexpr Index EvenBlock(Index count, Index most, Index unit) {
  return RoundUp(CeilDiv(count, CeilDiv(count, most)), unit);
}

constexpr Range Block(Index count, Index size, Index block) { return {block * size, Min(count, (block + 1) * size)}; }

// Each of these has a row for each patch, and the first channel of the range in its first column.
void TransformSource(const WinogradShape& shape, const float* source, const PatchList& patches, Range channels,
                     PointMatrices to);
void TransformTarget(const WinogradShape& shape, const float* target, const PatchList& patches, Range channels,
                     PointMatrices to);
void RestoreTarget(const WinogradShape& shape, PointMatrices from, const PatchList& patches, Range channels,
                   const float* bias, float* target);

// The steps of depth that a product takes at once.
constexpr Index kRoundSteps = 4;

struct PointProducts {
  PointMatrices left, right, sums;
  Index channels, columns;
  bool accumulate;
};

// Memory to fetch meanwhile, a share during each point.
struct Errands {
  Lookahead at[kPoints];
};

// sums[patch, column] = Σ left[patch, channel] · right[channel, column], for each point.
void SumOverChannels(const PointProducts& products, const PatchList& patches, const Errands& errands);
// sums[channel, column] = Σ left[patch, channel] · right[patch, column], for each point.
void SumOverPatches(const PointProducts& products, const PatchList& patches);

}  // namespace onecycle::ONECYCLE_ISA::winograd
