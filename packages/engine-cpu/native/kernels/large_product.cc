// The product of two large matrices, either of which may be transposed.
//
// A task owns a block of the result. It packs some depth of b, which stays in its L2 cache, and passes a through that
// in slabs. The depth is cut the same way whatever the threads, so they do not change the result.
#include "../kernels.h"
#include "dense.h"
#include "parallel.h"
#include "transpose.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

constexpr Index kMostDepth = 416;
// CPUs with the widest vectors have the largest caches.
constexpr Index kBlockFloats = kLanes == 16 ? 112 << 10 : 56 << 10;
constexpr Index kSlabRows = 48;
// An odd number of lines, so that the rows of a tile lie in different sets of the cache.
constexpr Index kSlabRowStep = kMostDepth + kLineFloats;
// Fewer rows would not pay for another task's packing the same block.
constexpr Index kLeastTaskSlabs = 4;
constexpr Index kTasksPerThread = 4;

struct Packed {
  float slab[kSlabRows * kSlabRowStep];
  float panels[kBlockFloats];
};

// One of `parts` parts of `[0, count)`, cut at multiples of `unit`.
Range AlignedPart(Index count, Index unit, Index parts, Index part) {
  const Range units = Part(CeilDiv(count, unit), parts, part);
  return {units.begin * unit, Min(count, units.end * unit)};
}

// Some rows of a, over some of the depth.
struct Slab {
  const MatrixArgs& args;
  Index row, rows;
  Range depth;

  Index Depth() const { return depth.end - depth.begin; }

  const float* First() const {
    return args.a + (args.transpose_a ? depth.begin * args.rows + row : row * args.depth + depth.begin);
  }

  // A run that starts within a line reaches into one more.
  Lookahead Lines() const {
    if (args.transpose_a) return {First(), Depth(), rows + kLineFloats, args.rows};
    return {First(), rows, Depth() + kLineFloats, args.depth};
  }

  void CopyTo(float* to) const {
    if (args.transpose_a) return Transpose(First(), args.rows, Depth(), rows, to, kSlabRowStep);
    for (Index i = 0; i < rows; ++i) CopyFloats(First() + i * args.depth, Depth(), to + i * kSlabRowStep);
  }
};

void MultiplyPart(const MatrixArgs& args, Range rows, Range columns, Index passes, Packed& packed) {
  const Index depth_step = args.transpose_b ? 1 : args.columns, column_step = args.transpose_b ? args.depth : 1;
  const Index width = columns.end - columns.begin;
  const auto slab_at = [&](Index pass, Index row) {
    return Slab{args, row, Min(kSlabRows, rows.end - row), AlignedPart(args.depth, kLineFloats, passes, pass)};
  };
  for (Index pass = 0; pass < passes; ++pass) {
    const Slab top = slab_at(pass, rows.begin);
    PackPanels(args.b + top.depth.begin * depth_step + columns.begin * column_step, depth_step, column_step,
               top.Depth(), width, packed.panels);
    for (Index row = rows.begin; row < rows.end; row += kSlabRows) {
      const Slab slab = slab_at(pass, row);
      const bool is_last = row + kSlabRows >= rows.end;
      const Slab next = is_last ? slab_at((pass + 1) % passes, rows.begin) : slab_at(pass, row + kSlabRows);
      slab.CopyTo(packed.slab);
      MultiplyBlock({slab.rows, slab.Depth(), width, packed.slab, kSlabRowStep, packed.panels,
                     args.y + row * args.columns + columns.begin, args.columns, pass > 0,
                     args.bias ? args.bias + columns.begin : nullptr},
                    next.Lines());
    }
  }
}

}  // namespace

void LargeProduct(const MatrixArgs& args, Workers& workers) {
  const Index threads = workers.Threads();
  const Index passes = CeilDiv(args.depth, kMostDepth);
  const Index pass_depth = RoundUp(CeilDiv(args.depth, passes), kLineFloats);
  const Index panels = CeilDiv(args.columns, kPanelColumns), slabs = CeilDiv(args.rows, kSlabRows);
  const Index most_row_parts = Max(1, slabs / kLeastTaskSlabs);
  const Index cached_parts = CeilDiv(panels, kBlockFloats / pass_depth / kPanelColumns);
  const Index column_parts = Max(cached_parts, Min(panels, CeilDiv(threads, most_row_parts)));
  Index row_parts = Min(most_row_parts, CeilDiv(kTasksPerThread * threads, column_parts));
  // Tasks are long, so a thread without a last one would idle for long.
  while (row_parts < most_row_parts && row_parts * column_parts % threads != 0) ++row_parts;

  Packed* packed = Scratch<Packed>(workers, threads);
  const double work = static_cast<double>(args.rows) * args.depth * args.columns / kMultiplyAddsPerWork;
  ParallelTasks(workers, row_parts * column_parts, work, [&](Index task, int thread) {
    MultiplyPart(args, AlignedPart(args.rows, kSlabRows, row_parts, task / column_parts),
                 AlignedPart(args.columns, kPanelColumns, column_parts, task % column_parts), passes, packed[thread]);
  });
}

}  // namespace onecycle::ONECYCLE_ISA
