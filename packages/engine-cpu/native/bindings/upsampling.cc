// The kernels of a U-Net's decoder. Braced lists are evaluated in order, so they read the arguments in order.
#include "call.h"

namespace onecycle {
namespace {

void Rectify(Call& call) {
  const Index count = call.Size("count");
  call.Run(&Kernels::Rectify,
           {count, call.Floats("x", count), call.OptionalFloats("residual", count), call.Floats("y", count)});
}

void RectifyGrad(Call& call) {
  const Index count = call.Size("count");
  call.Run(&Kernels::RectifyGrad, {count, call.Floats("y", count), call.Floats("dy", count), call.Floats("dx", count)});
}

ShuffleShape ReadShuffleShape(Call& call) {
  return {call.PositiveSize("the batch size"),
          call.PositiveSize("the input height"),
          call.PositiveSize("the input width"),
          call.PositiveSize("the output height"),
          call.PositiveSize("the output width"),
          call.PositiveSize("scale"),
          call.PositiveSize("channels"),
          call.Size("the channels of skip"),
          call.Flag("relu")};
}

Index InputCount(const ShuffleShape& shape) {
  return Elements({shape.images, shape.input_height, shape.input_width, shape.channels, shape.scale, shape.scale});
}
Index OutputCount(const ShuffleShape& shape, Index channels) {
  return Elements({shape.images, shape.output_height, shape.output_width, channels});
}

void PixelShuffle(Call& call) {
  const ShuffleShape shape = ReadShuffleShape(call);
  const PixelShuffleArgs args = {shape, call.Floats("x", InputCount(shape)),
                                 call.OptionalFloats("skip", OutputCount(shape, shape.skip_channels)),
                                 call.Floats("y", OutputCount(shape, shape.channels + shape.skip_channels))};
  Require(args.skip || shape.skip_channels == 0, "skip must be given if it has channels");
  call.Run(&Kernels::PixelShuffle, args);
}

void PixelShuffleGrad(Call& call) {
  const ShuffleShape shape = ReadShuffleShape(call);
  const Index outputs = OutputCount(shape, shape.channels + shape.skip_channels);
  call.Run(&Kernels::PixelShuffleGrad,
           {shape, call.Floats("y", outputs), call.Floats("dy", outputs), call.Floats("dx", InputCount(shape))});
}

}  // namespace

std::vector<Binding> UpsamplingBindings() {
  return {
      {"rectify", Rectify},
      {"rectifyGrad", RectifyGrad},
      {"pixelShuffle", PixelShuffle},
      {"pixelShuffleGrad", PixelShuffleGrad},
  };
}

}  // namespace onecycle
