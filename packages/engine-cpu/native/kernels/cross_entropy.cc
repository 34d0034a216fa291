#include "../kernels.h"
#include "parallel.h"
#include "vec_math.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

constexpr Index kWorkPerLogit = 8;

// The target of a row, or -1 for one to ignore. The range is checked here too, since the array may be shared memory.
Index TargetOf(const CrossEntropyInput& input, Index row) {
  const Index target = input.targets[row];
  return target == input.ignore_index || target < 0 || target >= input.classes ? -1 : target;
}

// It passes over a NaN, which then shows in the sum of the powers.
float Largest(const float* logits, Index classes) {
  const auto larger = [](Vec a, Vec b) { return a > b ? a : b; };
  // Two take turns, as one would wait on itself.
  Vec most = Splat(-kInfinity), other = most;
  ForEachVec(0, classes, [&](Index i, int lanes) {
    const Vec next = larger(PadLanes(Load(logits + i, lanes), lanes, -kInfinity), other);
    other = most;
    most = next;
  });
  return FoldLanes(larger(most, other), larger);
}

// The powers leave memory idle, so the next row is fetched meanwhile.
ONECYCLE_INLINE void FetchNextRow(const float* place, Index classes) { __builtin_prefetch(place + classes, 0, 2); }

float Loss(const float* logits, Index classes, Index target, float smoothing) {
  const float most = Largest(logits, classes);
  Vec powers{}, shifted_sum{};
  ForEachVec(0, classes, [&](Index i, int lanes) {
    FetchNextRow(logits + i, classes);
    const Vec shifted = PadLanes(Load(logits + i, lanes) - most, lanes, 0);
    powers += PadLanes(Decay(shifted), lanes, 0);
    shifted_sum += shifted;
  });
  const float log_total = __builtin_logf(SumLanes(powers));
  const float loss = log_total - (logits[target] - most);
  // Without smoothing, a class masked with -∞ must not turn the loss into 0 · ∞.
  if (smoothing == 0) return loss;
  return (1 - smoothing) * loss + smoothing * (log_total - SumLanes(shifted_sum) / classes);
}

void LossGradient(const float* logits, Index classes, Index target, float smoothing, float dy, float* gradient) {
  const float most = Largest(logits, classes);
  Vec powers{};
  ForEachVec(0, classes, [&](Index i, int lanes) {
    FetchNextRow(logits + i, classes);
    const Vec power = PadLanes(Decay(Load(logits + i, lanes) - most), lanes, 0);
    powers += power;
    Store(gradient + i, power, lanes);
  });
  const float scale = dy / SumLanes(powers), spread = dy * smoothing / classes;
  ForEachVec(0, classes,
             [&](Index i, int lanes) { Store(gradient + i, Load(gradient + i, lanes) * scale - spread, lanes); });
  gradient[target] -= dy * (1 - smoothing);
}

}  // namespace

void CrossEntropy(const CrossEntropyArgs& args, Workers& workers) {
  const CrossEntropyInput& input = args.input;
  ParallelRanges(workers, input.rows, input.classes * kWorkPerLogit, [&](Index begin, Index end) {
    for (Index row = begin; row < end; ++row) {
      const Index target = TargetOf(input, row);
      args.losses[row] =
          target < 0 ? 0 : Loss(input.logits + row * input.classes, input.classes, target, input.smoothing);
    }
  });
}

void CrossEntropyGrad(const CrossEntropyGradArgs& args, Workers& workers) {
  const CrossEntropyInput& input = args.input;
  ParallelRanges(workers, input.rows, input.classes * kWorkPerLogit, [&](Index begin, Index end) {
    for (Index row = begin; row < end; ++row) {
      const Index target = TargetOf(input, row), at = row * input.classes;
      if (target < 0) {
        FillFloats(args.d_logits + at, input.classes, 0);
      } else {
        LossGradient(input.logits + at, input.classes, target, input.smoothing, args.dy[row], args.d_logits + at);
      }
    }
  });
}

}  // namespace onecycle::ONECYCLE_ISA
