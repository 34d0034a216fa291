// Pairs of bfloat16. A pair takes the place of one float, with its first value in the low half.
//
// A product of pairs is therefore an ordinary product of half the depth, with another multiply-add. The kernels of
// products are compiled again with ONECYCLE_PAIRS, which changes that multiply-add and nothing of their packing.
#pragma once

#include "vec.h"

namespace onecycle::ONECYCLE_ISA {

#if defined(ONECYCLE_AMX)
constexpr bool kUsesAmx = true;
#else
constexpr bool kUsesAmx = false;
#endif

constexpr uint32_t kHighHalf = 0xffff0000, kQuietNan = 0x7fc00000;

// Leaves the nearest bfloat16, or on a tie the even one, in the high half. The low half holds anything.
ONECYCLE_INLINE UintVec RoundToBf16(Vec x) {
  const UintVec bits = (UintVec)x;
  return x == x ? bits + 0x7fff + (bits >> 16 & 1) : UintVec{} + kQuietNan;
}

ONECYCLE_INLINE Vec Pairs(Vec firsts, Vec seconds) {
  return (Vec)(RoundToBf16(firsts) >> 16 | (RoundToBf16(seconds) & kHighHalf));
}

// Every other lane of a and then of b, from lane `First` on.
template <int First>
ONECYCLE_INLINE Vec EveryOther(Vec a, Vec b) {
#if defined(__clang__)
  Vec picked{};
  ONECYCLE_UNROLL for (int lane = 0; lane < kLanes; ++lane) {
    picked[lane] = (lane < kLanes / 2 ? a : b)[(First + 2 * lane) % kLanes];
  }
  return picked;
#else
  return __builtin_shuffle(a, b, First + 2 * LaneNumbers());
#endif
}

// Pairs each value of a and then of b with its neighbour.
ONECYCLE_INLINE Vec NeighbourPairs(Vec a, Vec b) { return Pairs(EveryOther<0>(a, b), EveryOther<1>(a, b)); }

#if defined(ONECYCLE_PAIRS)

constexpr int kFactorsPerFloat = 2;

// Writes an even number of lanes, at an even place, into a row that a product will read.
ONECYCLE_INLINE void StoreFactors(float* row, Index at, Vec values, int lanes) {
  Store(row + at / 2, NeighbourPairs(values, values), lanes / 2);
}

#if defined(__AVX512BF16__)
ONECYCLE_INLINE Vec AddPairProducts(Vec sum, Vec a, Vec b) { return _mm512_dpbf16_ps(sum, (__m512bh)a, (__m512bh)b); }
#else
// VDPBF16PS as Intel defines it, so that any CPU can test the kernels. The second values go first, and a denormal
// counts as zero. A product of two bfloat16 within the range of a float is exact, so the multiply-adds need not be
// fused.
inline __attribute__((noinline)) Vec AddPairProducts(Vec sum, Vec a, Vec b) {
  const auto flush = [](UintVec bits) { return (Vec)((bits & 0x7f800000) == 0 ? bits & 0x80000000 : bits); };
  sum = flush((UintVec)sum) + flush((UintVec)a & kHighHalf) * flush((UintVec)b & kHighHalf);
  sum = flush((UintVec)sum) + flush((UintVec)a << 16) * flush((UintVec)b << 16);
  return flush((UintVec)sum);
}
#endif

#else

constexpr int kFactorsPerFloat = 1;

ONECYCLE_INLINE void StoreFactors(float* row, Index at, Vec values, int lanes) { Store(row + at, values, lanes); }

#endif

}  // namespace onecycle::ONECYCLE_ISA
