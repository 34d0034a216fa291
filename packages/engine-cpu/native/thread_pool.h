#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <vector>

#include "workers.h"

namespace onecycle {

// Serves one JavaScript thread, which works along as thread 0. Threads take tasks one at a time, and nobody waits for
// a thread that took none, so a core that is busy with something else costs only its own share.
class ThreadPool final : public Workers {
 public:
  ~ThreadPool();

  void Resize(int threads);
  // Frees scratch memory that an unusually large call left behind.
  void TrimScratch();

  int Threads() const override;
  void Run(Index tasks, Task task, const void* closure) override;
  void* Scratch(size_t bytes) override;

 private:
  void Serve(int thread);
  void TakeTasks(int thread);
  void StopHelpers();
  void FreeScratch();
  void Wake(std::condition_variable& signal);
  template <typename Condition>
  void Await(std::condition_variable& signal, Condition condition);

  std::vector<std::thread> helpers_;
  std::mutex mutex_;
  std::condition_variable posted_;
  std::condition_variable finished_;
  std::atomic<bool> stopping_{false};

  // The job: written before `unclaimed_` rises, and read only by a thread that has claimed a task.
  Task task_ = nullptr;
  const void* closure_ = nullptr;
  Index tasks_ = 0;
  std::atomic<Index> unclaimed_{0};
  std::atomic<Index> unfinished_{0};

  void* scratch_ = nullptr;
  size_t scratch_bytes_ = 0;
};

}  // namespace onecycle
