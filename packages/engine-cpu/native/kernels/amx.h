// Products of pairs on Intel's AMX, whose one instruction multiplies two matrices of 16 × 16 pairs.
//
// It takes the place of the tile in tile.h, and reads the same panels. The instructions are written out because GCC's
// intrinsics do not say which memory they read.
#pragma once

#include "dense.h"

namespace onecycle::ONECYCLE_ISA {

// The rows of a matrix register, and the pairs or sums in each.
constexpr Index kAmxSide = 16;
// The sums take two registers each way, and each operand two more.
constexpr Index kAmxRows = 2 * kAmxSide;

// Holds this thread's matrix registers while it lives.
class Amx {
 public:
  Amx() {
    struct {
      uint8_t palette = 1, reserved[15] = {};
      uint16_t row_bytes[16] = {64, 64, 64, 64, 64, 64, 64, 64};
      uint8_t rows[16] = {16, 16, 16, 16, 16, 16, 16, 16};
    } static const layout;
    asm volatile("ldtilecfg %0" : : "m"(layout));
  }
  ~Amx() { asm volatile("tilerelease"); }

  // Rows of the left operand, at most `kAmxRows` of them.
  struct Left {
    const float* first;
    Index rows, depth, row_step;
  };

  // Multiplies one panel, and asks for `lines_per_step` lines of `next` at each step of depth.
  void Multiply(const Left& left, const float* panel, const TileTarget& target, Lookahead& next,
                Index lines_per_step) const;
};

}  // namespace onecycle::ONECYCLE_ISA
