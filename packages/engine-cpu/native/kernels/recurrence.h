// The product that each step of a recurrent layer takes of the step before: rows [n, depth] times fixed weights.
//
// The weights are packed once, in groups of columns, in the order in which a step reads them. A task multiplies some
// groups, and hands each to the layer while its sums are still in the L1 cache.
#pragma once

#include "dense.h"
#include "parallel.h"

namespace onecycle::ONECYCLE_ISA {

constexpr Index kGroupColumns = 4 * kLanes;

class Recurrence {
 public:
  // Unless it `multiplies`, it holds no weights, and no step may ask for a product.
  Recurrence(Workers& workers, Index rows, Index depth, Index columns, bool multiplies)
      : workers_(workers),
        rows_(rows),
        depth_(depth),
        columns_(columns),
        groups_(CeilDiv(columns, kGroupColumns)),
        pass_depth_(RoundUp(CeilDiv(depth, CeilDiv(depth, kMostPassDepth)), kUsesAmx ? kLineFloats : 1)),
        // An odd number of lines, so that the rows of a tile lie in different sets of the cache.
        row_step_((CeilDiv(depth, kLineFloats) | 1) * kLineFloats),
        left_(Scratch<float>(workers, 2 * rows * row_step_ + (multiplies ? groups_ * kGroupColumns * depth : 0))),
        weights_(left_ + 2 * rows * row_step_) {}

  // A row that this step multiplies. The step before writes it, while others still read the rows of that step.
  float* Left(Index step, Index row) const { return left_ + (step % 2 * rows_ + row) * row_step_; }

  // Calls `pack(first_column, columns, first_depth, depth, panels)` for each block of the weights.
  template <typename Pack>
  void PackWeights(const Pack& pack) const {
    const Index passes = CeilDiv(depth_, pass_depth_);
    ParallelRanges(workers_, groups_ * passes, pass_depth_ * kGroupColumns, [&](Index begin, Index end) {
      for (Index block = begin; block < end; ++block) {
        const Index group = block / passes, done = block % passes * pass_depth_;
        pack(group * kGroupColumns, Columns(group), done, Min(pass_depth_, depth_ - done), Panels(group, done));
      }
    });
  }

  // For each row and group, calls `expect(row, first_column)`, which may ask for memory, and a while later
  // `finish(row, first_column, sums)`. Without a `product`, the sums are zero.
  template <typename Expect, typename Finish>
  void Step(Index step, bool product, const Expect& expect, const Finish& finish) const {
    const Index threads = workers_.Threads(), chunks = CeilDiv(rows_, kChunkRows);
    // Long runs of groups, so that what a thread fetches ahead is what it goes on to multiply.
    const Index parts = Min(groups_, threads * Max(1, groups_ / (kTaskGroups * threads)));
    const double product_work = product ? depth_ * (kWorkPerWeight + rows_ / kMultiplyAddsPerWork) : 0;
    // The weights are walked to and fro, so that a step starts with those still in some cache. Where a thread has one
    // part, it tends to keep that.
    const bool goes_back = step % 2 == 1;
    ParallelTasks(workers_, chunks * parts, columns_ * (product_work + rows_ * kWorkPerSum), [&](Index task, int) {
      const Index part = goes_back && parts > threads ? parts - 1 - task % parts : task % parts;
      const Range rows = Part(rows_, chunks, task / parts), groups = Part(groups_, parts, part);
      const auto group_at = [&](Index turn) { return goes_back ? groups.begin + groups.end - 1 - turn : turn; };
      alignas(64) float sums[kChunkRows * kGroupColumns];
      if (!product) FillFloats(sums, (rows.end - rows.begin) * kGroupColumns, 0);
      for (Index turn = groups.begin; turn < groups.end; ++turn) {
        const Index group = group_at(turn);
        const Index column = group * kGroupColumns;
        for (Index row = rows.begin; row < Min(rows.end, rows.begin + kRowsAhead); ++row) expect(row, column);
        if (product) Multiply(step, rows, group, Max(0, Min(groups_ - 1, group_at(turn + 1))), sums);
        for (Index row = rows.begin; row < rows.end; ++row) {
          if (row + kRowsAhead < rows.end) expect(row + kRowsAhead, column);
          finish(row, column, sums + (row - rows.begin) * kGroupColumns);
        }
      }
    });
  }

 private:
  static constexpr Index kMostPassDepth = kLanes == 8 || kUsesAmx ? 576 : 256;
  static constexpr Index kChunkRows = 96;
  // The rows of a step tend to share a few sets of the cache, so more would only push each other out.
  static constexpr Index kRowsAhead = 4;
  static constexpr Index kTaskGroups = 16;
  static constexpr double kWorkPerWeight = 0.25, kWorkPerSum = 8;

  Index Columns(Index group) const { return Min(kGroupColumns, columns_ - group * kGroupColumns); }

  float* Panels(Index group, Index depth) const {
    return weights_ + group * kGroupColumns * depth_ + depth * RoundUp(Columns(group), kLanes);
  }

  void Multiply(Index step, Range rows, Index group, Index next_group, float* sums) const {
    for (Index done = 0; done < depth_; done += pass_depth_) {
      const Index depth = Min(pass_depth_, depth_ - done);
      const float* next = done + depth < depth_ ? Panels(group, done + depth) : Panels(next_group, 0);
      // A single tile reads its weights in one even stream, which the hardware follows better on its own.
      const Lookahead ahead = rows_ > kTileRows ? Lookahead(next, 1, pass_depth_ * kGroupColumns, 0) : Lookahead();
      MultiplyBlock({rows.end - rows.begin, depth, Columns(group), Left(step, rows.begin) + done, row_step_,
                     Panels(group, done), sums, kGroupColumns, done > 0, nullptr},
                    ahead);
    }
  }

  Workers& workers_;
  const Index rows_, depth_, columns_, groups_, pass_depth_, row_step_;
  float *const left_, *const weights_;
};

}  // namespace onecycle::ONECYCLE_ISA
