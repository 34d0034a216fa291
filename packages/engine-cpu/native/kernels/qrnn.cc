// A task walks some units of one sequence through all steps. Each step reads the state from the cells of the last.
#include "../kernels.h"
#include "parallel.h"
#include "vec_math.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

constexpr Index kTaskUnits = 256;
constexpr Index kWorkPerUnit = 24;

struct Gates {
  Vec z, f, o;
};

ONECYCLE_INLINE Gates GatesOf(const float* sums, Index hidden, int lanes) {
  return {Tanh(Load(sums, lanes)), Sigmoid(Load(sums + hidden, lanes)), Sigmoid(Load(sums + 2 * hidden, lanes))};
}

// Calls `body(row, units)` on parts that cover every sequence.
template <typename Body>
void ForEachPart(const QrnnInput& input, Workers& workers, const Body& body) {
  const Index parts = CeilDiv(input.hidden, kTaskUnits);
  ParallelTasks(workers, input.rows * parts, input.rows * input.steps * input.hidden * kWorkPerUnit,
                [&](Index task, int) {
                  const Index first = task % parts * kTaskUnits;
                  body(task / parts, Range{first, Min(input.hidden, first + kTaskUnits)});
                });
}

const float* StateBefore(const QrnnInput& input, const float* cells, Index row, Index step) {
  return step == 0 ? input.c + row * input.hidden : cells + (row * input.steps + step - 1) * input.hidden;
}

}  // namespace

void Qrnn(const QrnnArgs& args, Workers& workers) {
  const QrnnInput& input = args.input;
  ForEachPart(input, workers, [&](Index row, Range units) {
    for (Index step = 0; step < input.steps; ++step) {
      const Index at = (row * input.steps + step) * input.hidden;
      const float* before = StateBefore(input, args.cells, row, step);
      ForEachVec(units.begin, units.end, [&](Index unit, int lanes) {
        const Gates gates = GatesOf(input.sums + 3 * at + unit, input.hidden, lanes);
        const Vec c = gates.f * gates.z + (1 - gates.f) * Load(before + unit, lanes);
        Store(args.cells + at + unit, c, lanes);
        Store(args.y + at + unit, gates.o * c, lanes);
      });
    }
  });
}

void QrnnGrad(const QrnnGradArgs& args, Workers& workers) {
  const QrnnInput& input = args.input;
  const Index hidden = input.hidden;
  ForEachPart(input, workers, [&](Index row, Range units) {
    float* dc = args.dc + row * hidden;
    FillFloats(dc + units.begin, units.end - units.begin, 0);
    for (Index step = input.steps - 1; step >= 0; --step) {
      const Index at = (row * input.steps + step) * hidden;
      const float* before = StateBefore(input, args.cells, row, step);
      ForEachVec(units.begin, units.end, [&](Index unit, int lanes) {
        const Gates gates = GatesOf(input.sums + 3 * at + unit, hidden, lanes);
        const Vec d_cell = Load(args.dy + at + unit, lanes) * gates.o, total = d_cell + Load(dc + unit, lanes);
        const Vec d_added = total * gates.f;
        float* d_sums = args.d_sums + 3 * at + unit;
        Store(d_sums, d_added * (1 - gates.z * gates.z), lanes);
        Store(d_sums + hidden, d_added * (gates.z - Load(before + unit, lanes)) * (1 - gates.f), lanes);
        Store(d_sums + 2 * hidden, d_cell * Load(args.cells + at + unit, lanes) * (1 - gates.o), lanes);
        Store(dc + unit, total * (1 - gates.f), lanes);
      });
    }
  });
}

}  // namespace onecycle::ONECYCLE_ISA
