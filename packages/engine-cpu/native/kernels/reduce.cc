#include "../kernels.h"
#include "parallel.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

// This many vectors are folded in float; their results are folded in double, so long sums stay accurate.
constexpr Index kBlockVecs = 32;
constexpr Index kTaskColumns = 256;

struct Sum {
  static constexpr float kStart = 0;
  template <typename T>
  static T Fold(T a, T b) {
    return a + b;
  }
};

struct Greatest {
  static constexpr float kStart = -kInfinity;
  template <typename T>
  static T Fold(T a, T b) {
    return a != a ? a : (a > b ? a : b);
  }
};

struct Least {
  static constexpr float kStart = kInfinity;
  template <typename T>
  static T Fold(T a, T b) {
    return a != a ? a : (a < b ? a : b);
  }
};

template <typename Op>
double FoldRow(const float* x, Index size) {
  double total = Op::kStart;
  for (Index first = 0; first < size; first += kBlockVecs * kLanes) {
    Vec block = Splat(Op::kStart);
    ForEachVec(first, Min(size, first + kBlockVecs * kLanes),
               [&](Index i, int lanes) { block = Op::Fold(PadLanes(Load(x + i, lanes), lanes, Op::kStart), block); });
    total = Op::template Fold<double>(total, FoldLanes(block, [](Vec a, Vec b) { return Op::Fold(a, b); }));
  }
  return total;
}

template <typename Op>
void FoldColumns(const float* x, Index rows, Index row_step, Index columns, double* totals) {
  for (Index column = 0; column < columns; ++column) totals[column] = Op::kStart;
  for (Index first = 0; first < rows; first += kBlockVecs) {
    const Index end = Min(rows, first + kBlockVecs);
    ForEachVec(0, columns, [&](Index column, int lanes) {
      Vec block = Splat(Op::kStart);
      for (Index row = first; row < end; ++row) block = Op::Fold(Load(x + row * row_step + column, lanes), block);
      for (int lane = 0; lane < lanes; ++lane)
        totals[column + lane] = Op::template Fold<double>(totals[column + lane], block[lane]);
    });
  }
}

// The threads share one long row in pieces, which are the same for any number of threads.
template <typename Op>
double FoldInPieces(const float* x, Index size, Workers& workers) {
  const Index pieces = CeilDiv(size, kTaskWork);
  double* totals = Scratch<double>(workers, pieces);
  ParallelRanges(workers, pieces, kTaskWork, [&](Index begin, Index end) {
    for (Index piece = begin; piece < end; ++piece)
      totals[piece] = FoldRow<Op>(x + piece * kTaskWork, Min(kTaskWork, size - piece * kTaskWork));
  });
  double total = Op::kStart;
  for (Index piece = 0; piece < pieces; ++piece) total = Op::Fold(total, totals[piece]);
  return total;
}

template <typename Op>
void ReduceWith(const ReduceArgs& args, double divisor, Workers& workers) {
  if (args.outer == 1 && args.inner == 1 && args.size > kTaskWork) {
    args.y[0] = FoldInPieces<Op>(args.x, args.size, workers) / divisor;
    return;
  }
  if (args.inner == 1) {
    return ParallelRanges(workers, args.outer, args.size + kLanes, [&](Index begin, Index end) {
      for (Index row = begin; row < end; ++row)
        args.y[row] = FoldRow<Op>(args.x + row * args.size, args.size) / divisor;
    });
  }
  const Index parts = CeilDiv(args.inner, kTaskColumns);
  ParallelRanges(workers, args.outer * parts, args.size * Min(args.inner, kTaskColumns), [&](Index begin, Index end) {
    for (Index part = begin; part < end; ++part) {
      const Index outer = part / parts, first = part % parts * kTaskColumns;
      const Index columns = Min(kTaskColumns, args.inner - first);
      double totals[kTaskColumns];
      FoldColumns<Op>(args.x + outer * args.size * args.inner + first, args.size, args.inner, columns, totals);
      for (Index column = 0; column < columns; ++column)
        args.y[outer * args.inner + first + column] = totals[column] / divisor;
    }
  });
}

}  // namespace

void Reduce(const ReduceArgs& args, Workers& workers) {
  if (args.op == ReduceOp::kMax) return ReduceWith<Greatest>(args, 1, workers);
  if (args.op == ReduceOp::kMin) return ReduceWith<Least>(args, 1, workers);
  ReduceWith<Sum>(args, args.op == ReduceOp::kMean ? args.size : 1, workers);
}

}  // namespace onecycle::ONECYCLE_ISA
