// A few rows times a transposed matrix, as when a large layer predicts for one item.
//
// Packing the matrix would take longer than the product. So it is read once, in place, with the lanes along the depth.
#include "../kernels.h"
#include "dense.h"
#include "parallel.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

constexpr int kDotRows = kTileVecs;
constexpr int kDotColumns = 4;

// The columns past the last one repeat it, and are not stored.
template <int Rows>
void DotTile(const MatrixArgs& args, Index first_row, Index first_column, Lookahead& next, Index lines_per_step) {
  if constexpr (Rows > 1) {
    if (args.rows - first_row < Rows) return DotTile<Rows - 1>(args, first_row, first_column, next, lines_per_step);
  }
  const Index depth = args.depth, columns = Min(kDotColumns, args.columns - first_column);
  const float* a = args.a + first_row * depth;
  const float* b[kDotColumns];
  ONECYCLE_UNROLL for (int column = 0; column < kDotColumns; ++column) {
    b[column] = args.b + (first_column + Min(column, columns - 1)) * depth;
  }
  Vec sums[Rows][kDotColumns] = {};
  Lookahead ahead = next;
  ForEachVec(0, depth, [&](Index at, int lanes) {
    ahead.Fetch(lines_per_step);
    Vec factors[kDotColumns];
    ONECYCLE_UNROLL for (int column = 0; column < kDotColumns; ++column) factors[column] = Load(b[column] + at, lanes);
    ONECYCLE_UNROLL for (int row = 0; row < Rows; ++row) {
      const Vec values = Load(a + row * depth + at, lanes);
      ONECYCLE_UNROLL for (int column = 0; column < kDotColumns; ++column) {
        sums[row][column] += values * factors[column];
      }
    }
  });
  next = ahead;
  ONECYCLE_UNROLL for (int row = 0; row < Rows; ++row) {
    float* y = args.y + (first_row + row) * args.columns + first_column;
    ONECYCLE_UNROLL for (int column = 0; column < kDotColumns; ++column) {
      if (column >= columns) continue;
      y[column] = SumLanes(sums[row][column]) + (args.bias ? args.bias[first_column + column] : 0);
    }
  }
}

}  // namespace

void DotProducts(const MatrixArgs& args, Workers& workers) {
  const Index group_floats = kDotColumns * args.depth;
  const Index steps = CeilDiv(args.rows, kDotRows) * CeilDiv(args.depth, kLanes);
  const Index work = group_floats * CeilDiv(args.rows, kLanes);
  ParallelRanges(workers, CeilDiv(args.columns, kDotColumns), work, [&](Index begin, Index end) {
    for (Index group = begin; group < end; ++group) {
      Lookahead next(args.b + (group + 1) * group_floats, 1, group_floats, 0);
      const Index lines_per_step = CeilDiv(next.Lines(), steps);
      for (Index row = 0; row < args.rows; row += kDotRows)
        DotTile<kDotRows>(args, row, group * kDotColumns, next, lines_per_step);
    }
  });
}

}  // namespace onecycle::ONECYCLE_ISA
