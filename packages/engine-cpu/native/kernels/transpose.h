#pragma once

#include "vec.h"

namespace onecycle::ONECYCLE_ISA {

// Interleaves the lanes of a and b, from lane `First` on.
template <int First>
ONECYCLE_INLINE Vec Interleave(Vec a, Vec b) {
#if defined(__clang__)
  Vec mixed{};
  ONECYCLE_UNROLL for (int lane = 0; lane < kLanes; ++lane) mixed[lane] = (lane % 2 ? b : a)[First + lane / 2];
  return mixed;
#else
  return __builtin_shuffle(a, b, First + (LaneNumbers() >> 1) + (LaneNumbers() & 1) * kLanes);
#endif
}

// Each round of perfect shuffles moves one bit of the row number into the lane number.
ONECYCLE_INLINE void TransposeSquare(Vec (&rows)[kLanes]) {
  ONECYCLE_UNROLL for (int round = 0; round < __builtin_ctz(kLanes); ++round) {
    Vec shuffled[kLanes];
    ONECYCLE_UNROLL for (int row = 0; row < kLanes / 2; ++row) {
      shuffled[2 * row] = Interleave<0>(rows[row], rows[row + kLanes / 2]);
      shuffled[2 * row + 1] = Interleave<kLanes / 2>(rows[row], rows[row + kLanes / 2]);
    }
    ONECYCLE_UNROLL for (int row = 0; row < kLanes; ++row) rows[row] = shuffled[row];
  }
}

// to[column, row] = from[row, column]
inline void Transpose(const float* from, Index from_step, Index rows, Index columns, float* to, Index to_step) {
  ForEachVec(0, rows, [=](Index row, int height) {
    ForEachVec(0, columns, [=](Index column, int width) {
      Vec square[kLanes];
      ONECYCLE_UNROLL for (int i = 0; i < kLanes; ++i) {
        square[i] = i < height ? Load(from + (row + i) * from_step + column, width) : Vec{};
      }
      TransposeSquare(square);
      ONECYCLE_UNROLL for (int i = 0; i < kLanes; ++i) {
        if (i < width) Store(to + (column + i) * to_step + row, square[i], height);
      }
    });
  });
}

}  // namespace onecycle::ONECYCLE_ISA
