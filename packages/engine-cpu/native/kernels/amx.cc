#include "amx.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

// Registers 0 to 3 hold the sums, 4 and 5 the left operand, and 6 and 7 the right.
constexpr int kLeft = 4, kRight = 6;

template <int Register>
ONECYCLE_INLINE void LoadMatrix(const float* from, Index row_step) {
  // A panel passes by once, so it should not push the left operand out of the L1 cache.
  if constexpr (Register >= kRight)
    asm volatile("tileloaddt1 (%0,%1,4), %%tmm%c2" : : "r"(from), "r"(row_step), "i"(Register) : "memory");
  else
    asm volatile("tileloadd (%0,%1,4), %%tmm%c2" : : "r"(from), "r"(row_step), "i"(Register) : "memory");
}

// The last rows or steps of an operand may not fill a register, which always reads its whole square.
template <int Register>
ONECYCLE_INLINE void LoadPart(const float* from, Index row_step, Index rows, Index lanes) {
  if (rows >= kAmxSide && lanes >= kAmxSide) return LoadMatrix<Register>(from, row_step);
  alignas(64) float padded[kAmxSide * kAmxSide];
  for (Index row = 0; row < kAmxSide; ++row)
    Store(padded + row * kAmxSide, row < rows ? Load(from + row * row_step, Min(kAmxSide, lanes)) : Vec{});
  LoadMatrix<Register>(padded, kAmxSide);
}

template <int Row, int Column>
struct Sums {
  static constexpr int kRegister = 2 * Row + Column;

  ONECYCLE_INLINE static void Clear() { asm volatile("tilezero %%tmm%c0" : : "i"(kRegister)); }

  ONECYCLE_INLINE static void AddProducts() {
    asm volatile("tdpbf16ps %%tmm%c0, %%tmm%c1, %%tmm%c2" : : "i"(kRight + Column), "i"(kLeft + Row), "i"(kRegister));
  }

  ONECYCLE_INLINE static void StoreIn(float* square) {
    float* to = square + (Row * kAmxRows + Column) * kAmxSide;
    asm volatile("tilestored %%tmm%c2, (%0,%1,4)" : : "r"(to), "r"(kAmxRows), "i"(kRegister) : "memory");
  }
};

// Leaves the products of up to 32 rows and 32 columns in `square`.
template <bool TwoRows, bool TwoColumns>
void MultiplySquare(const Amx::Left left, const float* right, Index width, float* square, Lookahead& next,
                    Index lines_per_step) {
  Sums<0, 0>::Clear(), Sums<0, 1>::Clear(), Sums<1, 0>::Clear(), Sums<1, 1>::Clear();
  Lookahead ahead = next;
  for (Index done = 0; done < left.depth; done += kAmxSide, right += kAmxSide * width) {
    const Index depth = left.depth - done;
    LoadPart<kLeft>(left.first + done, left.row_step, left.rows, depth);
    LoadPart<kRight>(right, width, depth, kAmxSide);
    Sums<0, 0>::AddProducts();
    if constexpr (TwoColumns) {
      LoadPart<kRight + 1>(right + kAmxSide, width, depth, kAmxSide);
      Sums<0, 1>::AddProducts();
    }
    if constexpr (TwoRows) {
      LoadPart<kLeft + 1>(left.first + kAmxSide * left.row_step + done, left.row_step, left.rows - kAmxSide, depth);
      Sums<1, 0>::AddProducts();
      if constexpr (TwoColumns) Sums<1, 1>::AddProducts();
    }
    ahead.Fetch(lines_per_step);
  }
  next = ahead;
  Sums<0, 0>::StoreIn(square);
  if constexpr (TwoColumns) Sums<0, 1>::StoreIn(square);
  if constexpr (TwoRows) Sums<1, 0>::StoreIn(square);
  if constexpr (TwoRows && TwoColumns) Sums<1, 1>::StoreIn(square);
}

}  // namespace

void Amx::Multiply(const Left& left, const float* panel, const TileTarget& target, Lookahead& next,
                   Index lines_per_step) const {
  alignas(64) float square[kAmxRows * kAmxRows];
  for (Index first = 0; first < target.columns; first += kAmxRows) {
    const Index columns = Min(kAmxRows, target.columns - first);
    for (Index row = 0; row < left.rows; ++row) {
      const float* to = target.base + target.row_offsets[row] + first;
      __builtin_prefetch(to, 1, 2), __builtin_prefetch(to + kLineFloats, 1, 2);
    }
    const bool is_tall = left.rows > kAmxSide, is_wide = columns > kAmxSide;
    const auto multiply = is_tall ? (is_wide ? MultiplySquare<true, true> : MultiplySquare<true, false>)
                                  : (is_wide ? MultiplySquare<false, true> : MultiplySquare<false, false>);
    multiply(left, panel + first, RoundUp(target.columns, kLanes), square, next, lines_per_step);
    for (Index row = 0; row < left.rows; ++row) {
      float* to = target.base + target.row_offsets[row] + first;
      const float* start = target.accumulate ? to : target.bias ? target.bias + first : nullptr;
      ForEachVec(0, columns, [&](Index column, int lanes) {
        const Vec sum = Load(square + row * kAmxRows + column);
        Store(to + column, start ? sum + Load(start + column, lanes) : sum, lanes);
      });
    }
  }
}

void MultiplyBlock(const DenseBlock& block, Lookahead next) {
  const Index steps = CeilDiv(block.rows, kAmxRows) * CeilDiv(block.columns, kAmxRows) * CeilDiv(block.depth, kAmxSide);
  const Index lines_per_step = CeilDiv(next.Lines(), Max(1, steps));
  Index row_offsets[kAmxRows];
  for (Index row = 0; row < kAmxRows; ++row) row_offsets[row] = row * block.target_row_step;

  const Amx amx;
  for (Index row = 0; row < block.rows; row += kAmxRows) {
    const Amx::Left left = {block.left + row * block.left_row_step, Min(kAmxRows, block.rows - row), block.depth,
                            block.left_row_step};
    for (Index column = 0; column < block.columns; column += kPanelColumns) {
      const TileTarget target = {block.target + row * block.target_row_step + column, row_offsets,
                                 Min(kPanelColumns, block.columns - column), block.accumulate,
                                 block.bias ? block.bias + column : nullptr};
      amx.Multiply(left, block.panels + column * block.depth, target, next, lines_per_step);
    }
  }
}

}  // namespace onecycle::ONECYCLE_ISA
