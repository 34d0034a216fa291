// Dropout's mask, which the contract of @onecycle/ops fixes for every engine.
#pragma once

#include "vec.h"

namespace onecycle::ONECYCLE_ISA {

class DropMask {
 public:
  DropMask(double p, uint32_t seed)
      : threshold_(static_cast<uint32_t>(p * 0x1p32)), seed_(seed), scale_(static_cast<float>(1 / (1 - p))) {}

  // Which of the elements from `first` on are kept.
  ONECYCLE_INLINE IntVec Keeps(Index first) const {
    return Mix(Mix((UintVec)LaneNumbers() + static_cast<uint32_t>(first)) ^ seed_) >= threshold_;
  }

  ONECYCLE_INLINE Vec Apply(IntVec keeps, Vec x) const { return keeps ? x * scale_ : Vec{}; }

 private:
  static ONECYCLE_INLINE UintVec Mix(UintVec hash) {
    hash ^= hash >> 16;
    hash *= 0x7feb352du;
    hash ^= hash >> 15;
    hash *= 0x846ca68bu;
    return hash ^ (hash >> 16);
  }

  uint32_t threshold_, seed_;
  float scale_;
};

}  // namespace onecycle::ONECYCLE_ISA
