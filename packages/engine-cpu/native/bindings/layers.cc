// The fused kernels other than products. Braced lists are evaluated in order, so they read the arguments in order.
#include <stdexcept>

#include "call.h"

namespace onecycle {
namespace {

PoolShape ReadPoolShape(Call& call) {
  const PoolShape shape = {call.Choice<PoolKind>("kind"), call.Size("the batch size"), call.Size("channels"),
                           call.ReadWindowAxis(), call.ReadWindowAxis()};
  for (const WindowAxis& axis : {shape.rows, shape.columns}) {
    Require(axis.input > 0, "the input must have pixels");
    Require(axis.padding <= axis.size / 2, "padding must be at most half of the window");
    Require(axis.dilation == 1, "dilation must be 1");
  }
  return shape;
}

Index InputCount(const PoolShape& shape) {
  return Elements({shape.images, shape.rows.input, shape.columns.input, shape.channels});
}
Index OutputCount(const PoolShape& shape) {
  return Elements({shape.images, shape.rows.output, shape.columns.output, shape.channels});
}

void Pool2d(Call& call) {
  const PoolShape shape = ReadPoolShape(call);
  const PoolArgs args = {shape, call.Floats("x", InputCount(shape)), call.Floats("y", OutputCount(shape))};
  if (InputCount(shape) > 0) call.Run(&Kernels::Pool, args);
}

void Pool2dGrad(Call& call) {
  const PoolShape shape = ReadPoolShape(call);
  const Index inputs = InputCount(shape), outputs = OutputCount(shape);
  call.Run(&Kernels::PoolGrad, {shape, call.Floats("x", inputs), call.Floats("y", outputs), call.Floats("dy", outputs),
                                call.Floats("dx", inputs)});
}

void Moments(Call& call) {
  const Index rows = call.PositiveSize("the number of values in a channel"), channels = call.PositiveSize("channels");
  call.Run(&Kernels::Moments, {rows, channels, call.Floats("x", Elements({rows, channels})),
                               call.Floats("mean", channels), call.Floats("variance", channels)});
}

NormInput ReadNormInput(Call& call) {
  const Index rows = call.Size("rows"), channels = call.PositiveSize("channels");
  return {rows,
          channels,
          call.Number("eps"),
          call.Flag("relu"),
          call.Floats("x", Elements({rows, channels})),
          call.Floats("scale", channels),
          call.Floats("mean", channels),
          call.Floats("variance", channels)};
}

void Normalize(Call& call) {
  const NormInput input = ReadNormInput(call);
  const Index count = input.rows * input.channels;
  call.Run(&Kernels::Normalize, {input, call.Floats("offset", input.channels), call.OptionalFloats("residual", count),
                                 call.Floats("y", count)});
}

void NormalizeGrad(Call& call) {
  const NormInput input = ReadNormInput(call);
  const Index count = input.rows * input.channels;
  call.Run(&Kernels::NormalizeGrad, {input, call.Flag("fixed"), call.Floats("y", count), call.Floats("dy", count),
                                     call.Floats("dx", count), call.Floats("dScale", input.channels),
                                     call.Floats("dOffset", input.channels), call.OptionalFloats("dResidual", count)});
}

// The sizes and the ids, then the weight and y; a gradient stands in the place of what it is the gradient of.
struct EmbeddingOperands {
  Index rows, width, count;
  std::vector<int32_t> ids;  // A copy, so that an output that overlaps them cannot undo their check.
  float *weight, *y;

  explicit EmbeddingOperands(Call& call)
      : rows(call.PositiveSize("rows")), width(call.PositiveSize("width")), count(call.Size("count")) {
    const int32_t* given = call.Ints("ids", count);
    ids.assign(given, given + count);
    for (const int32_t id : ids) {
      if (id >= 0 && id < rows) continue;
      throw std::out_of_range("id " + std::to_string(id) + " is outside [0, " + std::to_string(rows) + ")");
    }
    weight = call.Floats("weight", Elements({rows, width}));
    y = call.Floats("y", Elements({count, width}));
  }

