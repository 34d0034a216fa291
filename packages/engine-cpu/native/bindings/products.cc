// Convolutions and matrix products.
#include <algorithm>

#include "call.h"
#include "patch_plan.h"

namespace onecycle {
namespace {

// A deeper matrix product is summed in slices, which bounds the memory for packed weights.
constexpr Index kMostMatrixDepth = 4096;

// Where the kernels for a single pair of matrices overtake those for patches.
constexpr Index kMostDotRows = 32, kLeastDotDepth = 256, kLeastDotWeights = 1 << 16;
constexpr Index kLeastLargeRows = 192, kLeastLargeSide = 64, kLeastLargeWeights = 1 << 15;

// A smaller filter comes quickly enough in any order.
constexpr Index kLeastStreamedWeights = 1 << 18;

// Fewer channels would leave the widest vectors partly idle in Winograd's transforms.
constexpr Index kLeastWinogradChannels = 16;
// The multiply-adds that take as long as transforming one 3 × 3 filter, and one channel of a patch.
constexpr double kFilterTransformCost = 200, kPatchTransformCost = 400;

Index PatchesAlong(const WindowAxis& axis) { return (axis.output + 3) / 4; }

// Multiply-adds along one axis, for each pair of channels. The direct product skips the taps on padding.
double DirectProducts(const WindowAxis& axis) { return 3.0 * axis.output - 2 * std::min<Index>(axis.padding, 1); }
double WinogradProducts(const WindowAxis& axis) { return std::max<Index>(5, axis.output + 2 * PatchesAlong(axis)); }

// The shape, then x, the filter and y; a gradient stands in the place of what it is the gradient of.
struct Convolution {
  ConvShape shape;
  Index x_count, filter_count, y_count;
  Index group_inputs, group_outputs;
  float *x, *filter, *y;
  bool in_pairs;

  explicit Convolution(Call& call)
      : shape{call.Size("the batch size"),
              call.PositiveSize("the input channels"),
              call.PositiveSize("the output channels"),
              call.PositiveSize("groups"),
              call.ReadWindowAxis(),
              call.ReadWindowAxis()},
        in_pairs(call.in_pairs) {
    Require(shape.inputs % shape.groups == 0 && shape.outputs % shape.groups == 0, "groups must divide the channels");
    group_inputs = shape.inputs / shape.groups;
    group_outputs = shape.outputs / shape.groups;
    x_count = Elements({shape.images, shape.rows.input, shape.columns.input, shape.inputs});
    filter_count = Elements({shape.rows.size, shape.columns.size, group_inputs, shape.outputs});
    y_count = Elements({shape.images, shape.rows.output, shape.columns.output, shape.outputs});
    x = call.Floats("x", x_count);
    filter = call.Floats("filter", filter_count);
    y = call.Floats("y", y_count);
  }

  bool SuitsStreaming() const {
    return shape.groups == 1 && filter_count >= kLeastStreamedWeights && y_count <= kMostStreamedPixels * shape.outputs;
  }

  bool SuitsWinograd() const {
    const auto is_plain = [](const WindowAxis& axis) {
      return axis.size == 3 && axis.stride == 1 && axis.dilation == 1;
    };
    if (in_pairs || !is_plain(shape.rows) || !is_plain(shape.columns) || shape.groups != 1 || x_count == 0)
      return false;
    const double saved = DirectProducts(shape.rows) * DirectProducts(shape.columns) -
                         WinogradProducts(shape.rows) * WinogradProducts(shape.columns);
    const double spent = kPatchTransformCost * PatchesAlong(shape.rows) * PatchesAlong(shape.columns) *
                         (1.0 / shape.inputs + 1.0 / shape.outputs);
    return std::min(shape.inputs, shape.outputs) >= kLeastWinogradChannels &&
           shape.images * (saved - spent) > kFilterTransformCost;
  }

  WinogradShape Forward() const {
    return {shape.images,
            {shape.rows.input, shape.columns.input, shape.inputs},
            {shape.rows.output, shape.columns.output, shape.outputs},
            shape.rows.padding,
            shape.columns.padding};
  }

