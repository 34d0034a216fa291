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

// Perfect shuffles cross the halves of an AVX2 register, which is slow. Loads can do that part for nothing.
#if defined(__AVX2__) && !defined(__AVX512F__)
#define ONECYCLE_TRANSPOSES_BY_HALVES
template <typename RowAt>
ONECYCLE_INLINE void TransposeByHalves(RowAt row_at, float* to, Index to_step) {
  ONECYCLE_UNROLL for (int column = 0; column < kLanes; column += 4) {
    Vec rows[4];
    ONECYCLE_UNROLL for (int row = 0; row < 4; ++row) {
      const __m128 low = _mm_loadu_ps(row_at(row) + column), high = _mm_loadu_ps(row_at(row + 4) + column);
      rows[row] = _mm256_insertf128_ps(_mm256_castps128_ps256(low), high, 1);
    }
    const Vec low[] = {_mm256_unpacklo_ps(rows[0], rows[2]), _mm256_unpacklo_ps(rows[1], rows[3])};
    const Vec high[] = {_mm256_unpackhi_ps(rows[0], rows[2]), _mm256_unpackhi_ps(rows[1], rows[3])};
    Store(to + column * to_step, _mm256_unpacklo_ps(low[0], low[1]));
    Store(to + (column + 1) * to_step, _mm256_unpackhi_ps(low[0], low[1]));
    Store(to + (column + 2) * to_step, _mm256_unpacklo_ps(high[0], high[1]));
    Store(to + (column + 3) * to_step, _mm256_unpackhi_ps(high[0], high[1]));
  }
}
#endif

// to[column, row] = row_at(row)[column]
template <typename RowAt>
ONECYCLE_INLINE void TransposeRows(RowAt row_at, Index rows, Index columns, float* to, Index to_step) {
  ForEachVec(0, rows, [=](Index row, int height) {
    ForEachVec(0, columns, [=](Index column, int width) {
#if defined(ONECYCLE_TRANSPOSES_BY_HALVES)
      if (height == kLanes && width == kLanes)
        return TransposeByHalves([=](int i) { return row_at(row + i) + column; }, to + column * to_step + row, to_step);
#endif
      Vec square[kLanes];
      ONECYCLE_UNROLL for (int i = 0; i < kLanes; ++i) {
        square[i] = i < height ? Load(row_at(row + i) + column, width) : Vec{};
      }
      TransposeSquare(square);
      ONECYCLE_UNROLL for (int i = 0; i < kLanes; ++i) {
        if (i < width) Store(to + (column + i) * to_step + row, square[i], height);
      }
    });
  });
}

// to[column, row] = from[row, column]
inline void Transpose(const float* from, Index from_step, Index rows, Index columns, float* to, Index to_step) {
  TransposeRows([=](Index row) { return from + row * from_step; }, rows, columns, to, to_step);
}

}  // namespace onecycle::ONECYCLE_ISA
