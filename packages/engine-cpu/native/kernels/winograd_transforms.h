// Winograd's F(4, 3): four outputs of a filter of three taps, from six products instead of twelve.
//
// The filter and six inputs are each turned into six points, those are multiplied in pairs, and the products are turned
// into outputs. Done along both axes of an image, it takes 36 products instead of 144. The gradient of the filter runs
// the transforms of the outputs and of the filter backwards.
#pragma once

#include "vec.h"

namespace onecycle::ONECYCLE_ISA::winograd {

constexpr int kTaps = 3, kOutputs = 4, kSide = 6, kPoints = kSide * kSide;

// The points are 0, ±a, ±b and infinity. These round half as badly as the usual 1 and 2, and their powers are exact.
constexpr float kA = 11.f / 16, kB = 1.5f;
constexpr float kA2 = kA * kA, kB2 = kB * kB, kA3 = kA2 * kA, kB3 = kB2 * kB;
// One over the product of a point's distances from the others.
constexpr double kScale0 = 1.0 / (kA2 * kB2), kScaleA = 0.5 / (kA2 * (kA2 - kB2)), kScaleB = 0.5 / (kB2 * (kB2 - kA2));

template <int Count>
struct Line {
  Vec at[Count];
};

struct InputsToPoints {
  static constexpr int kFrom = kSide, kTo = kSide;
  static ONECYCLE_INLINE Line<kTo> Apply(const Vec (&x)[kFrom]) {
    const Vec even_a = x[4] - kB2 * x[2], odd_a = x[3] - kB2 * x[1];
    const Vec even_b = x[4] - kA2 * x[2], odd_b = x[3] - kA2 * x[1];
    return {{x[4] - (kA2 + kB2) * x[2] + kA2 * kB2 * x[0], even_a + kA * odd_a, even_a - kA * odd_a,
             even_b + kB * odd_b, even_b - kB * odd_b, x[5] - (kA2 + kB2) * x[3] + kA2 * kB2 * x[1]}};
  }
};

struct TapsToPoints {
  static constexpr int kFrom = kTaps, kTo = kSide;
  static ONECYCLE_INLINE Line<kTo> Apply(const Vec (&w)[kFrom]) {
    const Vec even_a = float(kScaleA) * (w[0] + kA2 * w[2]), even_b = float(kScaleB) * (w[0] + kB2 * w[2]);
    constexpr float kOddA = kScaleA * kA, kOddB = kScaleB * kB;
    return {{float(kScale0) * w[0], even_a + kOddA * w[1], even_a - kOddA * w[1], even_b + kOddB * w[1],
             even_b - kOddB * w[1], w[2]}};
  }
};

// Only the last output needs the point at infinity.
struct PointsToOutputs {
  static constexpr int kFrom = kSide, kTo = kOutputs;
  static ONECYCLE_INLINE Line<kTo> Apply(const Vec (&m)[kFrom]) {
    const Vec even_a = m[1] + m[2], odd_a = m[1] - m[2], even_b = m[3] + m[4], odd_b = m[3] - m[4];
    return {{m[0] + even_a + even_b, kA * odd_a + kB * odd_b, kA2 * even_a + kB2 * even_b,
             m[5] + kA3 * odd_a + kB3 * odd_b}};
  }
};

struct OutputsToPoints {
  static constexpr int kFrom = kOutputs, kTo = kSide;
  static ONECYCLE_INLINE Line<kTo> Apply(const Vec (&y)[kFrom]) {
    const Vec even_a = y[0] + kA2 * y[2], odd_a = y[1] + kA2 * y[3];
    const Vec even_b = y[0] + kB2 * y[2], odd_b = y[1] + kB2 * y[3];
    return {{y[0], even_a + kA * odd_a, even_a - kA * odd_a, even_b + kB * odd_b, even_b - kB * odd_b, y[3]}};
  }
};

struct PointsToTaps {
  static constexpr int kFrom = kSide, kTo = kTaps;
  static ONECYCLE_INLINE Line<kTo> Apply(const Vec (&m)[kFrom]) {
    const Vec even_a = float(kScaleA) * (m[1] + m[2]), even_b = float(kScaleB) * (m[3] + m[4]);
    constexpr float kOddA = kScaleA * kA, kOddB = kScaleB * kB;
    return {{float(kScale0) * m[0] + even_a + even_b, kOddA * (m[1] - m[2]) + kOddB * (m[3] - m[4]),
             m[5] + kA2 * even_a + kB2 * even_b}};
  }
};

// Applies a transform across and down a square. It calls `load(place)` for all places, and then `store(place, value)`.
// Places are counted row by row.
template <typename Transform, typename LoadPlace, typename StorePlace>
ONECYCLE_INLINE void TransformSquare(LoadPlace load, StorePlace store) {
  constexpr int kFrom = Transform::kFrom, kTo = Transform::kTo;
  Vec halfway[kTo][kFrom];
  ONECYCLE_UNROLL for (int row = 0; row < kFrom; ++row) {
    Vec from[kFrom];
    ONECYCLE_UNROLL for (int column = 0; column < kFrom; ++column) from[column] = load(row * kFrom + column);
    const Line<kTo> to = Transform::Apply(from);
    ONECYCLE_UNROLL for (int column = 0; column < kTo; ++column) halfway[column][row] = to.at[column];
  }
  ONECYCLE_UNROLL for (int column = 0; column < kTo; ++column) {
    const Line<kTo> to = Transform::Apply(halfway[column]);
    ONECYCLE_UNROLL for (int row = 0; row < kTo; ++row) store(row * kTo + column, to.at[row]);
  }
}

}  // namespace onecycle::ONECYCLE_ISA::winograd
