// The vector type that every kernel is written over.
//
// This folder is compiled once for each instruction set, into the namespace ONECYCLE_ISA. It uses nothing from the C++
// standard library: the linker would merge those templates across instruction sets.
#pragma once

#include "../workers.h"

#if defined(__AVX2__)
#include <immintrin.h>
#elif defined(__SSE2__)
#include <xmmintrin.h>
#endif

#define ONECYCLE_INLINE inline __attribute__((always_inline))
#define ONECYCLE_UNROLL _Pragma("GCC unroll 32")

namespace onecycle::ONECYCLE_ISA {

#if defined(__AVX512F__)
constexpr int kLanes = 16;
#elif defined(__AVX2__)
constexpr int kLanes = 8;
#else
constexpr int kLanes = 4;
#endif

using Vec = float __attribute__((vector_size(4 * kLanes)));
using IntVec = int32_t __attribute__((vector_size(4 * kLanes)));  // Also what a comparison gives: 0 or -1.
using UintVec = uint32_t __attribute__((vector_size(4 * kLanes)));

constexpr float kInfinity = __builtin_inff();

constexpr Index Min(Index a, Index b) { return a < b ? a : b; }
constexpr Index Max(Index a, Index b) { return a > b ? a : b; }
constexpr Index CeilDiv(Index a, Index b) { return (a + b - 1) / b; }
constexpr Index RoundUp(Index a, Index multiple) { return CeilDiv(a, multiple) * multiple; }

// Subtracting zero, unlike adding it, keeps -0.
ONECYCLE_INLINE Vec Splat(float value) { return value - Vec{}; }

ONECYCLE_INLINE IntVec LaneNumbers() {
  IntVec numbers{};
  ONECYCLE_UNROLL for (int lane = 0; lane < kLanes; ++lane) numbers[lane] = lane;
  return numbers;
}

ONECYCLE_INLINE Vec Load(const float* from) {
  Vec value;
  __builtin_memcpy(&value, from, sizeof value);
  return value;
}

ONECYCLE_INLINE void Store(float* to, Vec value) { __builtin_memcpy(to, &value, sizeof value); }

// Touches only the first `lanes` floats; the other lanes are zero.
ONECYCLE_INLINE Vec Load(const float* from, int lanes) {
  if (lanes == kLanes) return Load(from);
#if defined(__AVX512F__)
  return _mm512_maskz_loadu_ps((1u << lanes) - 1, from);
#elif defined(__AVX2__)
  return _mm256_maskload_ps(from, (__m256i)(LaneNumbers() < lanes));
#else
  return Vec{lanes > 0 ? from[0] : 0, lanes > 1 ? from[1] : 0, lanes > 2 ? from[2] : 0, 0};
#endif
}

ONECYCLE_INLINE void Store(float* to, Vec value, int lanes) {
  if (lanes == kLanes) return Store(to, value);
#if defined(__AVX512F__)
  _mm512_mask_storeu_ps(to, (1u << lanes) - 1, value);
#elif defined(__AVX2__)
  _mm256_maskstore_ps(to, (__m256i)(LaneNumbers() < lanes), value);
#else
  if (lanes > 0) to[0] = value[0];
  if (lanes > 1) to[1] = value[1];
  if (lanes > 2) to[2] = value[2];
#endif
}

// For a pass through a large array. On Intel's servers, the hardware alone keeps too few lines on their way.
ONECYCLE_INLINE Vec LoadInStream(const float* from, int lanes) {
  if constexpr (kLanes == 16) __builtin_prefetch(from + 1024, 0, 2);
  return Load(from, lanes);
}

// Calls `body(index, lanes)` for each vector of a range. Only the last may be short.
template <typename Body>
ONECYCLE_INLINE __attribute__((flatten)) void ForEachVec(Index begin, Index end, Body body) {
  Index index = begin;
  for (; index + kLanes <= end; index += kLanes) body(index, kLanes);
  if (index < end) body(index, static_cast<int>(end - index));
}

ONECYCLE_INLINE void CopyFloats(const float* from, Index count, float* to) {
  ForEachVec(0, count, [=](Index i, int lanes) { Store(to + i, Load(from + i, lanes), lanes); });
}

ONECYCLE_INLINE void FillFloats(float* to, Index count, float value) {
  ForEachVec(0, count, [=](Index i, int lanes) { Store(to + i, Splat(value), lanes); });
}

ONECYCLE_INLINE Vec ToFloat(IntVec value) { return __builtin_convertvector(value, Vec); }
ONECYCLE_INLINE IntVec Truncate(Vec value) { return __builtin_convertvector(value, IntVec); }

// Replaces the lanes that a short load left empty.
ONECYCLE_INLINE Vec PadLanes(Vec value, int lanes, float padding) {
  return lanes == kLanes ? value : (LaneNumbers() < lanes ? value : Splat(padding));
}

// A NaN on either side gives NaN.
ONECYCLE_INLINE Vec Maximum(Vec a, Vec b) { return a != a ? a : (a > b ? a : b); }
ONECYCLE_INLINE Vec Minimum(Vec a, Vec b) { return a != a ? a : (a < b ? a : b); }

// These keep a NaN.
ONECYCLE_INLINE Vec Relu(Vec x) { return x <= 0 ? Vec{} : x; }
ONECYCLE_INLINE Vec Clamp(Vec x, float low, float high) { return x > high ? Splat(high) : (x < low ? Splat(low) : x); }
ONECYCLE_INLINE Vec Abs(Vec x) { return (Vec)((IntVec)x & 0x7fffffff); }

ONECYCLE_INLINE Vec Sqrt(Vec x) {
#if defined(__AVX512F__)
  return _mm512_maskz_sqrt_ps(0xffff, x);
#elif defined(__AVX2__)
  return _mm256_sqrt_ps(x);
#elif defined(__SSE2__)
  return _mm_sqrt_ps(x);
#else
  ONECYCLE_UNROLL for (int lane = 0; lane < kLanes; ++lane) x[lane] = __builtin_sqrtf(x[lane]);
  return x;
#endif
}

// Folds the lanes with `combine(Vec, Vec)`.
template <typename Combine>
ONECYCLE_INLINE float FoldLanes(Vec value, Combine combine) {
  ONECYCLE_UNROLL for (int distance = kLanes / 2; distance > 0; distance /= 2) {
    Vec partners{};
    ONECYCLE_UNROLL for (int lane = 0; lane < kLanes; ++lane) partners[lane] = value[lane ^ distance];
    value = combine(value, partners);
  }
  return value[0];
}

ONECYCLE_INLINE float SumLanes(Vec value) {
  return FoldLanes(value, [](Vec a, Vec b) { return a + b; });
}

}  // namespace onecycle::ONECYCLE_ISA
