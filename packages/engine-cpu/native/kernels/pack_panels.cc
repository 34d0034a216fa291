#include "dense.h"
#include "transpose.h"

namespace onecycle::ONECYCLE_ISA {

void PackPanels(const float* from, Index depth_step, Index column_step, Index depth, Index columns, float* panels) {
  if (column_step == 1) {
    for (Index row = 0; row < depth; ++row) {
      for (Index first = 0; first < columns; first += kPanelColumns) {
        const Index count = Min(kPanelColumns, columns - first);
        PackRow(from + row * depth_step + first, count, panels + first * depth + row * RoundUp(count, kLanes));
      }
    }
    return;
  }
  for (Index first = 0; first < columns; first += kPanelColumns) {
    const Index count = Min(kPanelColumns, columns - first), width = RoundUp(count, kLanes);
    if (count < width) FillFloats(panels + first * depth, depth * width, 0);
    Transpose(from + first * column_step, column_step, count, depth, panels + first * depth, width);
  }
}

}  // namespace onecycle::ONECYCLE_ISA
