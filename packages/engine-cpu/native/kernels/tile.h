// The register tile in which matrix products are summed.
#pragma once

#include "pairs.h"

namespace onecycle::ONECYCLE_ISA {

// As many sums as leave registers for one row of the right operand and one value of the left.
constexpr int kTileRows = 6;
#if defined(__AVX512F__) || defined(__aarch64__)
constexpr int kTileVecs = 4;  // 32 registers
#else
constexpr int kTileVecs = 2;  // 16 registers
#endif

// The right operand is packed in panels of this many columns, row after row. The last panel may be narrower, and is
// padded with zeros to whole vectors.
constexpr Index kPanelColumns = kTileVecs * kLanes;

// Multiply-adds that take as long as one unit of work in parallel.h.
constexpr double kMultiplyAddsPerWork = kLanes;

struct TileTarget {
  float* base;
  const Index* row_offsets;
  Index columns;
  bool accumulate;
  const float* bias;  // May be null. Not used when accumulating.
};

// With only 16 registers, GCC left to itself moves the sums from one to another, and spills some inside the loop.
ONECYCLE_INLINE void AddProduct(Vec& sum, Vec a, Vec b) {
#if defined(ONECYCLE_PAIRS)
  sum = AddPairProducts(sum, a, b);
#elif defined(__AVX2__) && !defined(__AVX512F__)
  asm volatile("vfmadd231ps %2, %1, %0" : "+x"(sum) : "x"(a), "x"(b));
#else
  sum += a * b;
#endif
}

template <int Rows, int Vecs>
class Tile {
 public:
  static constexpr int kWidth = Vecs * kLanes;

  ONECYCLE_INLINE explicit Tile(const TileTarget& target) {
    ONECYCLE_UNROLL for (int row = 0; row < Rows; ++row) {
      ONECYCLE_UNROLL for (int vec = 0; vec < Vecs; ++vec) {
        sums_[row][vec] = Vec{};
        if (vec * kLanes % 16 == 0) __builtin_prefetch(target.base + target.row_offsets[row] + vec * kLanes, 1);
      }
    }
  }

  // sums[row, column] += Σ left(row, step) · panel[step, column]
  template <typename Left>
  ONECYCLE_INLINE void AddProducts(Index steps, Left left, const float* panel) {
    Index step = 0;
    // Narrow vectors do so little in a step that the loop's own instructions would count.
    if constexpr (kLanes < 16 && Rows == kTileRows && Vecs == kTileVecs) {
      for (; step + 4 <= steps; step += 4) {
        ONECYCLE_UNROLL for (int i = 0; i < 4; ++i) AddStep(step + i, left, panel);
      }
    }
    for (; step < steps; ++step) AddStep(step, left, panel);
  }

  ONECYCLE_INLINE void WriteTo(const TileTarget target) const {
    const int last_lanes = static_cast<int>(target.columns) - (Vecs - 1) * kLanes;
    ONECYCLE_UNROLL for (int row = 0; row < Rows; ++row) {
      float* to = target.base + target.row_offsets[row];
      const float* start = target.accumulate ? to : target.bias;
      ONECYCLE_UNROLL for (int vec = 0; vec < Vecs; ++vec) {
        const int lanes = vec == Vecs - 1 ? last_lanes : kLanes;
        Vec sum = sums_[row][vec];
        if (start) sum += Load(start + vec * kLanes, lanes);
        Store(to + vec * kLanes, sum, lanes);
      }
    }
  }

  template <typename Left>
  ONECYCLE_INLINE void AddStep(Index step, Left left, const float* panel) {
    Vec factors[Vecs];
    ONECYCLE_UNROLL for (int vec = 0; vec < Vecs; ++vec) factors[vec] = Load(panel + step * kWidth + vec * kLanes);
    ONECYCLE_UNROLL for (int row = 0; row < Rows; ++row) {
      const Vec value = Splat(left(row, step));
      ONECYCLE_UNROLL for (int vec = 0; vec < Vecs; ++vec) AddProduct(sums_[row][vec], value, factors[vec]);
    }
  }

 private:
  Vec sums_[Rows][Vecs];
};

// Calls `Kernel<Rows, Vecs>::Run` with the tile that has the given rows and covers the target's columns.
template <template <int, int> class Kernel, int Rows = kTileRows, int Vecs = kTileVecs, typename... Operands>
ONECYCLE_INLINE void RunTile(Index rows, const TileTarget& target, Operands... operands) {
  if constexpr (Rows > 1 && Vecs == kTileVecs) {
    if (rows < Rows) return RunTile<Kernel, Rows - 1, Vecs>(rows, target, operands...);
  }
  if constexpr (Vecs > 1) {
    if (target.columns <= (Vecs - 1) * kLanes) return RunTile<Kernel, Rows, Vecs - 1>(rows, target, operands...);
  }
  Kernel<Rows, Vecs>::Run(target, operands...);
}

// Copies one row of the right operand into its panel.
ONECYCLE_INLINE void PackRow(const float* from, Index columns, float* to) {
  ForEachVec(0, columns, [=](Index column, int lanes) { Store(to + column, Load(from + column, lanes)); });
}

}  // namespace onecycle::ONECYCLE_ISA
