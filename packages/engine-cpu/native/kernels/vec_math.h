// Elementary functions on vectors. The polynomials of Exp, Log and Tanh are those of Stephen Moshier's Cephes library.
#pragma once

#include "vec.h"

namespace onecycle::ONECYCLE_ISA {

// The coefficients run from the highest power down.
template <int Terms>
ONECYCLE_INLINE Vec Polynomial(Vec x, const float (&coefficients)[Terms]) {
  Vec sum = Splat(coefficients[0]);
  ONECYCLE_UNROLL for (int term = 1; term < Terms; ++term) sum = sum * x + coefficients[term];
  return sum;
}

// Ties go to the even neighbour. Floats from 2²³ up have no fraction, so adding that much rounds.
ONECYCLE_INLINE Vec Round(Vec x) {
  const Vec shift = x < 0 ? Splat(-0x1p23f) : Splat(0x1p23f);
  return Abs(x) < 0x1p23f ? (x + shift) - shift : x;
}

ONECYCLE_INLINE Vec Floor(Vec x) {
  const Vec rounded = Round(x);
  return rounded > x ? rounded - 1 : rounded;
}

// ln 2 in two parts, of which the first multiplies small integers exactly.
constexpr float kLn2High = 0.693359375f;
constexpr float kLn2Low = -2.12194440e-4f;

ONECYCLE_INLINE Vec PowerOfTwo(IntVec exponent) { return (Vec)(((UintVec)exponent + 127) << 23); }

// eˣ = factor · 2^exponent
struct ExpParts {
  Vec factor;
  IntVec exponent;
};

ONECYCLE_INLINE ExpParts PartsOfExp(Vec x) {
  // Adding this rounds, and leaves the integer in the last bits.
  const Vec shift = Splat(0x1.8p23f), shifted = x * 1.44269504f + shift, n = shifted - shift;
  const Vec r = x - n * kLn2High - n * kLn2Low;
  const Vec series =
      Polynomial(r, {1.9875691500e-4f, 1.3981999507e-3f, 8.3334519073e-3f, 4.1665795894e-2f, 1.6666665459e-1f, 0.5f});
  return {series * r * r + r + 1, (IntVec)((UintVec)shifted - (UintVec)shift)};
}

ONECYCLE_INLINE Vec Exp(Vec x) {
  const ExpParts parts = PartsOfExp(x > -104 ? (x < 89 ? x : Splat(89)) : Splat(-104));
  // 2ⁿ is applied in halves, so that the result overflows and underflows where it should.
  const IntVec half = parts.exponent >> 1;
  const Vec result = parts.factor * PowerOfTwo(half) * PowerOfTwo(parts.exponent - half);
  return x != x ? x : result;
}

// Right from -87 to 87 only, and for NaN.
ONECYCLE_INLINE Vec ModestExp(Vec x) {
  const ExpParts parts = PartsOfExp(x);
  return parts.factor * PowerOfTwo(parts.exponent);
}

// A quicker eˣ for x up to 0. It keeps a NaN. At -88 the exponent is that of zero, so the tiniest results are 0.
ONECYCLE_INLINE Vec Decay(Vec x) { return ModestExp(x < -88 ? Splat(-88) : x); }

ONECYCLE_INLINE Vec Log(Vec x) {
  const IntVec subnormal = x < 0x1p-126f;
  const IntVec bits = (IntVec)Abs(subnormal ? x * 0x1p23f : x);
  // x = 2ⁿ (1 + r), with 1 + r between √½ and √2.
  const IntVec exponent = (bits - 0x3f3504f3) >> 23;
  const Vec r = (Vec)((UintVec)bits - ((UintVec)exponent << 23)) - 1;
  const Vec n = ToFloat(exponent - (subnormal & 23));
  const Vec series =
      Polynomial(r, {7.0376836292e-2f, -1.1514610310e-1f, 1.1676998740e-1f, -1.2420140846e-1f, 1.4249322787e-1f,
                     -1.6668057665e-1f, 2.0000714765e-1f, -2.4999993993e-1f, 3.3333331174e-1f, -0.5f});
  const Vec result = (series * r * r + n * kLn2Low) + r + n * kLn2High;
  const Vec outside = x == 0 ? Splat(-kInfinity) : Splat(__builtin_nanf(""));
  return x > 0 ? (x < kInfinity ? result : x) : outside;
}

template <Vec (*Power)(Vec) = Exp>
ONECYCLE_INLINE Vec Sigmoid(Vec x) {
  const Vec decay = Power(-Abs(x));
  return (x < 0 ? decay : Splat(1)) / (1 + decay);
}

ONECYCLE_INLINE Vec Softplus(Vec x) {
  const Vec decay = Exp(-Abs(x)), sum = 1 + decay;
  // The last term restores what rounding the sum has lost of a small decay.
  return Relu(x) + (Log(sum) + (decay - (sum - 1)) / sum);
}

ONECYCLE_INLINE Vec Tanh(Vec x) {
  const Vec square = x * x;
  const Vec series =
      Polynomial(square, {-5.70498872745e-3f, 2.06390887954e-2f, -5.37397155531e-2f, 1.33314422036e-1f, -0.333332819f});
  const Vec decay = Decay(-2 * Abs(x)), far = (1 - decay) / (1 + decay);
  return Abs(x) < 0.625f ? series * square * x + x : (x < 0 ? -far : far);
}

// Taylor's series near zero, and Abramowitz and Stegun's formula 7.1.26 elsewhere.
ONECYCLE_INLINE Vec Erf(Vec x) {
  const Vec square = x * x;
  const Vec near = 1.12837917f * x * Polynomial(square, {-1.f / 1320, 1.f / 216, -1.f / 42, 1.f / 10, -1.f / 3, 1.f});
  const Vec t = 1 / (1 + 0.3275911f * Abs(x));
  const Vec series = Polynomial(t, {1.061405429f, -1.453152027f, 1.421413741f, -0.284496736f, 0.254829592f});
  const Vec far = 1 - series * t * Exp(-square);
  return Abs(x) < 0.5f ? near : (x < 0 ? -far : far);
}

}  // namespace onecycle::ONECYCLE_ISA
