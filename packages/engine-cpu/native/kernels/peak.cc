// Multiply-adds that wait for no memory and for no other result: the most that the cores can do.
#include "../kernels.h"
#include "parallel.h"
#include "tile.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

// Makes the compiler forget what a register holds.
ONECYCLE_INLINE void Conceal(Vec& value) {
#if defined(__x86_64__)
  asm volatile("" : "+v"(value));
#elif defined(__aarch64__)
  asm volatile("" : "+w"(value));
#else
  asm volatile("" : "+m"(value));
#endif
}

}  // namespace

void Peak(const PeakArgs& args, Workers& workers) {
  constexpr Index kSums = kTileRows * kTileVecs, kTaskRounds = 1 << 16,
                  kTaskMultiplyAdds = kTaskRounds * kSums * kLanes;
  const Index tasks = CeilDiv(args.at_least, kTaskMultiplyAdds);
  ParallelTasks(workers, tasks, args.at_least, [](Index, int) {
    Vec sums[kSums] = {}, factor = Splat(0.5f);
    for (Index round = 0; round < kTaskRounds; ++round) {
      ONECYCLE_UNROLL for (Vec& sum : sums) {
        Conceal(factor);
        AddProduct(sum, factor, factor);
        Conceal(sum);
      }
    }
  });
  *args.done = tasks * kTaskMultiplyAdds;
}

}  // namespace onecycle::ONECYCLE_ISA
