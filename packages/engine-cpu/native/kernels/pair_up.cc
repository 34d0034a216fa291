// Rounds an operand to bfloat16, and packs it in pairs along the axis that its product sums over.
#include "../kernels.h"
#include "pairs.h"
#include "parallel.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

// A row may be a whole image, so it is shared out in runs.
constexpr Index kRunFloats = 4096;

void PairNeighbours(const PairUpArgs& args, Workers& workers) {
  const Index size = args.size, pairs = CeilDiv(size, 2);
  ParallelRanges(workers, args.outer, size, [&](Index begin, Index end) {
    for (Index row = begin; row < end; ++row) {
      const float* from = args.x + row * size;
      float* to = args.pairs + row * pairs;
      ForEachVec(0, pairs, [=](Index pair, int lanes) {
        const auto load = [=](Index at) { return at < size ? LoadInStream(from + at, Min(kLanes, size - at)) : Vec{}; };
        Store(to + pair, NeighbourPairs(load(2 * pair), load(2 * pair + kLanes)), lanes);
      });
    }
  });
}

void PairRows(const PairUpArgs& args, Workers& workers) {
  const Index inner = args.inner, pairs = CeilDiv(args.size, 2), runs = CeilDiv(inner, kRunFloats);
  ParallelRanges(workers, args.outer * pairs * runs, 2 * inner / runs, [&](Index begin, Index end) {
    for (Index index = begin; index < end; ++index) {
      const Index row = index / runs, first = row % pairs * 2, start = index % runs * kRunFloats;
      const float* from = args.x + (row / pairs * args.size + first) * inner;
      float* to = args.pairs + row * inner;
      const bool has_second = first + 1 < args.size;
      ForEachVec(start, Min(inner, start + kRunFloats), [=](Index at, int lanes) {
        Store(to + at,
              Pairs(LoadInStream(from + at, lanes), has_second ? LoadInStream(from + inner + at, lanes) : Vec{}),
              lanes);
      });
    }
  });
}

}  // namespace

void PairUp(const PairUpArgs& args, Workers& workers) { (args.inner == 1 ? PairNeighbours : PairRows)(args, workers); }

}  // namespace onecycle::ONECYCLE_ISA
