// A convolution of few pixels with a large filter, as in the last layers of one prediction.
//
// Its time goes into fetching the weights. So the threads share out the channels, which lets each read its weights in
// the order of memory, and their sums are added at the end.
#include "../kernels.h"
#include "dense.h"
#include "parallel.h"
#include "patch_walk.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

// A packed block and the next one, on its way, share the L2 cache with the sums.
constexpr Index kBlockChannels = 48, kBlockColumns = 512;

// The pixels that one tap reaches.
struct Reach {
  Index count = 0;
  Index source[kMostStreamedPixels], target[kMostStreamedPixels];

  Reach(const Patches& patches, Index tap) {
    for (const PixelChunk* chunk = patches.chunks; chunk < patches.chunks + patches.chunk_count; ++chunk) {
      ForEachStretch(patches, *chunk, [&](Stretch stretch) {
        const Index within = tap * patches.channels - stretch.depth;
        if (within < 0 || within >= stretch.length) return;
        const PixelOffsets offsets(patches, *chunk);
        for (Index pixel = 0; pixel < chunk->count; ++pixel, ++count) {
          source[count] = offsets.source[pixel] + stretch.source + within;
          target[count] = offsets.target[pixel];
        }
      });
    }
  }
};

struct alignas(64) Workspace {
  float panels[kBlockChannels * kBlockColumns];
  float left[kMostStreamedPixels * kBlockChannels];
  float sums[kMostStreamedPixels * (kBlockColumns + kLineFloats)];
};

// Adds what some channels of one tap give to some columns of `total`, which is laid out as the target is.
void AddTap(const ProductArgs& args, Index tap, Range channels, Range columns, Workspace& space, float* total) {
  constexpr Index kSumStep = kBlockColumns + kLineFloats;
  const Reach reach(args.patches, tap);
  if (reach.count == 0) return;
  const Index width = columns.end - columns.begin, step = args.weight_channel_step;
  const float* weights = args.weights + tap * args.weight_tap_step + columns.begin;
  for (Index first = channels.begin; first < channels.end; first += kBlockChannels) {
    const Index depth = Min(kBlockChannels, channels.end - first);
    PackPanels(weights + first * step, step, 1, depth, width, space.panels);
    for (Index row = 0; row < reach.count; ++row)
      CopyFloats(args.source + reach.source[row] + first, depth, space.left + row * kBlockChannels);
    const bool is_last = first + depth == channels.end;
    const float* next = weights + (is_last ? args.weight_tap_step + channels.begin * step : (first + depth) * step);
    const Index next_depth = Min(kBlockChannels, channels.end - (is_last ? channels.begin : first + depth));
    MultiplyBlock({reach.count, depth, width, space.left, kBlockChannels, space.panels, space.sums, kSumStep,
                   first > channels.begin, nullptr},
                  Lookahead(next, next_depth, width, step));
  }
  for (Index row = 0; row < reach.count; ++row) {
    float* to = total + reach.target[row] + columns.begin;
    ForEachVec(0, width, [&](Index at, int lanes) {
      Store(to + at, Load(to + at, lanes) + Load(space.sums + row * kSumStep + at, lanes), lanes);
    });
  }
}

}  // namespace

void StreamedProduct(const StreamedProductArgs& args, Workers& workers) {
  const Patches& patches = args.patches;
  const Index threads = workers.Threads(), parts = Min(threads, CeilDiv(patches.channels, kBlockChannels));
  const Index column_blocks = CeilDiv(args.columns, kBlockColumns), floats = patches.pixels * args.columns;
  auto* spaces = static_cast<Workspace*>(workers.Scratch(threads * sizeof(Workspace) + parts * floats * sizeof(float)));
  float* totals = reinterpret_cast<float*>(spaces + threads);

  const double weights = 1.0 * patches.taps * patches.channels * args.columns;
  ParallelTasks(workers, parts * column_blocks, weights, [&](Index task, int thread) {
    const Index part = task / column_blocks, first = task % column_blocks * kBlockColumns;
    const Range columns = {first, Min(args.columns, first + kBlockColumns)};
    float* total = totals + part * floats;
    for (Index at = first; at < floats; at += args.columns) FillFloats(total + at, columns.end - first, 0);
    for (Index tap = 0; tap < patches.taps; ++tap)
      AddTap(args, tap, Part(patches.channels, parts, part), columns, spaces[thread], total);
  });
  for (Index start = 0; start < floats; start += args.columns) {
    ForEachVec(0, args.columns, [&](Index column, int lanes) {
      Vec sum = args.bias ? Load(args.bias + column, lanes) : Vec{};
      for (Index part = 0; part < parts; ++part) sum += Load(totals + part * floats + start + column, lanes);
      Store(args.target + start + column, sum, lanes);
    });
  }
}

}  // namespace onecycle::ONECYCLE_ISA
