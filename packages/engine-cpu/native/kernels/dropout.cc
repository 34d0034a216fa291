#include "../kernels.h"
#include "drop_mask.h"
#include "parallel.h"

namespace onecycle::ONECYCLE_ISA {

void Dropout(const DropoutArgs& args, Workers& workers) {
  const DropMask mask(args.p, args.seed);
  ParallelVecs(workers, args.count, 2, [=](Index i, int lanes) {
    Store(args.y + i, mask.Apply(mask.Keeps(i), Load(args.x + i, lanes)), lanes);
  });
}

}  // namespace onecycle::ONECYCLE_ISA
