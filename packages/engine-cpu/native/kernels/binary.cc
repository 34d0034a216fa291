// Broadcasting is done apart from the arithmetic: a piece of each operand is made dense, in the L1 cache, and every
// operation is one loop over dense arrays.
#include "parallel.h"
#include "pieces.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

class Operand {
 public:
  explicit Operand(const float* values) : values_(values) {}

  const float* Dense(Index rows, Index columns, Strided from) {
    if ((columns == 1 || from.column_step == 1) && (rows == 1 || from.row_step == columns))
      return values_ + from.offset;
    // A repeated row or a constant is spread out once, and serves the pieces that follow.
    if (from.offset != offset_ || columns != columns_ || rows > rows_) {
      CopyRectangle(rows, columns, values_, from, spread_, {0, columns, 1});
      offset_ = from.offset;
      rows_ = rows;
      columns_ = columns;
    }
    return spread_;
  }

 private:
  const float* values_;
  Index offset_ = -1, rows_ = 0, columns_ = 0;
  alignas(64) float spread_[Pieces::kMostFloats];
};

ONECYCLE_INLINE Vec Indicator(IntVec holds) { return holds ? Splat(1) : Vec{}; }

Vec Pow(Vec base, Vec exponent) {
  for (int lane = 0; lane < kLanes; ++lane) base[lane] = __builtin_powf(base[lane], exponent[lane]);
  return base;
}

void Combine(BinaryOp op, const float* left, const float* right, Index count, float* y) {
  const auto map = [=](auto function) {
    ForEachVec(0, count, [=](Index i, int lanes) {
      Store(y + i, function(Load(left + i, lanes), Load(right + i, lanes)), lanes);
    });
  };
  switch (op) {
    case BinaryOp::kAdd:
      return map([](Vec a, Vec b) { return a + b; });
    case BinaryOp::kSub:
      return map([](Vec a, Vec b) { return a - b; });
    case BinaryOp::kMul:
      return map([](Vec a, Vec b) { return a * b; });
    case BinaryOp::kDiv:
      return map([](Vec a, Vec b) { return a / b; });
    case BinaryOp::kMaximum:
      return map([](Vec a, Vec b) { return Maximum(a, b); });
    case BinaryOp::kMinimum:
      return map([](Vec a, Vec b) { return Minimum(a, b); });
    case BinaryOp::kSquaredDifference:
      return map([](Vec a, Vec b) { return (a - b) * (a - b); });
    case BinaryOp::kPow:
      return map([](Vec a, Vec b) { return Pow(a, b); });
    case BinaryOp::kEqual:
      return map([](Vec a, Vec b) { return Indicator(a == b); });
    case BinaryOp::kNotEqual:
      return map([](Vec a, Vec b) { return Indicator(a != b); });
    case BinaryOp::kLess:
      return map([](Vec a, Vec b) { return Indicator(a < b); });
    case BinaryOp::kLessEqual:
      return map([](Vec a, Vec b) { return Indicator(a <= b); });
    case BinaryOp::kGreater:
      return map([](Vec a, Vec b) { return Indicator(a > b); });
    case BinaryOp::kGreaterEqual:
      return map([](Vec a, Vec b) { return Indicator(a >= b); });
    case BinaryOp::kCount:
      return;
  }
}

}  // namespace

void Binary(const BinaryArgs& args, Workers& workers) {
  // A piece is whole rows or a part of one, so it is contiguous in y.
  const Pieces pieces(args.layout, Pieces::kMostFloats);
  ParallelRanges(workers, pieces.Count(), pieces.Floats(), [&](Index begin, Index end) {
    Operand a(args.a), b(args.b);
    for (Index index = begin; index < end; ++index) {
      const Piece piece = pieces[index];
      Combine(args.op, a.Dense(piece.rows, piece.columns, piece.arrays[0]),
              b.Dense(piece.rows, piece.columns, piece.arrays[1]), piece.rows * piece.columns,
              args.y + piece.dense_offset);
    }
  });
}

}  // namespace onecycle::ONECYCLE_ISA
