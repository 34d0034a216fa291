// The filter gradient of a 3 × 3 convolution, by Winograd's transform.
//
// A task owns a block of the result, and sums its points over the patches, some at a time. Where the result has too few
// blocks for the threads, the patches are split too, and the parts are added in a fixed order.
#include "winograd.h"

namespace onecycle::ONECYCLE_ISA {
namespace winograd {
namespace {

constexpr Index kBlockRows = 128, kBlockColumns = 256;
constexpr Index kPassPatches = kMostPatches;
constexpr Index kTasksPerThread = 8;
// Fewer would not pay for another task's turning its points into taps.
constexpr Index kLeastTaskPatches = 192;

void WriteTaps(const WinogradShape& shape, const PointMatrices sums, Range channels, Range columns, float* weights) {
  const Index depth = channels.end - channels.begin, width = columns.end - columns.begin;
  TransformInPlace<PointsToTaps>(sums, depth, width);
  for (int tap = 0; tap < kTaps * kTaps; ++tap) {
    for (Index row = 0; row < depth; ++row) {
      float* to =
          weights + (tap * shape.source.channels + channels.begin + row) * shape.target.channels + columns.begin;
      ForEachVec(0, width, [=](Index column, int lanes) {
        Store(to + column, Load(sums.At(row, column) + tap * sums.point_step), lanes);
      });
    }
  }
}

}  // namespace
}  // namespace winograd

void WinogradFilterGrad(const WinogradFilterGradArgs& args, Workers& workers) {
  using namespace winograd;
  const WinogradShape& shape = args.shape;
  const Index patch_count = PatchList::Count(shape), inputs = shape.source.channels, outputs = shape.target.channels;
  const Index threads = workers.Threads(), weight_count = kTaps * kTaps * inputs * outputs;
  const Index block_rows = EvenBlock(inputs, kBlockRows, kPanelColumns), row_blocks = CeilDiv(inputs, block_rows);
  const Index most_parts = Max(1, patch_count / kLeastTaskPatches);
  // Blocks are narrowed where the threads would have too little to share.
  const Index shared_columns = CeilDiv(outputs, CeilDiv(threads, row_blocks * most_parts));
  const Index block_columns = EvenBlock(outputs, Min(kBlockColumns, shared_columns), kPanelColumns);
  const Index column_blocks = CeilDiv(outputs, block_columns), blocks = row_blocks * column_blocks;
  Index parts = Max(1, Min(most_parts, kTasksPerThread * threads / blocks));
  // Tasks are long, so a thread without a last one would idle for long.
  while (parts * blocks > threads && parts > 1 && parts * blocks % threads != 0) --parts;
  const Index pass_patches = EvenBlock(CeilDiv(patch_count, parts), kPassPatches, 1);

  const Index source_floats = PointMatrices::Floats(pass_patches, block_rows);
  const Index target_floats = PointMatrices::Floats(pass_patches, block_columns);
  const Index thread_floats = source_floats + target_floats + PointMatrices::Floats(block_rows, block_columns);
  float* scratch = Scratch<float>(workers, threads * thread_floats + (parts - 1) * weight_count);
  float* later_parts = scratch + threads * thread_floats;

  ParallelTasks(workers, parts * blocks, Work(shape), [&](Index task, int thread) {
    const Index part = task / blocks;
    const Range channels = Block(inputs, block_rows, task % blocks / column_blocks);
    const Range columns = Block(outputs, block_columns, task % column_blocks), all = Part(patch_count, parts, part);
    float* own = scratch + thread * thread_floats;
    const PointMatrices source(own, pass_patches, block_rows), target(own + source_floats, pass_patches, block_columns);
    const PointMatrices sums(own + source_floats + target_floats, block_rows, block_columns);
    for (Index first = all.begin; first < all.end; first += pass_patches) {
      const PatchList patches(shape, {first, Min(all.end, first + pass_patches)});
      TransformSource(shape, args.source, patches, channels, source);
      TransformTarget(shape, args.target, patches, columns, target);
      SumOverPatches(
          {source, target, sums, channels.end - channels.begin, columns.end - columns.begin, first > all.begin},
          patches);
    }
    WriteTaps(shape, sums, channels, columns, part == 0 ? args.weights : later_parts + (part - 1) * weight_count);
  });
  if (parts == 1) return;
  ParallelVecs(workers, weight_count, parts, [=](Index i, int lanes) {
    Vec sum = Load(args.weights + i, lanes);
    for (Index part = 0; part + 1 < parts; ++part) sum += Load(later_parts + part * weight_count + i, lanes);
    Store(args.weights + i, sum, lanes);
  });
}

}  // namespace onecycle::ONECYCLE_ISA
