#pragma once

#include "vec.h"

namespace onecycle::ONECYCLE_ISA {

// Work is counted in floats that pass through a simple loop. Less than this is not worth handing to another thread.
constexpr Index kTaskWork = 1 << 15;

struct Range {
  Index begin, end;
};

// One of `parts` nearly equal parts of `[0, count)`.
constexpr Range Part(Index count, Index parts, Index part) {
  return {count * part / parts, count * (part + 1) / parts};
}

// Calls `body(task, thread)` for each task. `work` is that of all tasks together.
template <typename Body>
void ParallelTasks(Workers& workers, Index tasks, double work, const Body& body) {
  const Workers::Task call = [](const void* closure, Index task, int thread) {
    (*static_cast<const Body*>(closure))(task, thread);
  };
  if (tasks > 1 && work >= 2 * kTaskWork && workers.Threads() > 1) return workers.Run(tasks, call, &body);
  for (Index task = 0; task < tasks; ++task) call(&body, task, 0);
}

// Calls `body(begin, end)` on ranges that cover `[0, items)`.
template <typename Body>
void ParallelRanges(Workers& workers, Index items, Index work_per_item, const Body& body) {
  const double work = static_cast<double>(items) * work_per_item;
  const Index least = CeilDiv(kTaskWork, Max(work_per_item, 1));
  // Long ranges keep the hardware's prefetcher running.
  const Index size = Max(least, items / (32 * workers.Threads()));
  ParallelTasks(workers, CeilDiv(items, size), work,
                [&](Index task, int) { body(task * size, Min(items, (task + 1) * size)); });
}

// Calls `body(index, lanes)` for each vector of `count` floats.
template <typename Body>
void ParallelVecs(Workers& workers, Index count, Index work_per_float, const Body& body) {
  ParallelRanges(workers, CeilDiv(count, kLanes), kLanes * work_per_float,
                 [&](Index begin, Index end) { ForEachVec(begin * kLanes, Min(count, end * kLanes), body); });
}

template <typename T>
T* Scratch(Workers& workers, Index count) {
  return static_cast<T*>(workers.Scratch(count * sizeof(T)));
}

}  // namespace onecycle::ONECYCLE_ISA
