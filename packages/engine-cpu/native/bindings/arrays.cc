// The kernels behind tfjs's own ops.
#include "call.h"

namespace onecycle {
namespace {

void Unary(Call& call) {
  const UnaryOp op = call.Choice<UnaryOp>("op");
  const Index count = call.Size("count");
  call.Run(&Kernels::Unary, {op, count, static_cast<float>(call.Number("low")), static_cast<float>(call.Number("high")),
                             call.Floats("x", count), call.Floats("y", count)});
}

void Binary(Call& call) {
  const BinaryOp op = call.Choice<BinaryOp>("op");
  const Layout layout = call.ReadLayout();
  call.Run(&Kernels::Binary, {op, layout, call.StridedFloats("a", layout, 0), call.StridedFloats("b", layout, 1),
                              call.Floats("y", Elements(layout))});
}

void Copy(Call& call) {
  const Layout layout = call.ReadLayout();
  call.Run(&Kernels::Copy, {layout, call.StridedFloats("source", layout, 0), call.StridedFloats("target", layout, 1)});
}

void Reduce(Call& call) {
  const ReduceOp op = call.Choice<ReduceOp>("op");
  const Index outer = call.PositiveSize("outer"), size = call.PositiveSize("size"), inner = call.PositiveSize("inner");
  call.Run(&Kernels::Reduce,
           {op, outer, size, inner, call.Floats("x", Elements({outer, size, inner})), call.Floats("y", outer * inner)});
}

void ArgMax(Call& call) {
  const Index rows = call.Size("rows"), size = call.PositiveSize("size");
  call.Run(&Kernels::ArgMax, {rows, size, call.Floats("x", Elements({rows, size})), call.Ints("places", rows)});
}

}  // namespace

std::vector<Binding> ArrayBindings() {
  return {{"unary", Unary}, {"binary", Binary}, {"copy", Copy}, {"reduce", Reduce}, {"argMax", ArgMax}};
}

}  // namespace onecycle
