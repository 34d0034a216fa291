#include "../kernels.h"
#include "parallel.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

ONECYCLE_INLINE UintVec Mix(UintVec hash) {
  hash ^= hash >> 16;
  hash *= 0x7feb352du;
  hash ^= hash >> 15;
  hash *= 0x846ca68bu;
  return hash ^ (hash >> 16);
}

}  // namespace

void Dropout(const DropoutArgs& args, Workers& workers) {
  const auto threshold = static_cast<uint32_t>(args.p * 0x1p32);
  const auto scale = static_cast<float>(1 / (1 - args.p));
  ParallelVecs(workers, args.count, 2, [=](Index i, int lanes) {
    const UintVec draws = Mix(Mix((UintVec)LaneNumbers() + static_cast<uint32_t>(i)) ^ args.seed);
    Store(args.y + i, draws >= threshold ? Load(args.x + i, lanes) * scale : Vec{}, lanes);
  });
}

}  // namespace onecycle::ONECYCLE_ISA
