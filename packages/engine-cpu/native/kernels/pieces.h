// Cuts a strided walk into rectangles of its last two axes, so that inner loops are long even where the last axis is
// not.
#pragma once

#include "../kernels.h"
#include "vec.h"

namespace onecycle::ONECYCLE_ISA {

// A rectangle of one strided array.
struct Strided {
  Index offset, row_step, column_step;
};

struct Piece {
  Index rows, columns;
  Strided arrays[2];
  Index dense_offset;  // In a dense array of the layout's shape.
};

class Pieces {
 public:
  static constexpr Index kMostFloats = 2048;

  Pieces(const Layout& layout, Index most_columns)
      : layout_(layout),
        height_(layout.shape[layout.rank - 2]),
        width_(layout.shape[layout.rank - 1]),
        columns_(Min(width_, most_columns)),
        rows_(Min(height_, kMostFloats / columns_)),
        across_(CeilDiv(width_, columns_)),
        down_(CeilDiv(height_, rows_)) {}

  Index Floats() const { return rows_ * columns_; }

  Index Count() const {
    Index count = across_ * down_;
    for (int axis = 0; axis < layout_.rank - 2; ++axis) count *= layout_.shape[axis];
    return count;
  }

  Piece operator[](Index index) const {
    const Index column = index % across_ * columns_, row = index / across_ % down_ * rows_;
    Index plane = index / across_ / down_;
    Piece piece = {
        Min(rows_, height_ - row), Min(columns_, width_ - column), {}, (plane * height_ + row) * width_ + column};
    for (int array = 0; array < 2; ++array) {
      const Index* steps = layout_.steps[array] + layout_.rank - 2;
      piece.arrays[array] = {row * steps[0] + column * steps[1], steps[0], steps[1]};
    }
    for (int axis = layout_.rank - 3; axis >= 0; plane /= layout_.shape[axis--]) {
      for (int array = 0; array < 2; ++array)
        piece.arrays[array].offset += plane % layout_.shape[axis] * layout_.steps[array][axis];
    }
    return piece;
  }

 private:
  const Layout& layout_;
  const Index height_, width_, columns_, rows_, across_, down_;
};

inline void CopyRectangle(Index rows, Index columns, const float* source, Strided from, float* target, Strided to) {
  for (Index row = 0; row < rows; ++row) {
    const float* read = source + from.offset + row * from.row_step;
    float* write = target + to.offset + row * to.row_step;
    if (to.column_step == 1 && from.column_step == 1) {
      CopyFloats(read, columns, write);
    } else if (to.column_step == 1 && from.column_step == 0) {
      FillFloats(write, columns, *read);
    } else {
      for (Index column = 0; column < columns; ++column)
        write[column * to.column_step] = read[column * from.column_step];
    }
  }
}

}  // namespace onecycle::ONECYCLE_ISA
