// The steps of an LSTM, forward and back. The products that span all steps are ordinary matrix products.
//
// In pairs, the weights come paired along the sum of a step, and each step pairs the row that it passes on.
#include "../kernels.h"
#include "recurrence.h"
#include "transpose.h"
#include "vec_math.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

constexpr int kGates = 4;

// A group of columns is the four gates of one vector of units, so that whoever has its sums can finish those units.
void PackGates(const LstmArgs& args, Index unit, Index first_depth, Index depth, float* panels) {
  const Index hidden = args.shape.hidden, units = Min(kLanes, hidden - unit);
  const Index row_step = hidden / kFactorsPerFloat;
  if (units < kLanes) FillFloats(panels, depth * kGroupColumns, 0);
  for (int gate = 0; gate < kGates; ++gate) {
    float* to = panels + gate / kTileVecs * kPanelColumns * depth + gate % kTileVecs * kLanes;
    Transpose(args.weight_hh + (gate * hidden + unit) * row_step + first_depth, row_step, units, depth, to,
              kPanelColumns);
  }
}

// One step of a vector of units in one row. `next_h` is that row's input to the next step.
void Advance(const LstmArgs& args, Index row, Index step, Index unit, const float* sums, float* next_h) {
  const Index hidden = args.shape.hidden, position = row * args.shape.steps + step, state = row * hidden + unit;
  const int lanes = static_cast<int>(Min(kLanes, hidden - unit));
  float* gates = args.gates + position * kGates * hidden + unit;
  const auto sum = [&](int gate) { return Load(gates + gate * hidden, lanes) + Load(sums + gate * kLanes); };
  const Vec i = Sigmoid<Decay>(sum(0)), f = Sigmoid<Decay>(sum(1)), g = Tanh(sum(2)), o = Sigmoid<Decay>(sum(3));
  const Vec c = f * Load((step == 0 ? args.c : args.last_c) + state, lanes) + i * g;
  const Vec h = o * Tanh(c);
  Store(args.last_c + state, c, lanes);
  if (step + 1 < args.shape.steps)
    StoreFactors(next_h, unit, h, lanes);
  else
    Store(args.last_h + state, h, lanes);
  Store(args.y + position * hidden + unit, h, lanes);
  if (!args.cells) return;
  Store(args.cells + position * hidden + unit, c, lanes);
  Store(gates, i, lanes);
  Store(gates + hidden, f, lanes);
  Store(gates + 2 * hidden, g, lanes);
  Store(gates + 3 * hidden, o, lanes);
}

// The same step, back. `later_dh` is what the step after it passes back, and `copy` is the row that it passes on.
void Retreat(const LstmGradArgs& args, Index row, Index step, Index unit, Vec later_dh, float* copy) {
  const Index hidden = args.shape.hidden, position = row * args.shape.steps + step;
  const Index state = row * hidden + unit, at = position * hidden + unit, gates_at = position * kGates * hidden + unit;
  const int lanes = static_cast<int>(Min(kLanes, hidden - unit));
  const auto gate = [&](int index) { return Load(args.gates + gates_at + index * hidden, lanes); };
  const Vec i = gate(0), f = gate(1), g = gate(2), o = gate(3);
  const Vec squashed = Tanh(Load(args.cells + at, lanes));
  const Vec earlier_c = Load(step == 0 ? args.c + state : args.cells + at - hidden, lanes);
  const Vec dh = Load(args.dy + at, lanes) + later_dh;
  const Vec later_dc = step + 1 < args.shape.steps ? Load(args.dc + state, lanes) : Vec{};
  const Vec dc = later_dc + dh * o * (1 - squashed * squashed);
  const Vec d_sums[kGates] = {dc * g * (i * (1 - i)), dc * earlier_c * (f * (1 - f)), dc * i * (1 - g * g),
                              dh * squashed * (o * (1 - o))};
  Store(args.dc + state, dc * f, lanes);
  ONECYCLE_UNROLL for (int index = 0; index < kGates; ++index) {
    Store(args.d_sums + gates_at + index * hidden, d_sums[index], lanes);
    StoreFactors(copy, index * hidden + unit, d_sums[index], lanes);
  }
}

// The rows of one step lie far apart, where the hardware does not look. Whatever calls this must be inlined too: GCC
// drops the calls of a function that only prefetches.
ONECYCLE_INLINE void Fetch(const float* place) { __builtin_prefetch(place, 0, 2); }

ONECYCLE_INLINE void FetchGates(const float* gates, Index hidden) {
  ONECYCLE_UNROLL for (int gate = 0; gate < kGates; ++gate) Fetch(gates + gate * hidden);
}

}  // namespace

void Lstm(const LstmArgs& args, Workers& workers) {
  const Index rows = args.shape.rows, steps = args.shape.steps, hidden = args.shape.hidden;
  const bool multiplies = args.weight_hh != nullptr;
  const Recurrence recurrence(workers, rows, hidden / kFactorsPerFloat, kGates * RoundUp(hidden, kLanes), multiplies);
  if (multiplies) {
    recurrence.PackWeights([&](Index column, Index, Index first_depth, Index depth, float* panels) {
      PackGates(args, column / kGates, first_depth, depth, panels);
    });
    for (Index row = 0; row < rows; ++row) {
      ForEachVec(0, hidden, [&](Index unit, int lanes) {
        StoreFactors(recurrence.Left(0, row), unit, Load(args.h + row * hidden + unit, lanes), lanes);
      });
    }
  }
  for (Index step = 0; step < steps; ++step) {
    const auto expect = [&](Index row, Index column) __attribute__((always_inline)) {
      const Index start = (row * steps + step) * hidden, unit = column / kGates;
      FetchGates(args.gates + start * kGates + unit, hidden);
      Fetch(args.y + start + unit);
      if (args.cells) Fetch(args.cells + start + unit);
    };
    recurrence.Step(step, multiplies, expect, [&](Index row, Index column, const float* sums) {
      Advance(args, row, step, column / kGates, sums, recurrence.Left(step + 1, row));
    });
  }
}

void LstmGrad(const LstmGradArgs& args, Workers& workers) {
  const Index steps = args.shape.steps, hidden = args.shape.hidden;
  const Recurrence recurrence(workers, args.shape.rows, kGates * hidden / kFactorsPerFloat, hidden, steps > 1);
  if (steps > 1) {
    recurrence.PackWeights([&](Index column, Index columns, Index first_depth, Index depth, float* panels) {
      PackPanels(args.weight_hh + first_depth * hidden + column, hidden, 1, depth, columns, panels);
    });
  }
  for (Index step = steps - 1; step >= 0; --step) {
    const auto expect = [&](Index row, Index column) __attribute__((always_inline)) {
      const Index start = (row * steps + step) * hidden;
      for (Index unit = column; unit < Min(hidden, column + kGroupColumns); unit += kLineFloats) {
        FetchGates(args.gates + start * kGates + unit, hidden);
        FetchGates(args.d_sums + start * kGates + unit, hidden);
        Fetch(args.dy + start + unit);
        Fetch(args.cells + start + unit);
        if (step > 0) Fetch(args.cells + start - hidden + unit);
      }
    };
    recurrence.Step(step, step + 1 < steps, expect, [&](Index row, Index column, const float* sums) {
      ForEachVec(column, Min(hidden, column + kGroupColumns), [&](Index unit, int lanes) {
        Retreat(args, row, step, unit, Load(sums + unit - column, lanes), recurrence.Left(step + 1, row));
      });
    });
  }
}

}  // namespace onecycle::ONECYCLE_ISA
