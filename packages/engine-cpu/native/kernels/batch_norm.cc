#include "../kernels.h"
#include "parallel.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

// Sums are kept in float for this many rows, and in double beyond.
constexpr Index kBlockRows = 64;
constexpr Index kMostParts = 64;

// Two sums for each channel over all rows. The rows are split into parts by shape alone, and those are added in order.
class ChannelSums {
 public:
  struct Totals {
    double first, second;
  };

  // `spare_rows` arrays of a float for each channel share the scratch memory.
  ChannelSums(Workers& workers, Index rows, Index channels, Index spare_rows)
      : workers_(workers),
        rows_(rows),
        channels_(channels),
        width_(RoundUp(channels, 16)),
        parts_(Max(1, Min(Min(kMostParts, rows / kBlockRows), rows * channels / kTaskWork))) {
    const Index float_rows = 2 * parts_ + spare_rows;
    totals_ = static_cast<Totals*>(workers.Scratch(width_ * (parts_ * sizeof(Totals) + float_rows * sizeof(float))));
    floats_ = reinterpret_cast<float*>(totals_ + parts_ * width_);
  }

  float* Spare(Index row) const { return floats_ + (2 * parts_ + row) * width_; }

  // `add(block, row, channel, lanes, first, second)` adds one vector to the sums of a block of rows, and
  // `widen(block, channel, sums)` turns those into terms of the totals.
  template <typename Add, typename Widen>
  const Totals* Compute(const Add& add, const Widen& widen) const {
    ParallelTasks(workers_, parts_, 1.0 * rows_ * channels_, [&](Index part, int) {
      Totals* totals = totals_ + part * width_;
      for (Index channel = 0; channel < channels_; ++channel) totals[channel] = {0, 0};
      float* firsts = floats_ + 2 * part * width_;
      float* seconds = firsts + width_;
      const Range rows = Part(rows_, parts_, part);
      for (Index row = rows.begin; row < rows.end; row += kBlockRows) {
        const Range block = {row, Min(rows.end, row + kBlockRows)};
        SumBlock(block, channels_, add, firsts, seconds);
        for (Index channel = 0; channel < channels_; ++channel) {
          const Totals terms = widen(block, channel, Totals{firsts[channel], seconds[channel]});
          totals[channel].first += terms.first;
          totals[channel].second += terms.second;
        }
      }
    });
    for (Index part = 1; part < parts_; ++part) {
      for (Index channel = 0; channel < channels_; ++channel) {
        totals_[channel].first += totals_[part * width_ + channel].first;
        totals_[channel].second += totals_[part * width_ + channel].second;
      }
    }
    return totals_;
  }

 private:
  template <typename Add>
  static void SumBlock(Range block, Index channels, const Add add, float* firsts, float* seconds) {
    FillFloats(firsts, RoundUp(channels, kLanes), 0);
    FillFloats(seconds, RoundUp(channels, kLanes), 0);
    for (Index row = block.begin; row < block.end; ++row) {
      ForEachVec(0, channels, [&](Index channel, int lanes) {
        Vec first = Load(firsts + channel), second = Load(seconds + channel);
        add(block, row, channel, lanes, first, second);
        Store(firsts + channel, first);
        Store(seconds + channel, second);
      });
    }
  }

  Workers& workers_;
  const Index rows_, channels_, width_, parts_;
  Totals* totals_;
  float* floats_;
};

// Calls `body(offset, channel, lanes)` for each vector of each row.
template <typename Body>
void ParallelRows(Workers& workers, const NormInput& input, const Body& body) {
  ParallelRanges(workers, input.rows, input.channels, [&](Index begin, Index end) {
    const Body own = body;  // A copy that no store can alias stays in registers.
    const Index channels = input.channels;
    for (Index row = begin; row < end; ++row) {
      ForEachVec(0, channels, [&](Index channel, int lanes) { own(row * channels + channel, channel, lanes); });
    }
  });
}

double InverseDeviation(const NormInput& input, Index channel) {
  return 1 / __builtin_sqrt(input.variance[channel] + input.eps);
}

void FindGains(const NormInput& input, float* gains) {
  for (Index channel = 0; channel < input.channels; ++channel) {
    gains[channel] = static_cast<float>(input.scale[channel] * InverseDeviation(input, channel));
  }
}

