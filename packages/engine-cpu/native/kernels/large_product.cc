// The product of two large matrices, either of which may be transposed.
//
// A task owns a block of the result. It packs some depth of b, and passes a through that in slabs. A slab stays in
// the L2 cache, and meets one strip of b after another, each fetched during the one before. The depth is cut the same
// way whatever the threads, so they do not change the result.
#include "../kernels.h"
#include "dense.h"
#include "parallel.h"
#include "transpose.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

constexpr Index kMostDepth = 416;
constexpr Index kMostColumns = 1280;
constexpr Index kStripColumns = 64, kSlabRows = kUsesAmx ? 64 : 48;
// An odd number of lines, so that the rows of a tile lie in different sets of the cache.
constexpr Index kSlabRowStep = kMostDepth + kLineFloats;
// Fewer rows would not pay for another task's packing the same block.
constexpr Index kLeastTaskSlabs = 4;
constexpr Index kTasksPerThread = 2;

struct Packed {
  float slab[kSlabRows * kSlabRowStep];
  float panels[kMostDepth * kMostColumns];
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

  // The rows of a tile must not crowd the same sets of the cache. AMX wants them to start on a line.
  bool NeedsCopy() const { return kUsesAmx || args.transpose_a || args.depth % 512 == 0; }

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
      const bool copies = slab.NeedsCopy();
      if (copies) slab.CopyTo(packed.slab);
      for (Index first = 0; first < width; first += kStripColumns) {
        const Index count = Min(kStripColumns, width - first), column = columns.begin + first;
        const float* strip = packed.panels + first * slab.Depth();
        const Lookahead next_strip(strip + count * slab.Depth(), 1, kStripColumns * slab.Depth(), 0);
        MultiplyBlock({slab.rows, slab.Depth(), count, copies ? packed.slab : slab.First(),
                       copies ? kSlabRowStep : args.depth, strip, args.y + row * args.columns + column, args.columns,
                       pass > 0, args.bias ? args.bias + column : nullptr},
                      first + count < width ? next_strip : next.Lines());
      }
    }
  }
}

struct Parts {
  Index rows, columns;
};

// Each part of the rows packs b anew, and each part of the columns reads a anew, so blocks should be about square.
Parts PlanParts(const MatrixArgs& args, Index threads) {
  const Parts most = {Max(1, CeilDiv(args.rows, kSlabRows) / kLeastTaskSlabs), CeilDiv(args.columns, kPanelColumns)};
  Parts parts = {1, CeilDiv(args.columns, kMostColumns)};
  // Tasks are long, so a thread without a last one would idle for long.
  const auto suffice = [=](Index tasks) {
    return threads == 1 || tasks > 8 * threads || (tasks >= kTasksPerThread * threads && tasks % threads == 0);
  };
  while (!suffice(parts.rows * parts.columns)) {
    const bool is_tall = args.rows * parts.columns > args.columns * parts.rows;
    if (parts.rows < most.rows && (is_tall || parts.columns == most.columns))
      ++parts.rows;
    else if (parts.columns < most.columns)
      ++parts.columns;
    else
      break;
  }
  return parts;
}

}  // namespace

void LargeProduct(const MatrixArgs& args, Workers& workers) {
  const Index threads = workers.Threads();
  const Index passes = CeilDiv(args.depth, kMostDepth);
  const Parts parts = PlanParts(args, threads);
  Packed* packed = Scratch<Packed>(workers, threads);
  const double work = static_cast<double>(args.rows) * args.depth * args.columns / kMultiplyAddsPerWork;
  ParallelTasks(workers, parts.rows * parts.columns, work, [&](Index task, int thread) {
    MultiplyPart(args, AlignedPart(args.rows, kSlabRows, parts.rows, task / parts.columns),
                 AlignedPart(args.columns, kPanelColumns, parts.columns, task % parts.columns), passes, packed[thread]);
  });
}

}  // namespace onecycle::ONECYCLE_ISA
