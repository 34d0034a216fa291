// From the pixels of patches to their points, and back.
#include "winograd.h"

namespace onecycle::ONECYCLE_ISA::winograd {
namespace {

// Stands in for the pixels that a patch lacks.
struct Blank {
  static constexpr Index kChannels = 256;
  alignas(64) float values[kChannels] = {};
};

// Finds each pixel of a square whose corner is that of the given rows and columns. Those outside them are blank.
template <int Side, typename Float>
ONECYCLE_INLINE void FindPixels(Float* images, ImageShape shape, const Patch& patch, Blank& blank, Float** pixels) {
  const Index height = Min(patch.rows.end, shape.height), width = Min(patch.columns.end, shape.width);
  for (Index row = patch.rows.begin; row < patch.rows.begin + Side; ++row) {
    const bool has_row = row >= 0 && row < height;
    const Index first = (patch.image * shape.height + row) * shape.width;
    for (Index column = patch.columns.begin; column < patch.columns.begin + Side; ++column)
      *pixels++ = has_row && column >= 0 && column < width ? images + (first + column) * shape.channels : blank.values;
  }
}

// Calls `body(pixels, channel, lanes, points)` for each vector of each patch. `reach(patch)` gives its pixels.
template <int Side, typename Float, typename Reach, typename Body>
ONECYCLE_INLINE void ForEachSquare(Float* images, ImageShape shape, const PatchList& patches, Range channels,
                                   const PointMatrices matrices, Reach reach, Body body) {
  Blank blank;
  for (Index first = channels.begin; first < channels.end; first += Blank::kChannels) {
    Float* pixels[2][Side * Side];  // Of this patch and of the next, which is fetched meanwhile.
    FindPixels<Side>(images + first, shape, reach(patches[0]), blank, pixels[0]);
    for (Index index = 0; index < patches.size(); ++index) {
      Float** next = pixels[(index + 1) % 2];
      FindPixels<Side>(images + first, shape, reach(patches[Min(index + 1, patches.size() - 1)]), blank, next);
      ForEachVec(0, Min(Blank::kChannels, channels.end - first), [&](Index at, int lanes) {
        if (at % kLineFloats == 0) {
          ONECYCLE_UNROLL for (int place = 0; place < Side * Side; ++place) __builtin_prefetch(next[place] + at, 0, 2);
        }
        body(pixels[index % 2], at, first + at, lanes, matrices.At(index, first - channels.begin + at));
      });
    }
  }
}

template <typename Transform, typename Reach>
ONECYCLE_INLINE void PixelsToPoints(const float* images, ImageShape shape, const PatchList& patches, Range channels,
                                    const PointMatrices to, Reach reach) {
  const auto body = [=](const float** pixels, Index at, Index, int lanes, float* points) {
    TransformSquare<Transform>([=](int place) { return Load(pixels[place] + at, lanes); },
                               [=](int point, Vec value) { Store(points + point * to.point_step, value); });
  };
  ForEachSquare<Transform::kFrom>(images, shape, patches, channels, to, reach, body);
}

}  // namespace

PatchList::PatchList(const WinogradShape& shape, Range patches) : size_(patches.end - patches.begin) {
  const Index height = shape.target.height, width = shape.target.width;
  const Index down = CeilDiv(height, kOutputs), across = CeilDiv(width, kOutputs);
  Patch unsorted[kMostPatches];
  for (Index i = 0, at = patches.begin; i < size_; ++i, ++at)
    unsorted[i] = {at / across / down, Part(height, down, at / across % down), Part(width, across, at % across)};

  Index count = 0;
  const auto take = [&](bool tall, bool wide) {
    for (Index i = 0; i < size_; ++i) {
      const Patch& patch = unsorted[i];
      const bool is_tall = patch.rows.end - patch.rows.begin == kOutputs;
      const bool is_wide = patch.columns.end - patch.columns.begin == kOutputs;
      if (is_tall == tall && is_wide == wide) patches_[count++] = patch;
    }
    return count;
  };
  wide_.begin = take(true, false);
  tall_end_ = take(true, true);
  wide_.end = take(false, true);
  take(false, false);
}

void TransformSource(const WinogradShape& shape, const float* source, const PatchList& patches, Range channels,
                     PointMatrices to) {
  const auto under_filter = [](Range outputs, Index padding) {
    return Range{outputs.begin - padding, outputs.end - padding + kTaps - 1};
  };
  PixelsToPoints<InputsToPoints>(source, shape.source, patches, channels, to, [&](const Patch& patch) {
    return Patch{patch.image, under_filter(patch.rows, shape.row_padding),
                 under_filter(patch.columns, shape.column_padding)};
  });
}

void TransformTarget(const WinogradShape& shape, const float* target, const PatchList& patches, Range channels,
                     PointMatrices to) {
  PixelsToPoints<OutputsToPoints>(target, shape.target, patches, channels, to,
                                  [](const Patch& patch) { return patch; });
}

// The points that a patch does without hold anything at all, but reach only the pixels that it lacks.
void RestoreTarget(const WinogradShape& shape, const PointMatrices from, const PatchList& patches, Range channels,
                   const float* bias, float* target) {
  const auto body = [=](float** pixels, Index at, Index channel, int lanes, const float* points) {
    const Vec start = bias ? Load(bias + channel, lanes) : Vec{};
    TransformSquare<PointsToOutputs>([=](int point) { return Load(points + point * from.point_step); },
                                     [=](int place, Vec value) { Store(pixels[place] + at, start + value, lanes); });
  };
  ForEachSquare<kOutputs>(
      target, shape.target, patches, channels, from, [](const Patch& patch) { return patch; }, body);
}

}  // namespace onecycle::ONECYCLE_ISA::winograd