// The gradient before the ReLU.
ONECYCLE_INLINE Vec LoadGradient(const NormalizeGradArgs& args, Index at, int lanes) {
  const Vec dy = LoadInStream(args.dy + at, lanes);
  return args.input.relu ? (LoadInStream(args.y + at, lanes) <= 0 ? Vec{} : dy) : dy;
}

}  // namespace

// One pass. Each block is summed as distances from its own first row, so a large mean cancels before any squaring.
void Moments(const MomentsArgs& args, Workers& workers) {
  const float* x = args.x;
  const Index channels = args.channels;
  const auto add = [=](Range block, Index row, Index channel, int lanes, Vec& sum, Vec& squares) {
    const Vec distance =
        LoadInStream(x + row * channels + channel, lanes) - Load(x + block.begin * channels + channel, lanes);
    sum += distance;
    squares += distance * distance;
  };
  const auto measure_from_row_zero = [=](Range block, Index channel, ChannelSums::Totals sums) {
    const double shift = static_cast<double>(x[block.begin * channels + channel]) - x[channel];
    const double shifts = shift * (block.end - block.begin);
    return ChannelSums::Totals{sums.first + shifts, sums.second + shift * (2 * sums.first + shifts)};
  };
  const auto* totals = ChannelSums(workers, args.rows, channels, 0).Compute(add, measure_from_row_zero);
  for (Index channel = 0; channel < channels; ++channel) {
    const double distance = totals[channel].first / args.rows;
    const double variance = totals[channel].second / args.rows - distance * distance;
    args.mean[channel] = static_cast<float>(x[channel] + distance);
    args.variance[channel] = variance < 0 ? 0 : static_cast<float>(variance);
  }
}

void Normalize(const NormalizeArgs& args, Workers& workers) {
  float* gains = Scratch<float>(workers, args.input.channels);
  FindGains(args.input, gains);
  ParallelRows(workers, args.input, [=](Index at, Index channel, int lanes) {
    const Vec centred = LoadInStream(args.input.x + at, lanes) - Load(args.input.mean + channel, lanes);
    Vec y = centred * Load(gains + channel, lanes) + Load(args.offset + channel, lanes);
    if (args.residual) y += LoadInStream(args.residual + at, lanes);
    Store(args.y + at, args.input.relu ? Relu(y) : y, lanes);
  });
}

// dx = gain · (g - mean(g) - (x - mean) · mean(g · (x - mean)) / (variance + eps)), or gain · g with fixed statistics.
void NormalizeGrad(const NormalizeGradArgs& args, Workers& workers) {
  const NormInput& input = args.input;
  const ChannelSums sums(workers, input.rows, input.channels, 3);
  float *gains = sums.Spare(0), *levels = sums.Spare(1), *slopes = sums.Spare(2);
  FindGains(input, gains);

  const auto add = [=](Range, Index row, Index channel, int lanes, Vec& sum, Vec& products) {
    const Index at = row * args.input.channels + channel;
    const Vec gradient = LoadGradient(args, at, lanes);
    sum += gradient;
    products += gradient * (LoadInStream(args.input.x + at, lanes) - Load(args.input.mean + channel, lanes));
    if (args.d_residual) Store(args.d_residual + at, gradient, lanes);
    if (args.fixed) Store(args.dx + at, gradient * Load(gains + channel, lanes), lanes);
  };
  const auto* totals = sums.Compute(add, [](Range, Index, ChannelSums::Totals block_sums) { return block_sums; });
  for (Index channel = 0; channel < input.channels; ++channel) {
    const double inverse = InverseDeviation(input, channel);
    args.d_offset[channel] = static_cast<float>(totals[channel].first);
    args.d_scale[channel] = static_cast<float>(totals[channel].second * inverse);
    levels[channel] = static_cast<float>(totals[channel].first / input.rows);
    slopes[channel] = static_cast<float>(totals[channel].second / input.rows * inverse * inverse);
  }
  if (args.fixed) return;

  ParallelRows(workers, input, [=](Index at, Index channel, int lanes) {
    const Vec gradient = args.d_residual ? LoadInStream(args.d_residual + at, lanes) : LoadGradient(args, at, lanes);
    const Vec centred = LoadInStream(args.input.x + at, lanes) - Load(args.input.mean + channel, lanes);
    const Vec explained = Load(levels + channel, lanes) + centred * Load(slopes + channel, lanes);
    Store(args.dx + at, (gradient - explained) * Load(gains + channel, lanes), lanes);
  });
}

}  // namespace onecycle::ONECYCLE_ISA
