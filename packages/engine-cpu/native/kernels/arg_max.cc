#include "../kernels.h"
#include "parallel.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

// As in tfjs, a value wins only by being greater than the best before it. So a NaN wins only in first place.
int32_t PlaceOfLargest(const float* x, Index size) {
  Vec best = Splat(x[0]);
  IntVec places{};
  ForEachVec(0, size, [&](Index i, int lanes) {
    const Vec values = PadLanes(Load(x + i, lanes), lanes, -kInfinity);
    places = values > best ? LaneNumbers() + static_cast<int32_t>(i) : places;
    best = values > best ? values : best;
  });
  int winner = 0;
  for (int lane = 1; lane < kLanes; ++lane) {
    if (best[lane] > best[winner] || (best[lane] == best[winner] && places[lane] < places[winner])) winner = lane;
  }
  return places[winner];
}

}  // namespace

void ArgMax(const ArgMaxArgs& args, Workers& workers) {
  ParallelRanges(workers, args.rows, args.size + kLanes, [&](Index begin, Index end) {
    for (Index row = begin; row < end; ++row) args.places[row] = PlaceOfLargest(args.x + row * args.size, args.size);
  });
}

}  // namespace onecycle::ONECYCLE_ISA
