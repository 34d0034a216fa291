#include "../kernels.h"
#include "parallel.h"
#include "vec_math.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

constexpr Index kWorkPerFloat = 6;

// Φ and its derivative, which share one exponential.
struct Bell {
  Vec share, density;
};

// Abramowitz and Stegun's formula 7.1.26. Past the bounds the tail is below 1e-22, and would soon be subnormal.
ONECYCLE_INLINE Bell Normal(Vec x) {
  const Vec size = Abs(x), decay = size < 10 ? ModestExp(-0.5f * x * x) : Vec{};
  const Vec t = 1 / (1 + 0.3275911f * 0.70710678f * size);
  const Vec series = Polynomial(t, {1.061405429f, -1.453152027f, 1.421413741f, -0.284496736f, 0.254829592f});
  const Vec tail = 0.5f * series * t * decay;
  return {x < 0 ? tail : 1 - tail, 0.39894228f * decay};
}

// (1 + tanh(u)) / 2 is the sigmoid of 2u.
ONECYCLE_INLINE Bell WithTanh(Vec x) {
  constexpr float kSlope = 1.59576912f, kCubic = 0.044715f * kSlope;
  const Vec size = Abs(x), square = x * x;
  const Vec decay = size < 8 ? ModestExp(-size * (kSlope + kCubic * square)) : Vec{};
  const Vec body = 1 / (1 + decay), tail = decay * body;
  return {x < 0 ? tail : body, size < 8 ? body * tail * (kSlope + 3 * kCubic * square) : Vec{}};
}

template <Bell (*Curve)(Vec)>
void Apply(const GeluArgs& args, Workers& workers) {
  const float *inputs = args.x, *dy = args.dy;
  float* result = args.result;
  ParallelVecs(workers, args.count, kWorkPerFloat, [=](Index i, int lanes) {
    const Vec x = Load(inputs + i, lanes);
    const Bell bell = Curve(x);
    Store(result + i, dy ? Load(dy + i, lanes) * (bell.share + x * bell.density) : x * bell.share, lanes);
  });
}

}  // namespace

void Gelu(const GeluArgs& args, Workers& workers) { (args.with_tanh ? Apply<WithTanh> : Apply<Normal>)(args, workers); }

}  // namespace onecycle::ONECYCLE_ISA
