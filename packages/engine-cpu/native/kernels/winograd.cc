// A 3 × 3 convolution, or its input gradient, by Winograd's transform.
//
// A task owns some patches and columns of the target, and takes them from pixels to points and back within the cache.
// A small filter is transformed once for all tasks. The points of a large one would have to come from memory, at four
// times its size, so each task transforms what it needs, a block at a time.
#include "winograd.h"

#include "transpose.h"

namespace onecycle::ONECYCLE_ISA {
namespace winograd {
namespace {

constexpr Index kMostSharedWeights = 1 << 16;  // For each tap.
constexpr Index kSharingPatches = 48;
// Each block of columns transforms the source anew.
constexpr Index kBlockColumns = 256;
constexpr Index kPassChannels = 64;
// So few patches spend most of their time on the filter, whose points had then better stay in the L2 cache.
constexpr Index kFewPatches = 8, kFewPatchColumns = 64, kFewPatchChannels = 32;

// The taps are first gathered in the places of the first points, so that the filter is read in long runs.
void TransformFilter(const WinogradArgs& args, Range channels, Range columns, const PointMatrices to) {
  const Index depth = channels.end - channels.begin, width = columns.end - columns.begin;
  for (int tap = 0; tap < kTaps * kTaps; ++tap) {
    const float* from = args.weights + tap * args.weight_tap_step + channels.begin * args.weight_channel_step +
                        columns.begin * args.weight_column_step;
    if (args.weight_column_step == 1) {
      for (Index row = 0; row < depth; ++row) {
        ForEachVec(0, width, [=](Index column, int lanes) {
          Store(to.At(row, column) + tap * to.point_step, Load(from + row * args.weight_channel_step + column, lanes));
        });
      }
      continue;
    }
    for (Index column = 0; column < width; column += kPanelColumns) {
      float* panel = to.At(0, column) + tap * to.point_step;
      const Index count = Min(kPanelColumns, width - column);
      if (count % kLanes != 0) FillFloats(panel, depth * kPanelColumns, 0);
      Transpose(from + column * args.weight_column_step, args.weight_column_step, count, depth, panel, kPanelColumns);
    }
  }
  TransformInPlace<TapsToPoints>(to, depth, width);
}

Errands FetchFilter(const WinogradArgs& args, Range channels, Range columns) {
  constexpr int kSharesPerTap = kPoints / (kTaps * kTaps);
  const bool is_transposed = args.weight_column_step != 1;
  const Range rows = is_transposed ? columns : channels, run = is_transposed ? channels : columns;
  const Index row_step = is_transposed ? args.weight_column_step : args.weight_channel_step;
  Errands errands;
  for (int point = 0; point < kPoints; ++point) {
    const Range share = Part(rows.end - rows.begin, kSharesPerTap, point % kSharesPerTap);
    const float* tap = args.weights + point / kSharesPerTap * args.weight_tap_step;
    errands.at[point] = {tap + (rows.begin + share.begin) * row_step + run.begin, share.end - share.begin,
                         run.end - run.begin, row_step};
  }
  return errands;
}

struct Plan {
  bool shares_filter;
  Index patches, channels, columns;  // The most of each in a block.
};

Plan PlanBlocks(const WinogradShape& shape, Index threads) {
  const Index patches = PatchList::Count(shape), inputs = shape.source.channels, outputs = shape.target.channels;
  if (inputs * outputs <= kMostSharedWeights && patches > kMostPatches) {
    const Index blocks = RoundUp(CeilDiv(patches, kSharingPatches), threads);
    return {true, RoundUp(CeilDiv(patches, blocks), kTileRows), EvenBlock(inputs, 2 * kPassChannels, kRoundSteps),
            outputs};
  }
  const bool has_few = patches <= kFewPatches;
  // Tasks are long, so each thread gets as many as any other.
  const Index patch_blocks = CeilDiv(patches, kMostPatches);
  const Index tasks = RoundUp(patch_blocks * CeilDiv(outputs, has_few ? kFewPatchColumns : kBlockColumns), threads);
  return {false, CeilDiv(patches, patch_blocks),
          EvenBlock(inputs, has_few ? kFewPatchChannels : kPassChannels, kRoundSteps),
          RoundUp(CeilDiv(outputs, CeilDiv(tasks, patch_blocks)), kPanelColumns)};
}

}  // namespace
}  // namespace winograd

void Winograd(const WinogradArgs& args, Workers& workers) {
  using namespace winograd;
  const WinogradShape& shape = args.shape;
  const Index patch_count = PatchList::Count(shape), inputs = shape.source.channels, outputs = shape.target.channels;
  const Plan plan = PlanBlocks(shape, workers.Threads());
  const Index passes = CeilDiv(inputs, plan.channels), column_blocks = CeilDiv(outputs, plan.columns);

  const Index source_floats = PointMatrices::Floats(plan.patches, plan.channels);
  const Index thread_floats = source_floats + PointMatrices::Floats(plan.patches, plan.columns);
  const Index filter_floats = PointMatrices::Floats(plan.channels, plan.columns);
  const Index filter_count = plan.shares_filter ? passes : workers.Threads();
  float* filters = Scratch<float>(workers, filter_count * filter_floats + workers.Threads() * thread_floats);
  const auto filter_at = [&](Index index) {
    return PointMatrices(filters + index * filter_floats, plan.channels, plan.columns);
  };

  if (plan.shares_filter) {
    const Index panels = CeilDiv(outputs, kPanelColumns);
    ParallelTasks(workers, passes * panels, 1.0 * kPoints * inputs * outputs, [&](Index task, int) {
      const Range columns = Block(outputs, kPanelColumns, task % panels);
      PointMatrices filter = filter_at(task / panels);
      filter.data = filter.At(0, columns.begin);
      TransformFilter(args, Block(inputs, plan.channels, task / panels), columns, filter);
    });
  }
  ParallelTasks(workers, CeilDiv(patch_count, plan.patches) * column_blocks, Work(shape), [&](Index task, int thread) {
    const PatchList patches(shape, Block(patch_count, plan.patches, task / column_blocks));
    const Range columns = Block(outputs, plan.columns, task % column_blocks);
    float* own = filters + filter_count * filter_floats + thread * thread_floats;
    const PointMatrices source(own, plan.patches, plan.channels), sums(own + source_floats, plan.patches, plan.columns);
    for (Index pass = 0; pass < passes; ++pass) {
      const Range channels = Block(inputs, plan.channels, pass);
      const PointMatrices filter = filter_at(plan.shares_filter ? pass : thread);
      if (!plan.shares_filter) TransformFilter(args, channels, columns, filter);
      TransformSource(shape, args.source, patches, channels, source);
      const bool has_next = !plan.shares_filter && pass + 1 < passes;
      SumOverChannels({source, filter, sums, channels.end - channels.begin, columns.end - columns.begin, pass > 0},
                      patches,
                      has_next ? FetchFilter(args, Block(inputs, plan.channels, pass + 1), columns) : Errands());
    }
    RestoreTarget(shape, sums, patches, columns, args.bias, args.target);
  });
}

}  // namespace onecycle::ONECYCLE_ISA
