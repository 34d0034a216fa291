// Products of plain matrices with packed panels. Memory is slow beside the multiplier, so while one block is
// multiplied, whatever comes next is fetched a line at a time.
#pragma once

#include "tile.h"

namespace onecycle::ONECYCLE_ISA {

constexpr Index kLineFloats = 16;

// Walks a rectangle of memory, and asks the L2 cache for its lines. Any address is safe, since none is read.
class Lookahead {
 public:
  Lookahead() = default;
  Lookahead(const float* first, Index rows, Index row_floats, Index row_step)
      : row_(first), rows_(rows), row_floats_(row_floats), row_step_(row_step) {}

  Index Lines() const { return rows_ * CeilDiv(row_floats_, kLineFloats); }

  ONECYCLE_INLINE void Fetch(Index lines) {
    for (; lines > 0 && rows_ > 0; --lines) {
      __builtin_prefetch(row_ + column_, 0, 2);
      column_ += kLineFloats;
      if (column_ < row_floats_) continue;
      column_ = 0;
      row_ += row_step_;
      --rows_;
    }
  }

 private:
  const float* row_ = nullptr;
  Index rows_ = 0, row_floats_ = 0, row_step_ = 0, column_ = 0;
};

// target[row, column] = start + Σ left[row, depth] · right[depth, column]
struct DenseBlock {
  Index rows, depth, columns;
  const float* left;
  Index left_row_step;
  const float* panels;  // The right operand, as `PackPanels` leaves it.
  float* target;
  Index target_row_step;
  bool accumulate;    // The start is the target itself,
  const float* bias;  // or else this, which may be null.
};

void MultiplyBlock(const DenseBlock& block, Lookahead next);

// Packs `depth × columns` of a matrix into `depth × RoundUp(columns, kLanes)` floats. One of its steps is 1.
void PackPanels(const float* from, Index depth_step, Index column_step, Index depth, Index columns, float* panels);

}  // namespace onecycle::ONECYCLE_ISA
