#include "attention_head.h"
#include "transpose.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

// Takes a query's products, and the gradient of its weights after dropout. Leaves those weights, and the gradient of
// the products.
void GoBackThroughSoftmax(const Head& head, Index query, float* row, float* d_row, Index columns, float* d_bias) {
  const float share = head.Exponentiate(query, row, columns), scale = head.input.scale;
  const DropMask mask(head.input.p, head.input.seed);
  const bool drops = head.input.p > 0;
  const Index seen = head.KeysSeenBy(query), first = head.ScoreAt(query);
  Vec sum{};
  ForEachVec(0, seen, [&](Index key, int lanes) {
    const Vec weights = Load(row + key) * share;
    const Vec kept = drops ? mask.Apply(mask.Keeps(first + key), weights) : weights;
    const Vec terms = kept * Load(d_row + key, lanes);
    sum += terms;
    // Weights are not negative, so the sign is free to remember which were dropped.
    Store(row + key, kept > 0 ? weights : -weights);
    Store(d_row + key, terms);
  });
  const float mean = SumLanes(sum);
  ForEachVec(0, seen, [&](Index key, int lanes) {
    const Vec marked = Load(row + key), d_scores = Load(d_row + key) - Abs(marked) * mean;
    Store(row + key, marked < 0 ? Vec{} : mask.Apply(~IntVec{}, marked));
    Store(d_row + key, d_scores * scale);
    if (d_bias) Store(d_bias + first + key, d_scores, lanes);
  });
  FillFloats(d_row + seen, columns - seen, 0);
}

// The gradient of a head's keys or values. It is summed transposed, so that the small operand is the one to be turned.
class KeySums {
 public:
  KeySums(const Head& head, Rows sums) : head_(head), sums_(sums) { FillFloats(sums.base, head.width * sums.step, 0); }

  // sums[feature, key] += Σ all[query, feature] · weights[query, key]
  void Add(QueryBlock block, const float* all, Rows weights, float* turned, float* panels) const {
    Transpose(all + head_.QueryAt(block.first), head_.step, block.count, head_.width, turned, kBlockQueries);
    PackPanels(weights.base, weights.step, 1, block.count, block.columns, panels);
    MultiplyBlock(
        {head_.width, block.count, block.columns, turned, kBlockQueries, panels, sums_.base, sums_.step, true, nullptr},
        {});
  }

  void WriteTo(float* all) const {
    for (Index key = -head_.first_key; key < head_.input.keys - head_.first_key; ++key) {
      if (key < 0 || key >= head_.keys) FillFloats(all + head_.KeyAt(key), head_.width, 0);
    }
    Transpose(sums_.base, sums_.step, head_.width, head_.keys, all + head_.KeyAt(0), head_.step);
  }

 private:
  const Head& head_;
  const Rows sums_;
};

}  // namespace

void AttentionGrad(const AttentionGradArgs& args, Workers& workers) {
  const AttentionInput& input = args.input;
  const HeadSizes sizes(input);
  const Index floats = 3 * sizes.scores + 5 * sizes.packed + kBlockQueries * RoundUp(input.head_width, kLineFloats);
  ForEachHead(input, workers, floats, [&](const Head& head, float* memory) {
    const auto take = [&](Index count) { return (memory += count) - count; };
    const Rows scores = {take(sizes.scores), sizes.score_step}, d_scores = {take(sizes.scores), sizes.score_step};
    const KeySums dk(head, {take(sizes.packed), sizes.score_step}), dv(head, {take(sizes.packed), sizes.score_step});
    float *keys = take(sizes.packed), *keys_to_blend = take(sizes.packed), *values = take(sizes.packed);
    float *panels = take(sizes.scores), *turned = memory;
    head.PackToCompare(input.k, keys);
    head.PackToBlend(input.k, keys_to_blend);
    head.PackToCompare(input.v, values);
    const Index score_count = input.queries * input.keys;
    if (args.d_bias) FillFloats(args.d_bias + head.task * score_count, score_count, 0);

    for (Index first = 0; first < input.queries; first += kBlockQueries) {
      const QueryBlock block = head.BlockFrom(first);
      if (block.columns > 0) {
        head.Compare(block, input.q, keys, scores);
        head.Compare(block, args.dy, values, d_scores);
        for (Index row = 0; row < block.count; ++row)
          GoBackThroughSoftmax(head, first + row, scores[row], d_scores[row], block.columns, args.d_bias);
        dk.Add(block, input.q, d_scores, turned, panels);
        dv.Add(block, args.dy, scores, turned, panels);
      }
      head.Blend(block, d_scores, keys_to_blend, args.dq);
    }
    dk.WriteTo(args.dk);
    dv.WriteTo(args.dv);
  });
}

}  // namespace onecycle::ONECYCLE_ISA
