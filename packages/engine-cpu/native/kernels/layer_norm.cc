// A row stays in the L1 cache, so the gradient measures it again and nothing is kept between the passes.
#include "../kernels.h"
#include "parallel.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

constexpr Index kWorkPerFloat = 3;
// The rows are cut the same way whatever the threads, so they do not change the sums.
constexpr Index kMostParts = 32;

// A row with a mean of 0 and a variance of 1.
class Standardized {
 public:
  Standardized(const LayerNormInput& input, Index row) : x_(input.x + row * input.width) {
    Vec sum{}, squares{};
    ForEachVec(0, input.width, [&](Index i, int lanes) { sum += Load(x_ + i, lanes); });
    mean_ = SumLanes(sum) / input.width;
    ForEachVec(0, input.width, [&](Index i, int lanes) {
      const Vec centred = PadLanes(Load(x_ + i, lanes) - mean_, lanes, 0);
      squares += centred * centred;
    });
    inverse_std_ = 1 / __builtin_sqrtf(SumLanes(squares) / input.width + input.eps);
  }

  float InverseStd() const { return inverse_std_; }
  ONECYCLE_INLINE Vec At(Index i, int lanes) const {
    return PadLanes((Load(x_ + i, lanes) - mean_) * inverse_std_, lanes, 0);
  }

 private:
  const float* x_;
  float mean_, inverse_std_;
};

// Writes a row's dx, and adds its share to the other two gradients.
void GoBack(const LayerNormGradArgs& args, Index row, float* d_scale, float* d_offset) {
  const Index width = args.input.width;
  const Standardized values(args.input, row);
  const float *scale = args.input.scale, *dy = args.dy + row * width;
  Vec sum{}, product_sum{};
  ForEachVec(0, width, [&](Index i, int lanes) {
    const Vec given = Load(dy + i, lanes), product = given * values.At(i, lanes), factor = Load(scale + i, lanes);
    sum += given * factor;
    product_sum += product * factor;
    Store(d_scale + i, Load(d_scale + i, lanes) + product, lanes);
    Store(d_offset + i, Load(d_offset + i, lanes) + given, lanes);
  });
  const float mean = SumLanes(sum) / width, product_mean = SumLanes(product_sum) / width;
  float* dx = args.dx + row * width;
  ForEachVec(0, width, [&](Index i, int lanes) {
    const Vec d_values = Load(dy + i, lanes) * Load(scale + i, lanes);
    Store(dx + i, (d_values - mean - values.At(i, lanes) * product_mean) * values.InverseStd(), lanes);
  });
}

}  // namespace

void LayerNorm(const LayerNormArgs& args, Workers& workers) {
  const LayerNormInput& input = args.input;
  ParallelRanges(workers, input.rows, input.width * kWorkPerFloat, [&](Index begin, Index end) {
    const float *scale = input.scale, *offset = args.offset;
    for (Index row = begin; row < end; ++row) {
      const Standardized values(input, row);
      float* y = args.y + row * input.width;
      ForEachVec(0, input.width, [&](Index i, int lanes) {
        Store(y + i, values.At(i, lanes) * Load(scale + i, lanes) + Load(offset + i, lanes), lanes);
      });
    }
  });
}

void LayerNormGrad(const LayerNormGradArgs& args, Workers& workers) {
  const Index rows = args.input.rows, width = args.input.width, work = 2 * kWorkPerFloat * rows * width;
  const Index parts = Min(Min(kMostParts, rows), CeilDiv(work, kTaskWork)), step = RoundUp(width, 16);
  float* sums = Scratch<float>(workers, Max(1, parts) * 2 * step);
  ParallelTasks(workers, parts, work, [&](Index part, int) {
    float* own = sums + part * 2 * step;
    FillFloats(own, 2 * step, 0);
    const Range range = Part(rows, parts, part);
    for (Index row = range.begin; row < range.end; ++row) GoBack(args, row, own, own + step);
  });
  ForEachVec(0, width, [&](Index i, int lanes) {
    Vec d_scale{}, d_offset{};
    for (Index part = 0; part < parts; ++part) {
      d_scale += Load(sums + part * 2 * step + i);
      d_offset += Load(sums + part * 2 * step + step + i);
    }
    Store(args.d_scale + i, d_scale, lanes);
    Store(args.d_offset + i, d_offset, lanes);
  });
}

}  // namespace onecycle::ONECYCLE_ISA
