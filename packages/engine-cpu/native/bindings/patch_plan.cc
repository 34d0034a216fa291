#include "patch_plan.h"

#include <algorithm>
#include <numeric>

namespace onecycle {
namespace {

// The floats from one position to the next along an axis, and the depth from one tap to the next.
struct AxisSteps {
  Index source, target, depth;
};

Index FloorDiv(Index a, Index b) { return a / b - (a % b < 0); }
Index CeilDiv(Index a, Index b) { return -FloorDiv(-a, b); }

// Takes a span of one position, and extends the last span with it where it can.
void Append(std::vector<Span>& spans, Span position) {
  if (position.taps <= 0) position = {1, position.target, position.target_step, 0, 0, 0, 0, 0, 0};
  if (!spans.empty()) {
    Span& last = spans.back();
    const bool same_taps = last.taps == position.taps && last.tap_depth == position.tap_depth;
    if (same_taps && last.target + last.count * last.target_step == position.target) {
      ++last.count;
      return;
    }
  }
  spans.push_back(position);
}

std::vector<Span> ForwardSpans(const WindowAxis& axis, AxisSteps steps) {
  std::vector<Span> spans;
  for (Index output = 0; output < axis.output; ++output) {
    const Index start = output * axis.stride - axis.padding;
    const Index first = std::clamp<Index>(CeilDiv(-start, axis.dilation), 0, axis.size);
    const Index last = std::min(axis.size - 1, FloorDiv(axis.input - 1 - start, axis.dilation));
    const Index input = first <= last ? start + first * axis.dilation : 0;
    Append(spans, {1, output * steps.target, steps.target, input * steps.source, axis.stride * steps.source,
                   last - first + 1, axis.dilation * steps.source, first * steps.depth, steps.depth});
  }
  return spans;
}

// Inputs that lie a stride apart meet the same taps, and only every `period`-th tap falls on an output.
std::vector<Span> BackwardSpans(const WindowAxis& axis, AxisSteps steps) {
  const Index common = std::gcd(axis.stride, axis.dilation), period = axis.stride / common;
  std::vector<Span> spans;
  for (Index phase = 0; phase < std::min(axis.stride, axis.input); ++phase) {
    for (Index input = phase; input < axis.input; input += axis.stride) {
      const Index padded = input + axis.padding;
      const Index last = std::min(axis.size - 1, padded / axis.dilation);
      Index first = std::clamp<Index>(CeilDiv(padded - (axis.output - 1) * axis.stride, axis.dilation), 0, axis.size);
      while (first <= last && (padded - first * axis.dilation) % axis.stride != 0) ++first;
      const Index output = first <= last ? (padded - first * axis.dilation) / axis.stride : 0;
      Append(spans, {1, input * steps.target, axis.stride * steps.target, output * steps.source, steps.source,
                     FloorDiv(last - first, period) + 1, -axis.dilation / common * steps.source, first * steps.depth,
                     period * steps.depth});
    }
  }
  return spans;
}

}  // namespace

PatchPlan::PatchPlan(Index images, std::vector<Span> rows, std::vector<Span> columns, Patches patches)
    : rows_(std::move(rows)), columns_(std::move(columns)), patches_(patches) {
  // A whole number of register tiles on every instruction set.
  constexpr Index kChunkMultiple = 6;
  static_assert(kMostChunkPixels % kChunkMultiple == 0);
  for (const Span& y : rows_) {
    for (const Span& x : columns_) {
      const Index pixels = images * y.count * x.count;
      if (pixels == 0) continue;
      const Index size = CeilDiv(pixels, CeilDiv(pixels, kMostChunkPixels) * kChunkMultiple) * kChunkMultiple;
      for (Index first = 0; first < pixels; first += size)
        chunks_.push_back({&y, &x, first, std::min(size, pixels - first)});
      patches_.pixels += pixels;
    }
  }
  patches_.chunks = chunks_.data();
  patches_.chunk_count = static_cast<Index>(chunks_.size());
}

PatchPlan PatchPlan::OfConvolution(const ConvShape& shape) {
  const Index channels = shape.inputs / shape.groups;
  const AxisSteps across = {shape.inputs, shape.outputs, channels};
  const AxisSteps down = {shape.columns.input * shape.inputs, shape.columns.output * shape.outputs,
                          shape.columns.size * channels};
  return {shape.images, ForwardSpans(shape.rows, down), ForwardSpans(shape.columns, across),
          Patches{nullptr, 0, 0, shape.rows.input * down.source, shape.rows.output * down.target,
                  shape.rows.size * shape.columns.size, channels}};
}

PatchPlan PatchPlan::OfInputGradient(const ConvShape& shape) {
  const Index channels = shape.outputs / shape.groups;
  const AxisSteps across = {shape.outputs, shape.inputs, channels};
  const AxisSteps down = {shape.columns.output * shape.outputs, shape.columns.input * shape.inputs,
                          shape.columns.size * channels};
  return {shape.images, BackwardSpans(shape.rows, down), BackwardSpans(shape.columns, across),
          Patches{nullptr, 0, 0, shape.rows.output * down.source, shape.rows.input * down.target,
                  shape.rows.size * shape.columns.size, channels}};
}

PatchPlan PatchPlan::OfMatrix(Index rows, Index depth, Index source_row_step, Index target_row_step) {
  const Span single = {1, 0, 0, 0, 0, 1, 0, 0, 0};
  return {rows, {single}, {single}, Patches{nullptr, 0, 0, source_row_step, target_row_step, 1, depth}};
}

}  // namespace onecycle
