#include "../kernels.h"
#include "parallel.h"

namespace onecycle::ONECYCLE_ISA {

void Embedding(const EmbeddingArgs& args, Workers& workers) {
  const Lookup& lookup = args.lookup;
  const Index width = lookup.width;
  ParallelRanges(workers, lookup.count, width, [&](Index begin, Index end) {
    for (Index i = begin; i < end; ++i) CopyFloats(args.weight + lookup.ids[i] * width, width, args.y + i * width);
  });
}

// Each task owns a range of rows and walks all the ids, so a row is summed in the same order under any split.
void EmbeddingGrad(const EmbeddingGradArgs& args, Workers& workers) {
  const Lookup& lookup = args.lookup;
  const Index width = lookup.width;
  const Index work = (lookup.rows + lookup.count) * width;
  const Index tasks = Min(workers.Threads(), CeilDiv(work, kTaskWork));
  ParallelTasks(workers, tasks, work, [&](Index task, int) {
    const Range own = Part(lookup.rows, tasks, task);
    FillFloats(args.d_weight + own.begin * width, (own.end - own.begin) * width, 0);
    for (Index i = 0; i < lookup.count; ++i) {
      const Index row = lookup.ids[i];
      if (row < own.begin || row >= own.end || row == args.pad_index) continue;
      const float* dy = args.dy + i * width;
      float* sum = args.d_weight + row * width;
      ForEachVec(0, width,
                 [=](Index j, int lanes) { Store(sum + j, Load(sum + j, lanes) + Load(dy + j, lanes), lanes); });
    }
  });
}

}  // namespace onecycle::ONECYCLE_ISA
