// The strided copy behind transpose, slice, concat, pad and tile.
#include "parallel.h"
#include "pieces.h"
#include "transpose.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

constexpr Index kTransposedColumns = 64;

void Swap(Index& a, Index& b) {
  const Index first = a;
  a = b;
  b = first;
}

// Where the source is contiguous along another axis than the target, makes that axis the rows of the pieces.
bool PrepareTranspose(Layout& layout) {
  const int rows = layout.rank - 2, columns = layout.rank - 1;
  if (layout.steps[0][columns] <= 1 || layout.steps[1][columns] != 1) return false;
  for (int axis = rows; axis >= 0; --axis) {
    if (layout.steps[0][axis] != 1) continue;
    Swap(layout.shape[axis], layout.shape[rows]);
    for (Index* steps : layout.steps) Swap(steps[axis], steps[rows]);
    return true;
  }
  return false;
}

}  // namespace

void Copy(const CopyArgs& args, Workers& workers) {
  Layout layout = args.layout;
  const bool transposes = PrepareTranspose(layout);
  const Pieces pieces(layout, transposes ? kTransposedColumns : Pieces::kMostFloats);
  ParallelRanges(workers, pieces.Count(), pieces.Floats(), [&](Index begin, Index end) {
    for (Index index = begin; index < end; ++index) {
      const Piece piece = pieces[index];
      const Strided from = piece.arrays[0], to = piece.arrays[1];
      if (transposes) {
        Transpose(args.source + from.offset, from.column_step, piece.columns, piece.rows, args.target + to.offset,
                  to.row_step);
      } else {
        CopyRectangle(piece.rows, piece.columns, args.source, from, args.target, to);
      }
    }
  });
}

}  // namespace onecycle::ONECYCLE_ISA
