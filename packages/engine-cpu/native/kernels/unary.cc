#include "../kernels.h"
#include "parallel.h"
#include "vec_math.h"

namespace onecycle::ONECYCLE_ISA {

void Unary(const UnaryArgs& args, Workers& workers) {
  constexpr Index kCheap = 1, kCostly = 4;
  const auto map = [&](Index work, auto function) {
    ParallelVecs(workers, args.count, work,
                 [=](Index i, int lanes) { Store(args.y + i, function(Load(args.x + i, lanes)), lanes); });
  };
  const float low = args.low, high = args.high;
  switch (args.op) {
    case UnaryOp::kRelu:
      return map(kCheap, [](Vec x) { return Relu(x); });
    case UnaryOp::kStep:
      return map(kCheap, [=](Vec x) { return x > 0 ? Splat(1) : (x <= 0 ? Splat(low) : x); });
    case UnaryOp::kClip:
      return map(kCheap, [=](Vec x) { return Clamp(x, low, high); });
    case UnaryOp::kNeg:
      return map(kCheap, [](Vec x) { return -x; });
    case UnaryOp::kAbs:
      return map(kCheap, [](Vec x) { return Abs(x); });
    case UnaryOp::kSquare:
      return map(kCheap, [](Vec x) { return x * x; });
    case UnaryOp::kSqrt:
      return map(kCheap, [](Vec x) { return Sqrt(x); });
    case UnaryOp::kRsqrt:
      return map(kCheap, [](Vec x) { return 1 / Sqrt(x); });
    case UnaryOp::kReciprocal:
      return map(kCheap, [](Vec x) { return 1 / x; });
    case UnaryOp::kExp:
      return map(kCostly, [](Vec x) { return Exp(x); });
    case UnaryOp::kLog:
      return map(kCostly, [](Vec x) { return Log(x); });
    case UnaryOp::kSigmoid:
      return map(kCostly, [](Vec x) { return Sigmoid(x); });
    case UnaryOp::kTanh:
      return map(kCostly, [](Vec x) { return Tanh(x); });
    case UnaryOp::kErf:
      return map(kCostly, [](Vec x) { return Erf(x); });
    case UnaryOp::kSoftplus:
      return map(kCostly, [](Vec x) { return Softplus(x); });
    case UnaryOp::kCount:
      return;
  }
}

}  // namespace onecycle::ONECYCLE_ISA
