// One head of one sequence, which is a task of attention and of its gradient.
//
// Scores exist for one block of queries at a time, so they stay in the cache, and the gradient computes them again.
// Keys that no query of a block sees are never multiplied.
#pragma once

#include "../kernels.h"
#include "dense.h"
#include "drop_mask.h"
#include "parallel.h"
#include "vec_math.h"

namespace onecycle::ONECYCLE_ISA {

constexpr Index kBlockQueries = 8 * kTileRows;

// Queries that are scored together, against the first `columns` of the head's keys.
struct QueryBlock {
  Index first, count, columns;
};

// Rows of floats, `step` apart.
struct Rows {
  float* base;
  Index step;

  float* operator[](Index row) const { return base + row * step; }
};

struct Head {
  const AttentionInput& input;
  const Index task, width = input.head_width, step = input.heads * width;
  // The keys of the sequence's span. All others are left out, and these are counted from 0.
  const Index first_key = Bound(0), keys = Max(0, Bound(1) - first_key);

  // Where the head's part of a step starts, in an array like q or like k.
  Index QueryAt(Index query) const { return At(input.queries, query); }
  Index KeyAt(Index key) const { return At(input.keys, first_key + key); }
  // Where a query's first score is, in an array like the bias.
  Index ScoreAt(Index query) const { return (task * input.queries + query) * input.keys + first_key; }

  Index KeysSeenBy(Index query) const {
    return input.causal ? Max(0, Min(keys, input.keys - input.queries + query + 1 - first_key)) : keys;
  }

  // A packed matrix can be cut only between its panels.
  QueryBlock BlockFrom(Index first) const {
    const Index count = Min(kBlockQueries, input.queries - first);
    return {first, count, Min(keys, RoundUp(KeysSeenBy(first + count - 1), kPanelColumns))};
  }

  // The head's part of k or v, as the right operand of `Compare` or of `Blend`.
  void PackToCompare(const float* all, float* to) const { PackPanels(all + KeyAt(0), 1, step, width, keys, to); }
  void PackToBlend(const float* all, float* to) const { PackPanels(all + KeyAt(0), step, 1, keys, width, to); }

  // scores[query, key] = Σ all[query, feature] · packed[key, feature]
  void Compare(QueryBlock block, const float* all, const float* packed, Rows scores) const {
    MultiplyBlock({block.count, width, block.columns, all + QueryAt(block.first), step, packed, scores.base,
                   scores.step, false, nullptr},
                  {});
  }

  // all[query, feature] = Σ weights[query, key] · packed[key, feature]
  void Blend(QueryBlock block, Rows weights, const float* packed, float* all) const {
    for (Index feature = 0; feature < width; feature += kPanelColumns) {
      MultiplyBlock({block.count, block.columns, Min(kPanelColumns, width - feature), weights.base, weights.step,
                     packed + feature * keys, all + QueryAt(block.first) + feature, step, false, nullptr},
                    {});
    }
  }

  // Turns a query's products into powers, with zeros for the keys that it does not see, up to whole vectors past
  // `columns`. Returns what the powers must be multiplied by to add up to 1.
  float Exponentiate(Index query, float* row, Index columns) const {
    // A smaller weight adds nothing, and its products could be subnormal, which some CPUs are very slow at.
    constexpr float kLeastExponent = -50;
    const Index seen = KeysSeenBy(query), filled = RoundUp(seen, kLanes);
    const float* bias = input.bias ? input.bias + ScoreAt(query) : nullptr;
    const float scale = input.scale;
    const auto larger = [](Vec a, Vec b) { return a > b ? a : b; };
    Vec most = Splat(-kInfinity), total{};
    ForEachVec(0, seen, [&](Index key, int lanes) {
      const Vec scaled = Load(row + key, lanes) * scale;
      const Vec scores = PadLanes(bias ? scaled + Load(bias + key, lanes) : scaled, lanes, -kInfinity);
      Store(row + key, scores);
      most = larger(scores, most);
    });
    const float largest = FoldLanes(most, larger);
    for (Index key = 0; key < filled; key += kLanes) {
      const Vec exponents = Load(row + key) - largest;
      const Vec powers = exponents < kLeastExponent ? Vec{} : ModestExp(exponents);
      Store(row + key, powers);
      total += powers;
    }
    FillFloats(row + filled, RoundUp(columns, kLanes) - filled, 0);
    return seen > 0 ? 1 / SumLanes(total) : 0;
  }

  Index At(Index steps, Index place) const {
    return (task / input.heads * steps + place) * step + task % input.heads * width;
  }

  Index Bound(Index side) const { return Max(0, Min(input.keys, input.spans[task / input.heads * 2 + side])); }
};

// The sizes of a task's buffers, in floats.
struct HeadSizes {
  // An odd number of lines, so that the rows of a tile lie in different sets of the cache.
  const Index score_step, scores = kBlockQueries * score_step, packed;

  explicit HeadSizes(const AttentionInput& input)
      : score_step(RoundUp(input.keys, 2 * kLineFloats) + kLineFloats),
        packed(score_step * RoundUp(input.head_width, kLineFloats)) {}
};

// Calls `body(head, memory)` for each head of each sequence, with `floats` of memory to itself.
template <typename Body>
void ForEachHead(const AttentionInput& input, Workers& workers, Index floats, const Body& body) {
  float* memory = Scratch<float>(workers, workers.Threads() * floats);
  const Index tasks = input.rows * input.heads;
  const double work = tasks * (1 + input.queries / kMultiplyAddsPerWork) * input.keys * input.head_width;
  ParallelTasks(workers, tasks, work,
                [&](Index task, int thread) { body(Head{input, task}, memory + thread * floats); });
}

}  // namespace onecycle::ONECYCLE_ISA
