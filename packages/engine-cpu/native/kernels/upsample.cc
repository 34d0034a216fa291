// What a U-Net's decoder does between its convolutions.
#include "../kernels.h"
#include "parallel.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

ONECYCLE_INLINE Vec WherePositive(Vec y, Vec dy) { return y > 0 ? dy : (y <= 0 ? Vec{} : y); }

// The positions of the result that show one position of an axis, before it is resized from `from` to `to`.
Range ShownAt(Index position, Index from, Index to) {
  return {CeilDiv(position * to, from), CeilDiv((position + 1) * to, from)};
}

// Where the first channel of one shuffled pixel is in x. Its next ones follow at steps of scale².
Index SourceOf(const ShuffleShape& shape, Index image, Index row, Index column) {
  const Index scale = shape.scale,
              square = (image * shape.input_height + row / scale) * shape.input_width + column / scale;
  return square * shape.channels * scale * scale + row % scale * scale + column % scale;
}

Index PixelOf(const ShuffleShape& shape, Index image, Index row, Index column) {
  return (image * shape.output_height + row) * shape.output_width + column;
}

}  // namespace

void Rectify(const RectifyArgs& args, Workers& workers) {
  ParallelVecs(workers, args.count, 1, [=](Index i, int lanes) {
    const Vec x = Load(args.x + i, lanes);
    Store(args.y + i, Relu(args.residual ? x + Load(args.residual + i, lanes) : x), lanes);
  });
}

void RectifyGrad(const RectifyGradArgs& args, Workers& workers) {
  ParallelVecs(workers, args.count, 1, [=](Index i, int lanes) {
    Store(args.dx + i, WherePositive(Load(args.y + i, lanes), Load(args.dy + i, lanes)), lanes);
  });
}

void PixelShuffle(const PixelShuffleArgs& args, Workers& workers) {
  const ShuffleShape shape = args.shape;
  const Index step = shape.scale * shape.scale, depth = shape.channels + shape.skip_channels;
  const auto fill_line = [&](Index image, Index line) {
    const Index row = line * (shape.input_height * shape.scale) / shape.output_height;
    for (Index column = 0; column < shape.output_width; ++column) {
      const Index pixel = PixelOf(shape, image, line, column);
      const float* from =
          args.x + SourceOf(shape, image, row, column * (shape.input_width * shape.scale) / shape.output_width);
      float* to = args.y + pixel * depth;
      ForEachVec(0, shape.channels, [=](Index channel, int lanes) {
        Vec value{};
        ONECYCLE_UNROLL for (int lane = 0; lane < kLanes; ++lane) {
          if (lane < lanes) value[lane] = from[(channel + lane) * step];
        }
        Store(to + channel, shape.relu ? Relu(value) : value, lanes);
      });
      if (args.skip) CopyFloats(args.skip + pixel * shape.skip_channels, shape.skip_channels, to + shape.channels);
    }
  };
  ParallelRanges(workers, shape.images * shape.output_height, 2 * shape.output_width * depth,
                 [&](Index begin, Index end) {
                   for (Index line = begin; line < end; ++line)
                     fill_line(line / shape.output_height, line % shape.output_height);
                 });
}

void PixelShuffleGrad(const PixelShuffleGradArgs& args, Workers& workers) {
  const ShuffleShape shape = args.shape;
  const Index step = shape.scale * shape.scale, depth = shape.channels + shape.skip_channels;
  const Index height = shape.input_height * shape.scale, width = shape.input_width * shape.scale;
  const auto fill_row = [&](Index image, Index row) {
    const Range lines = ShownAt(row, height, shape.output_height);
    for (Index column = 0; column < width; ++column) {
      const Range places = ShownAt(column, width, shape.output_width);
      float* to = args.dx + SourceOf(shape, image, row, column);
      ForEachVec(0, shape.channels, [=](Index channel, int lanes) {
        Vec sum{};
        for (Index line = lines.begin; line < lines.end; ++line) {
          for (Index place = places.begin; place < places.end; ++place) {
            const Index at = PixelOf(shape, image, line, place) * depth + channel;
            const Vec dy = Load(args.dy + at, lanes);
            sum += shape.relu ? WherePositive(Load(args.y + at, lanes), dy) : dy;
          }
        }
        ONECYCLE_UNROLL for (int lane = 0; lane < kLanes; ++lane) {
          if (lane < lanes) to[(channel + lane) * step] = sum[lane];
        }
      });
    }
  };
  // The rows of one square share cache lines of dx, so one task takes them all.
  const Index work = 2 * shape.scale * width * shape.channels;
  ParallelRanges(workers, shape.images * shape.input_height, work, [&](Index begin, Index end) {
    for (Index row = begin * shape.scale; row < end * shape.scale; ++row) fill_row(row / height, row % height);
  });
}

}  // namespace onecycle::ONECYCLE_ISA
