// The matrix products of Winograd's points, which is where its time goes.
#include "winograd.h"

namespace onecycle::ONECYCLE_ISA::winograd {
namespace {

constexpr Index kRowOffsets[] = {
    0, kPanelColumns, 2 * kPanelColumns, 3 * kPanelColumns, 4 * kPanelColumns, 5 * kPanelColumns};
static_assert(sizeof kRowOffsets == kTileRows * sizeof(Index));

// Asks the L2 cache for a matrix, evenly over the rounds of the product before its own.
struct Stream {
  const char* next;
  Index bytes_per_round;

  Stream(const float* first, Index floats, Index rounds)
      : next(reinterpret_cast<const char*>(first)), bytes_per_round(Min(64, CeilDiv(floats * sizeof(float), rounds))) {}

  ONECYCLE_INLINE void Fetch() {
    __builtin_prefetch(next, 0, 2);
    next += bytes_per_round;
  }
};

struct Streams {
  Stream left, right;
};

// The left matrix has the depth along its channels or, transposed, along its rows.
template <bool Transposed>
struct Left {
  template <int Rows, int Vecs>
  struct PointTile {
    __attribute__((noinline)) static void Run(const TileTarget& sums, const float* left, Index left_panel_step,
                                              const float* right, Index depth, Streams* streams) {
      // The padding of the last vector is written too.
      const TileTarget target = {sums.base, kRowOffsets, Vecs * kLanes, sums.accumulate, nullptr};
      Tile<Rows, Vecs> tile(target);
      Streams ahead = *streams;
      const auto add = [&](Index step) __attribute__((always_inline)) {
        const auto value = [=](int row, Index) {
          return left[Transposed ? step * kPanelColumns + row : row * kPanelColumns + step];
        };
        tile.AddStep(0, value, right + step * kPanelColumns);
      };
      Index done = 0;
      while (done + kRoundSteps <= depth) {
        ahead.left.Fetch();
        ahead.right.Fetch();
        ONECYCLE_UNROLL for (int step = 0; step < kRoundSteps; ++step) add(step);
        done += kRoundSteps;
        right += kRoundSteps * kPanelColumns;
        if constexpr (Transposed)
          left += kRoundSteps * kPanelColumns;
        else
          left += done % kPanelColumns ? kRoundSteps : kRoundSteps + left_panel_step - kPanelColumns;
      }
      for (Index step = 0; step < depth - done; ++step) add(step);
      *streams = ahead;
      tile.WriteTo(target);
    }
  };
};

// Calls `body(first, count)` for each tile. The last two share evenly, as one of few rows would wait on its own sums.
template <typename Body>
ONECYCLE_INLINE void ForEachTile(Range rows, Body body) {
  for (Index row = rows.begin; row < rows.end;) {
    const Index left = rows.end - row;
    const Index count = left <= kTileRows ? left : left <= 2 * kTileRows ? left / 2 : kTileRows;
    body(row, count);
    row += count;
  }
}

Index Tiles(Index rows, Index columns) { return Max(1, CeilDiv(rows, kTileRows)) * CeilDiv(columns, kPanelColumns); }

Streams NextMatrices(const PointProducts& products, int point, Index rows, Index depth) {
  const Index rounds = Tiles(rows, products.columns) * Max(1, depth / kRoundSteps);
  const auto next = [=](PointMatrices matrices) {
    return Stream(matrices.data + (point + 1) * matrices.point_step, matrices.point_step, rounds);
  };
  return {next(products.left), next(products.right)};
}

}  // namespace

void SumOverChannels(const PointProducts& products, const PatchList& patches, const Errands& errands) {
  const auto& [left, right, sums, channels, columns, accumulate] = products;
  for (int point = 0; point < kPoints; ++point) {
    const Range rows = patches.Needing(point);
    Streams streams = NextMatrices(products, point, rows.end - rows.begin, channels);
    Lookahead errand = errands.at[point];
    const Index lines_per_tile = CeilDiv(errand.Lines(), Tiles(rows.end - rows.begin, columns));
    for (Index column = 0; column < columns; column += kPanelColumns) {
      ForEachTile(rows, [&](Index row, Index count) {
        errand.Fetch(lines_per_tile);
        const TileTarget target = {sums.At(row, column) + point * sums.point_step, nullptr, columns - column,
                                   accumulate, nullptr};
        RunTile<Left<false>::PointTile>(count, target, left.At(row, 0) + point * left.point_step, left.panel_step,
                                        right.At(0, column) + point * right.point_step, channels, &streams);
      });
    }
  }
}

void SumOverPatches(const PointProducts& products, const PatchList& patches) {
  const auto& [left, right, sums, channels, columns, accumulate] = products;
  for (int point = 0; point < kPoints; ++point) {
    const Range depth = patches.Needing(point);
    Streams streams = NextMatrices(products, point, channels, depth.end - depth.begin);
    for (Index column = 0; column < columns; column += kPanelColumns) {
      for (Index first = 0; first < channels; first += kPanelColumns) {
        ForEachTile({first, Min(channels, first + kPanelColumns)}, [&](Index row, Index count) {
          const TileTarget target = {sums.At(row, column) + point * sums.point_step, nullptr, columns - column,
                                     accumulate, nullptr};
          RunTile<Left<true>::PointTile>(count, target, left.At(depth.begin, row) + point * left.point_step, 0,
                                         right.At(depth.begin, column) + point * right.point_step,
                                         depth.end - depth.begin, &streams);
        });
      }
    }
  }
}

}  // namespace onecycle::ONECYCLE_ISA::winograd
