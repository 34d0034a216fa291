#include "../kernels.h"
#include "parallel.h"
#include "vec_math.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

constexpr Index kWorkPerFloat = 16;

// Where output pixels lie between -1 and 1.
ONECYCLE_INLINE Vec Normalized(Vec pixels, Index size, bool align_corners) {
  if (size == 1) return Vec{};
  const float last = static_cast<float>(size - 1);
  return (2 * pixels - last) / (align_corners ? last : last + 1);
}

// Folds positions back and forth into `[low, low + span]`.
ONECYCLE_INLINE Vec Reflect(Vec position, float low, float span) {
  if (span == 0) return Vec{};
  const Vec distance = Abs(position - low);
  const Vec folded = distance - Floor(distance / (2 * span)) * (2 * span);
  return (folded > span ? 2 * span - folded : folded) + low;
}

// The two input pixels on either side of some positions along one axis. One outside the image has the index -1.
struct Neighbours {
  IntVec indices[2];
  Vec weights[2];

  ONECYCLE_INLINE Neighbours(const WarpGrid& grid, Vec normalized, Index pixels) {
    const float size = static_cast<float>(pixels), last = size - 1;
    Vec position = grid.align_corners ? (normalized + 1) / 2 * last : ((normalized + 1) * size - 1) / 2;
    if (grid.pad_mode == PadMode::kReflection) {
      position = grid.align_corners ? Reflect(position, 0, last) : Reflect(position, -0.5f, size);
    }
    if (grid.pad_mode != PadMode::kZeros) position = Clamp(position, 0, last);

    const bool nearest = grid.interpolation == Interpolation::kNearest;
    const Vec before = nearest ? Round(position) : Floor(position);
    weights[1] = nearest ? Vec{} : position - before;
    weights[0] = 1 - weights[1];
    // NaN and huge positions count as outside. The bounds are checked on integers, where nothing rounds.
    const IntVec first = Truncate(Abs(before) < 0x1p31f ? before : Splat(-2));
    for (int side = 0; side < 2; ++side) {
      const IntVec index = first + side;
      indices[side] = (UintVec)index < static_cast<uint32_t>(pixels) ? index : IntVec{} - 1;
    }
  }
};

// Calls `visit(output, input, weight)` with the offsets of each pair of pixels that one output row connects.
template <typename Visit>
ONECYCLE_INLINE void ForEachSample(const WarpGrid grid, Index image, Index row, Visit visit) {
  const float* matrix = grid.matrices + 9 * image;
  const int sides = grid.interpolation == Interpolation::kNearest ? 1 : 2;
  const Vec v = Normalized(Splat(row), grid.output_height, grid.align_corners);
  for (Index first = 0; first < grid.output_width; first += kLanes) {
    const Vec u = Normalized(ToFloat(LaneNumbers()) + static_cast<float>(first), grid.output_width, grid.align_corners);
    const auto project = [&](int i) { return matrix[3 * i] * u + matrix[3 * i + 1] * v + matrix[3 * i + 2]; };
    const Neighbours across(grid, project(0) / project(2), grid.input_width);
    const Neighbours down(grid, project(1) / project(2), grid.input_height);
    const Index lanes = Min(kLanes, grid.output_width - first);
    const Index output = (image * grid.output_height + row) * grid.output_width + first;
    for (int y = 0; y < sides; ++y) {
      for (int x = 0; x < sides; ++x) {
        const IntVec pixels = down.indices[y] * static_cast<int32_t>(grid.input_width) + across.indices[x];
        const IntVec inside = (down.indices[y] | across.indices[x]) >= 0;
        const Vec weights = down.weights[y] * across.weights[x];
        for (Index lane = 0; lane < lanes; ++lane) {
          if (!inside[lane]) continue;
          const Index input = image * grid.input_height * grid.input_width + pixels[lane];
          visit((output + lane) * grid.channels, input * grid.channels, weights[lane]);
        }
      }
    }
  }
}

ONECYCLE_INLINE void AddPixel(const float* from, float weight, Index channels, float* to) {
  // RGB is the usual case, and too short for a loop to pay.
  if (channels == 3) {
    ONECYCLE_UNROLL for (int channel = 0; channel < 3; ++channel) to[channel] += weight * from[channel];
    return;
  }
  Index channel = 0;
  for (; channel + kLanes <= channels; channel += kLanes)
    Store(to + channel, Load(to + channel) + weight * Load(from + channel));
  for (; channel < channels; ++channel) to[channel] += weight * from[channel];
}

}  // namespace

void Warp(const WarpArgs& args, Workers& workers) {
  const WarpGrid& grid = args.grid;
  const Index row_floats = grid.output_width * grid.channels;
  ParallelRanges(workers, grid.images * grid.output_height, row_floats * kWorkPerFloat, [&](Index begin, Index end) {
    for (Index line = begin; line < end; ++line) {
      FillFloats(args.y + line * row_floats, row_floats, 0);
      ForEachSample(grid, line / grid.output_height, line % grid.output_height,
                    [=](Index output, Index input, float weight) {
                      AddPixel(args.x + input, weight, args.grid.channels, args.y + output);
                    });
    }
  });
}

void WarpGrad(const WarpGradArgs& args, Workers& workers) {
  const WarpGrid& grid = args.grid;
  const Index image_floats = grid.input_height * grid.input_width * grid.channels;
  const Index image_work = grid.output_height * grid.output_width * grid.channels * kWorkPerFloat;
  // Any output row may add to any input pixel, so an image stays with one thread.
  ParallelRanges(workers, grid.images, image_work, [&](Index begin, Index end) {
    for (Index image = begin; image < end; ++image) {
      FillFloats(args.dx + image * image_floats, image_floats, 0);
      for (Index row = 0; row < grid.output_height; ++row) {
        ForEachSample(grid, image, row, [=](Index output, Index input, float weight) {
          AddPixel(args.dy + output, weight, args.grid.channels, args.dx + input);
        });
      }
    }
  });
}

}  // namespace onecycle::ONECYCLE_ISA
