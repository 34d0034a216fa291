#include "dense.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

// The steps of depth between two looks ahead.
constexpr Index kRoundSteps = 4;

template <int Rows, int Vecs>
struct DenseTile {
  __attribute__((noinline)) static void Run(const TileTarget& target, const float* left, Index row_step, Index depth,
                                            const float* panel, Lookahead* next, Index lines_per_round) {
    Tile<Rows, Vecs> tile(target);
    Lookahead ahead = *next;
    const float* rows[Rows];
    ONECYCLE_UNROLL for (int row = 0; row < Rows; ++row) rows[row] = left + row * row_step;
    const auto value = [&](int row, Index step) { return rows[row][step]; };
    for (; depth >= kRoundSteps; depth -= kRoundSteps, panel += kRoundSteps * tile.kWidth) {
      ahead.Fetch(lines_per_round);
      ONECYCLE_UNROLL for (int step = 0; step < kRoundSteps; ++step) tile.AddStep(step, value, panel);
      ONECYCLE_UNROLL for (int row = 0; row < Rows; ++row) {
        rows[row] += kRoundSteps;
        asm("" : "+r"(rows[row]));  // Keeps GCC from deriving one pointer from another, through the stack.
      }
    }
    for (Index step = 0; step < depth; ++step) tile.AddStep(step, value, panel);
    *next = ahead;
    tile.WriteTo(target);
  }
};

}  // namespace

void MultiplyBlock(const DenseBlock& block, Lookahead next) {
  const Index tiles = CeilDiv(block.rows, kTileRows);
  const Index rounds = tiles * CeilDiv(block.columns, kPanelColumns) * Max(1, block.depth / kRoundSteps);
  const Index lines_per_round = CeilDiv(next.Lines(), rounds);
  Index row_offsets[kTileRows];
  for (Index row = 0; row < kTileRows; ++row) row_offsets[row] = row * block.target_row_step;

  for (Index tile = 0, row = 0; tile < tiles; ++tile) {
    // The rows are shared evenly, as a last tile of one or two would wait on its own sums.
    const Index rows = CeilDiv(block.rows - row, tiles - tile);
    for (Index column = 0; column < block.columns; column += kPanelColumns) {
      const TileTarget target = {block.target + row * block.target_row_step + column, row_offsets,
                                 Min(kPanelColumns, block.columns - column), block.accumulate,
                                 block.bias ? block.bias + column : nullptr};
      RunTile<DenseTile>(rows, target, block.left + row * block.left_row_step, block.left_row_step, block.depth,
                         block.panels + column * block.depth, &next, lines_per_round);
    }
    row += rows;
  }
}

}  // namespace onecycle::ONECYCLE_ISA