  // The input gradient is a convolution of dy with the filter turned half way round.
  WinogradShape Backward() const {
    const WinogradShape forward = Forward();
    return {shape.images, forward.target, forward.source, 2 - forward.row_padding, 2 - forward.column_padding};
  }

  std::vector<BatchMember> Groups(Index source_channels, Index target_channels) const {
    std::vector<BatchMember> groups;
    for (Index group = 0; group < shape.groups; ++group) {
      groups.push_back({group * source_channels, group * group_outputs, group * target_channels});
    }
    return groups;
  }
};

void Conv2d(Call& call) {
  const Convolution conv(call);
  const Index outputs = conv.shape.outputs;
  const float* bias = call.OptionalFloats("bias", outputs);
  if (conv.y_count == 0) return;
  const Index tap_step = conv.group_inputs * outputs;
  const bool streams = conv.SuitsStreaming();
  if (!streams && conv.SuitsWinograd())
    return call.Run(&Kernels::Winograd, {conv.Forward(), conv.x, conv.filter, tap_step, outputs, 1, bias, conv.y});
  const PatchPlan plan = PatchPlan::OfConvolution(conv.shape);
  const auto groups = conv.Groups(conv.group_inputs, conv.group_outputs);
  call.Run(streams ? &Kernels::StreamedProduct : &Kernels::Product,
           {plan.patches(), conv.group_outputs, groups.data(), conv.shape.groups, conv.x, conv.filter, tap_step,
            outputs, 1, bias, conv.y, false});
}

void Conv2dInputGrad(Call& call) {
  const Convolution conv(call);
  if (conv.x_count == 0) return;
  const Index outputs = conv.shape.outputs, tap_step = conv.group_inputs * outputs;
  if (conv.SuitsWinograd()) {
    const float* last_tap = conv.filter + conv.filter_count - tap_step;
    return call.Run(&Kernels::Winograd, {conv.Backward(), conv.y, last_tap, -tap_step, 1, outputs, nullptr, conv.x});
  }
  const PatchPlan plan = PatchPlan::OfInputGradient(conv.shape);
  const auto groups = conv.Groups(conv.group_outputs, conv.group_inputs);
  call.Run(&Kernels::Product, {plan.patches(), conv.group_inputs, groups.data(), conv.shape.groups, conv.y, conv.filter,
                               tap_step, 1, outputs, nullptr, conv.x, false});
}

void Conv2dFilterGrad(Call& call) {
  const Convolution conv(call);
  if (conv.x_count == 0) return std::fill(conv.filter, conv.filter + conv.filter_count, 0.f);
  if (conv.SuitsWinograd())
    return call.Run(&Kernels::WinogradFilterGrad, {conv.Forward(), conv.x, conv.y, conv.filter});
  const PatchPlan plan = PatchPlan::OfConvolution(conv.shape);
  const auto groups = conv.Groups(conv.group_inputs, conv.group_outputs);
  call.Run(&Kernels::TransposedProduct, {plan.patches(), conv.group_outputs, groups.data(), conv.shape.groups, conv.x,
                                         conv.y, 1, conv.filter, conv.shape.outputs});
}

// y [rows, columns] = a [rows, depth] · b [depth, columns], for each pair of matrices that the batch layout walks.
struct MatrixProduct {
  Index rows, depth, columns;
  bool transpose_a, transpose_b;
  Index a_count, b_count, y_count;
  std::vector<BatchMember> members;
  const float *a, *b;
  float* y;

  explicit MatrixProduct(Call& call)
      : rows(call.PositiveSize("rows")),
        depth(call.Size("depth")),
        columns(call.PositiveSize("columns")),
        transpose_a(call.Flag("transposeA")),
        transpose_b(call.Flag("transposeB")),
        a_count(Elements({rows, depth})),
        b_count(Elements({depth, columns})),
        y_count(Elements({rows, columns})) {
    const Layout batch = call.ReadLayout();
    const Index count = Elements(batch);
    a = call.StridedFloats("a", batch, 0, a_count);
    b = call.StridedFloats("b", batch, 1, b_count);
    y = call.Floats("y", Elements({count, y_count}));
    for (Index index = 0; index < count; ++index) members.push_back(Member(batch, index));
  }