  Lookup lookup() const { return {rows, width, count, ids.data()}; }
};

void Embedding(Call& call) {
  const EmbeddingOperands operands(call);
  call.Run(&Kernels::Embedding, {operands.lookup(), operands.weight, operands.y});
}

void EmbeddingGrad(Call& call) {
  const EmbeddingOperands operands(call);
  const Index pad_index = call.Integer("padIndex", -1, operands.rows - 1);
  call.Run(&Kernels::EmbeddingGrad, {operands.lookup(), pad_index, operands.y, operands.weight});
}

CrossEntropyInput ReadCrossEntropyInput(Call& call) {
  constexpr Index kMaxSafeInteger = (Index{1} << 53) - 1;
  const Index rows = call.Size("rows"), classes = call.PositiveSize("classes");
  const CrossEntropyInput input = {rows,
                                   classes,
                                   call.Integer("ignoreIndex", -kMaxSafeInteger, kMaxSafeInteger),
                                   static_cast<float>(call.Number("smoothing")),
                                   call.Floats("logits", Elements({rows, classes})),
                                   call.Ints("target", rows)};
  for (Index row = 0; row < rows; ++row) {
    const Index target = input.targets[row];
    if (target == input.ignore_index || (target >= 0 && target < classes)) continue;
    throw std::out_of_range("target " + std::to_string(target) + " in row " + std::to_string(row) + " is outside [0, " +
                            std::to_string(classes) + ")");
  }
  return input;
}

void CrossEntropy(Call& call) {
  const CrossEntropyInput input = ReadCrossEntropyInput(call);
  call.Run(&Kernels::CrossEntropy, {input, call.Floats("losses", input.rows)});
}

void CrossEntropyGrad(Call& call) {
  const CrossEntropyInput input = ReadCrossEntropyInput(call);
  call.Run(&Kernels::CrossEntropyGrad,
           {input, call.Floats("dy", input.rows), call.Floats("dLogits", input.rows * input.classes)});
}

void Dropout(Call& call) {
  const Index count = call.Size("count");
  const double p = call.Number("p");
  Require(p >= 0 && p < 1, "p must be at least 0 and less than 1");
  const auto seed = static_cast<uint32_t>(call.Integer("seed", 0, UINT32_MAX));
  call.Run(&Kernels::Dropout, {count, p, seed, call.Floats("x", count), call.Floats("y", count)});
}

// The grid, then x and y; a gradient stands in the place of what it is the gradient of.
struct WarpOperands {
  WarpGrid grid;
  float *x, *y;

  explicit WarpOperands(Call& call)
      : grid{call.Size("the batch size"),
             call.PositiveSize("channels"),
             call.PositiveSize("the input height"),
             call.PositiveSize("the input width"),
             call.PositiveSize("the output height"),
             call.PositiveSize("the output width"),
             call.Choice<Interpolation>("interpolation"),
             call.Choice<PadMode>("padMode"),
             call.Flag("alignCorners"),
             nullptr} {
    grid.matrices = call.Floats("matrices", Elements({grid.images, 9}));
    x = call.Floats("x", Elements({grid.images, grid.input_height, grid.input_width, grid.channels}));
    y = call.Floats("y", Elements({grid.images, grid.output_height, grid.output_width, grid.channels}));
  }
};

void Warp(Call& call) {
  const WarpOperands warp(call);
  call.Run(&Kernels::Warp, {warp.grid, warp.x, warp.y});
}

void WarpGrad(Call& call) {
  const WarpOperands warp(call);
  call.Run(&Kernels::WarpGrad, {warp.grid, warp.y, warp.x});
}

void ScaledAdd(Call& call) {
  const Index count = call.Size("count");
  call.Run(&Kernels::ScaledAdd, {count, static_cast<float>(call.Number("a")), static_cast<float>(call.Number("b")),
                                 call.Floats("x", count), call.Floats("y", count), call.Floats("sum", count)});
}

void AdamStep(Call& call) {
  const Index count = call.Size("count");
  call.Run(&Kernels::AdamStep,
           {count, call.Number("lr"), call.Number("mom"), call.Number("sqrMom"), call.Number("eps"), call.Number("wd"),
            call.Number("step"), call.Floats("param", count), call.Floats("grad", count), call.Floats("avg", count),
            call.Floats("sqrAvg", count), call.Floats("newParam", count), call.Floats("newAvg", count),
            call.Floats("newSqrAvg", count)});
}

}  // namespace

std::vector<Binding> LayerBindings() {
  return {
      {"pool2d", Pool2d},
      {"pool2dGrad", Pool2dGrad},
      {"moments", Moments},
      {"normalize", Normalize},
      {"normalizeGrad", NormalizeGrad},
      {"embedding", Embedding},
      {"embeddingGrad", EmbeddingGrad},
      {"crossEntropy", CrossEntropy},
      {"crossEntropyGrad", CrossEntropyGrad},
      {"dropout", Dropout},
      {"warp", Warp},
      {"warpGrad", WarpGrad},
      {"scaledAdd", ScaledAdd},
      {"adamStep", AdamStep},
  };
}

}  // namespace onecycle
