// The parts of transformers and quasi-recurrent layers. Members and braced lists read the arguments in order.
#include "call.h"

namespace onecycle {
namespace {

// The input of attention, and the elements of each kind of array.
struct AttentionCall {
  AttentionInput input;
  Index like_q, like_k, like_bias;

  explicit AttentionCall(Call& call) {
    const Index rows = call.PositiveSize("rows"), queries = call.PositiveSize("queries"),
                keys = call.PositiveSize("keys");
    const Index heads = call.PositiveSize("heads"), head_width = call.PositiveSize("headWidth");
    like_q = Elements({rows, queries, heads, head_width});
    like_k = Elements({rows, keys, heads, head_width});
    // The scores of all heads never exist together, so without a bias they may be more than an array holds.
    like_bias = rows * heads * queries * keys;
    input = {rows,
             queries,
             keys,
             heads,
             head_width,
             call.Flag("causal"),
             static_cast<float>(call.Number("scale")),
             call.Number("p"),
             static_cast<uint32_t>(call.Integer("seed", 0, UINT32_MAX)),
             call.Floats("q", like_q),
             call.Floats("k", like_k),
             call.Floats("v", like_k),
             call.OptionalFloats("bias", like_bias),
             call.Ints("spans", 2 * rows)};
    Require(input.p >= 0 && input.p < 1, "p must be at least 0, and below 1");
  }
};

void Attention(Call& call) {
  const AttentionCall given(call);
  call.Run(&Kernels::Attention, {given.input, call.Floats("y", given.like_q)});
}

void AttentionGrad(Call& call) {
  const AttentionCall given(call);
  call.Run(&Kernels::AttentionGrad, {given.input, call.Floats("dy", given.like_q), call.Floats("dq", given.like_q),
                                     call.Floats("dk", given.like_k), call.Floats("dv", given.like_k),
                                     call.OptionalFloats("dBias", given.like_bias)});
}

LayerNormInput ReadLayerNormInput(Call& call) {
  const Index rows = call.Size("rows"), width = call.PositiveSize("width");
  return {rows, width, static_cast<float>(call.Number("eps")), call.Floats("x", Elements({rows, width})),
          call.Floats("scale", width)};
}

void LayerNorm(Call& call) {
  const LayerNormInput input = ReadLayerNormInput(call);
  call.Run(&Kernels::LayerNorm,
           {input, call.Floats("offset", input.width), call.Floats("y", input.rows * input.width)});
}

void LayerNormGrad(Call& call) {
  const LayerNormInput input = ReadLayerNormInput(call);
  const Index count = input.rows * input.width;
  call.Run(&Kernels::LayerNormGrad, {input, call.Floats("dy", count), call.Floats("dx", count),
                                     call.Floats("dScale", input.width), call.Floats("dOffset", input.width)});
}

void Gelu(Call& call) {
  const Index count = call.Size("count");
  call.Run(&Kernels::Gelu, {count, call.Flag("withTanh"), call.Floats("x", count), call.OptionalFloats("dy", count),
                            call.Floats("result", count)});
}

QrnnInput ReadQrnnInput(Call& call) {
  const Index rows = call.PositiveSize("rows"), steps = call.PositiveSize("steps"),
              hidden = call.PositiveSize("hidden");
  return {rows, steps, hidden, call.Floats("sums", Elements({rows, steps, 3, hidden})),
          call.Floats("c", rows * hidden)};
}

void Qrnn(Call& call) {
  const QrnnInput input = ReadQrnnInput(call);
  const Index count = input.rows * input.steps * input.hidden;
  call.Run(&Kernels::Qrnn, {input, call.Floats("y", count), call.Floats("cells", count)});
}

void QrnnGrad(Call& call) {
  const QrnnInput input = ReadQrnnInput(call);
  const Index count = input.rows * input.steps * input.hidden;
  call.Run(&Kernels::QrnnGrad, {input, call.Floats("cells", count), call.Floats("dy", count),
                                call.Floats("dSums", 3 * count), call.Floats("dc", input.rows * input.hidden)});
}

}  // namespace

std::vector<Binding> SequenceBindings() {
  return {{"attention", Attention}, {"attentionGrad", AttentionGrad},
          {"layerNorm", LayerNorm}, {"layerNormGrad", LayerNormGrad},
          {"gelu", Gelu},           {"qrnn", Qrnn},
          {"qrnnGrad", QrnnGrad}};
}

}  // namespace onecycle