  BatchMember Member(const Layout& batch, Index index) const {
    BatchMember member = {0, 0, index * y_count};
    for (int axis = batch.rank - 1; axis >= 0; index /= batch.shape[axis--]) {
      member.source += index % batch.shape[axis] * batch.steps[0][axis] * a_count;
      member.weights += index % batch.shape[axis] * batch.steps[1][axis] * b_count;
    }
    return member;
  }

  Index Count() const { return static_cast<Index>(members.size()); }
  Index RowStepOfB() const { return transpose_b ? 1 : columns; }
  Index ColumnStepOfB() const { return transpose_b ? depth : 1; }

  bool HasFewRows() const {
    return !transpose_a && transpose_b && rows <= kMostDotRows && depth >= kLeastDotDepth &&
           b_count >= kLeastDotWeights;
  }
  bool IsLarge() const {
    return rows >= kLeastLargeRows && std::min(depth, columns) >= kLeastLargeSide && b_count >= kLeastLargeWeights;
  }
};

void MultiplyRows(Call& call, const MatrixProduct& product, const float* bias) {
  Index done = 0;
  do {
    const Index slice = std::min(kMostMatrixDepth, product.depth - done);
    const PatchPlan plan = PatchPlan::OfMatrix(product.rows, slice, product.depth, product.columns);
    call.Run(&Kernels::Product, {plan.patches(), product.columns, product.members.data(), product.Count(),
                                 product.a + done, product.b + done * product.RowStepOfB(), 0, product.RowStepOfB(),
                                 product.ColumnStepOfB(), bias, product.y, done > 0});
    done += slice;
  } while (done < product.depth);
}

// As in a filter gradient, the rows of a and b are the pixels, and y has the place of the weights.
void MultiplyColumns(Call& call, MatrixProduct product) {
  for (BatchMember& member : product.members) std::swap(member.weights, member.target);
  const PatchPlan plan = PatchPlan::OfMatrix(product.depth, product.rows, product.rows, product.RowStepOfB());
  call.Run(&Kernels::TransposedProduct, {plan.patches(), product.columns, product.members.data(), product.Count(),
                                         product.a, product.b, product.ColumnStepOfB(), product.y, product.columns});
}

void MatMul(Call& call) {
  MatrixProduct product(call);
  const float* bias = call.OptionalFloats("bias", product.Count() * product.columns);
  Require(!bias || !product.transpose_a, "a bias cannot go with transposeA");
  if (product.Count() == 1 && ((product.HasFewRows() && !call.in_pairs) || product.IsLarge())) {
    return call.Run(product.IsLarge() ? &Kernels::LargeProduct : &Kernels::DotProducts,
                    {product.rows, product.depth, product.columns, product.transpose_a, product.transpose_b, product.a,
                     product.b, bias, product.y});
  }
  if (!product.transpose_a) return MultiplyRows(call, product, bias);
  MultiplyColumns(call, std::move(product));
}

void PairUp(Call& call) {
  const Index outer = call.PositiveSize("outer"), size = call.PositiveSize("size"), inner = call.PositiveSize("inner");
  call.Run(&Kernels::PairUp, {outer, size, inner, call.Floats("x", Elements({outer, size, inner})),
                              call.Floats("pairs", Elements({outer, (size + 1) / 2, inner}))});
}

}  // namespace

std::vector<Binding> ProductBindings() {
  return {{"conv2d", Conv2d},
          {"conv2dInputGrad", Conv2dInputGrad},
          {"conv2dFilterGrad", Conv2dFilterGrad},
          {"matMul", MatMul},
          {"pairConv2d", InPairs<Conv2d>},
          {"pairConv2dInputGrad", InPairs<Conv2dInputGrad>},
          {"pairConv2dFilterGrad", InPairs<Conv2dFilterGrad>},
          {"pairMatMul", InPairs<MatMul>},
          {"pairUp", PairUp}};
}

}  // namespace onecycle
