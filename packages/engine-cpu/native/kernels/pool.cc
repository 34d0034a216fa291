#include "../kernels.h"
#include "parallel.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

constexpr Index kTaskChannels = 64;

// The input positions under the window at `position`, without the padding.
Range Covered(const WindowAxis& axis, Index position) {
  const Index start = position * axis.stride - axis.padding;
  return {Max(0, start), Min(axis.input, start + axis.size)};
}

struct Window {
  Range rows, columns;
  Index row_step, column_step;

  Window(const PoolShape& shape, Index row, Index column)
      : rows(Covered(shape.rows, row)),
        columns(Covered(shape.columns, column)),
        row_step(shape.columns.input * shape.channels),
        column_step(shape.channels) {}

  // Calls `visit` with each pixel's offset, in row-major order.
  template <typename Visit>
  ONECYCLE_INLINE void ForEachPixel(Index origin, Visit visit) const {
    for (Index row = rows.begin; row < rows.end; ++row) {
      for (Index column = columns.begin; column < columns.end; ++column)
        visit(origin + row * row_step + column * column_step);
    }
  }
};

float Area(const PoolShape& shape) { return static_cast<float>(shape.rows.size * shape.columns.size); }
Index ImageFloats(const PoolShape& shape) { return shape.rows.input * shape.columns.input * shape.channels; }

void PoolPixel(const PoolShape& shape, const Window window, const float* image, float* y) {
  ForEachVec(0, shape.channels, [&](Index channel, int lanes) {
    if (shape.kind == PoolKind::kMax) {
      Vec most = Splat(-kInfinity);
      window.ForEachPixel(channel, [&](Index at) { most = Maximum(Load(image + at, lanes), most); });
      Store(y + channel, most, lanes);
    } else {
      Vec sum{};
      window.ForEachPixel(channel, [&](Index at) { sum += Load(image + at, lanes); });
      Store(y + channel, sum / Area(shape), lanes);
    }
  });
}

// Adds the gradient of the output pixel at offset `pixel` to the window in the image at offset `image`.
void SpreadPixel(const PoolGradArgs& args, const Window window, Index image, Index pixel, Range channels) {
  const float* x = args.x;
  float* dx = args.dx;
  ForEachVec(channels.begin, channels.end, [&](Index channel, int lanes) {
    Vec gradient = Load(args.dy + pixel + channel, lanes);
    if (args.shape.kind == PoolKind::kMax) {
      const Vec most = Load(args.y + pixel + channel, lanes);
      window.ForEachPixel(image + channel, [&](Index at) {
        const Vec value = Load(x + at, lanes);
        const IntVec is_most = (value == most) | (value != value);
        Store(dx + at, Load(dx + at, lanes) + (is_most ? gradient : Vec{}), lanes);
        // The first maximum leaves nothing for its equals.
        gradient = is_most ? Vec{} : gradient;
      });
    } else {
      gradient /= Area(args.shape);
      window.ForEachPixel(image + channel, [&](Index at) { Store(dx + at, Load(dx + at, lanes) + gradient, lanes); });
    }
  });
}

void SpreadImage(const PoolGradArgs& args, Index image, Range channels) {
  const PoolShape& shape = args.shape;
  const Index origin = image * ImageFloats(shape);
  // Rows are cleared just before their first use, so that they cross memory once.
  Index cleared = 0;
  const auto clear_until = [&](Index row) {
    for (; cleared < row * shape.columns.input; ++cleared) {
      FillFloats(args.dx + origin + cleared * shape.channels + channels.begin, channels.end - channels.begin, 0);
    }
  };
  for (Index row = 0; row < shape.rows.output; ++row) {
    clear_until(Covered(shape.rows, row).end);
    for (Index column = 0; column < shape.columns.output; ++column) {
      const Index pixel = (image * shape.rows.output + row) * shape.columns.output + column;
      SpreadPixel(args, Window(shape, row, column), origin, pixel * shape.channels, channels);
    }
  }
  clear_until(shape.rows.input);
}

}  // namespace

void Pool(const PoolArgs& args, Workers& workers) {
  const PoolShape& shape = args.shape;
  const Index row_floats = shape.columns.output * shape.channels;
  const Index row_work = ImageFloats(shape) / shape.rows.output + row_floats;
  ParallelRanges(workers, shape.images * shape.rows.output, row_work, [&](Index begin, Index end) {
    for (Index line = begin; line < end; ++line) {
      const float* image = args.x + line / shape.rows.output * ImageFloats(shape);
      const Index row = line % shape.rows.output;
      for (Index column = 0; column < shape.columns.output; ++column) {
        PoolPixel(shape, Window(shape, row, column), image, args.y + line * row_floats + column * shape.channels);
      }
    }
  });
}

void PoolGrad(const PoolGradArgs& args, Workers& workers) {
  const PoolShape& shape = args.shape;
  // Windows overlap, so tasks divide images and channels, never rows.
  const Index parts = CeilDiv(shape.channels, kTaskChannels);
  ParallelTasks(workers, shape.images * parts, 2.0 * shape.images * ImageFloats(shape), [&](Index task, int) {
    const Index first = task % parts * kTaskChannels;
    SpreadImage(args, task / parts, {first, Min(shape.channels, first + kTaskChannels)});
  });
}

}  // namespace onecycle::ONECYCLE_ISA
