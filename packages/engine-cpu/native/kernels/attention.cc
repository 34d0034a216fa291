#include "attention_head.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

// Turns a query's products into the weights of the values.
void Weigh(const Head& head, Index query, float* row, Index columns) {
  const float share = head.Exponentiate(query, row, columns);
  const DropMask mask(head.input.p, head.input.seed);
  const bool drops = head.input.p > 0;
  const Index seen = head.KeysSeenBy(query), first = head.ScoreAt(query);
  for (Index key = 0; key < seen; key += kLanes) {
    const Vec weights = Load(row + key) * share;
    Store(row + key, drops ? mask.Apply(mask.Keeps(first + key), weights) : weights);
  }
}

// For one query, as in generating a text, packing would take longer than the products.
void AttendOnce(const Head& head, float* weights, float* y) {
  const Index width = head.width, step = head.step, keys = head.keys;
  const float *q = head.input.q + head.QueryAt(0), *k = head.input.k + head.KeyAt(0), *v = head.input.v + head.KeyAt(0);
  for (Index key = 0; key < keys; ++key) {
    Vec sum{};
    ForEachVec(0, width, [&](Index i, int lanes) { sum += Load(q + i, lanes) * Load(k + key * step + i, lanes); });
    weights[key] = SumLanes(sum);
  }
  Weigh(head, 0, weights, keys);
  float* sums = y + head.QueryAt(0);
  FillFloats(sums, width, 0);
  for (Index key = 0; key < keys; ++key) {
    const float weight = weights[key];
    ForEachVec(0, width, [&](Index i, int lanes) {
      Store(sums + i, Load(sums + i, lanes) + weight * Load(v + key * step + i, lanes), lanes);
    });
  }
}

}  // namespace

void Attention(const AttentionArgs& args, Workers& workers) {
  const AttentionInput& input = args.input;
  const HeadSizes sizes(input);
  ForEachHead(input, workers, sizes.scores + 2 * sizes.packed, [&](const Head& head, float* memory) {
    if (input.queries == 1) return AttendOnce(head, memory, args.y);
    const Rows scores = {memory, sizes.score_step};
    float *keys = memory + sizes.scores, *values = keys + sizes.packed;
    head.PackToCompare(input.k, keys);
    head.PackToBlend(input.v, values);
    for (Index first = 0; first < input.queries; first += kBlockQueries) {
      const QueryBlock block = head.BlockFrom(first);
      if (block.columns > 0) head.Compare(block, input.q, keys, scores);
      for (Index row = 0; row < block.count; ++row) Weigh(head, first + row, scores[row], block.columns);
      head.Blend(block, scores, values, args.y);
    }
  });
}

}  // namespace onecycle::ONECYCLE_ISA
