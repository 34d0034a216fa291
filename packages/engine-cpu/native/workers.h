#pragma once

#include <stddef.h>
#include <stdint.h>

namespace onecycle {

using Index = int64_t;

// What a kernel may ask of its surroundings: threads, and memory to work in.
class Workers {
 public:
  using Task = void (*)(const void* closure, Index task, int thread);

  virtual int Threads() const = 0;
  // Returns when all tasks are done. Any thread may get any task, so a result must not depend on `thread`.
  virtual void Run(Index tasks, Task task, const void* closure) = 0;
  // Aligned to a cache line, and valid until the next call. It may throw, so tasks must not call it.
  virtual void* Scratch(size_t bytes) = 0;

 protected:
  ~Workers() = default;
};

}  // namespace onecycle
