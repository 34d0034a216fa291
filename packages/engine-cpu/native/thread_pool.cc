#include "thread_pool.h"

#include <sys/mman.h>

#include <chrono>
#include <new>

#if defined(__SANITIZE_ADDRESS__)
#include <sanitizer/asan_interface.h>
#endif

namespace onecycle {
namespace {

// Bridges the JavaScript between two kernels, and is short enough to leave the core to image decoders.
constexpr std::chrono::microseconds kSpinTime{100};
constexpr size_t kMostScratchKept = size_t{48} << 20, kMostScratchKeptPerThread = size_t{16} << 20;
// On small pages, packed weights would fall unevenly on the sets of the L2 cache, and be slow to stream.
constexpr size_t kHugePage = size_t{2} << 20;

void Pause() {
#if defined(__x86_64__)
  __builtin_ia32_pause();
#elif defined(__aarch64__)
  asm volatile("yield");
#endif
}

}  // namespace

ThreadPool::~ThreadPool() {
  StopHelpers();
  FreeScratch();
}

int ThreadPool::Threads() const { return static_cast<int>(helpers_.size()) + 1; }

void ThreadPool::Resize(int threads) {
  if (threads == Threads()) return;
  StopHelpers();
  for (int thread = 1; thread < threads; ++thread) helpers_.emplace_back([this, thread] { Serve(thread); });
}

void ThreadPool::StopHelpers() {
  stopping_ = true;
  Wake(posted_);
  for (std::thread& helper : helpers_) helper.join();
  helpers_.clear();
  stopping_ = false;
}

void ThreadPool::Run(Index tasks, Task task, const void* closure) {
  task_ = task;
  closure_ = closure;
  tasks_ = tasks;
  unfinished_ = tasks;
  unclaimed_ = tasks;
  Wake(posted_);
  TakeTasks(0);
  Await(finished_, [this] { return unfinished_ == 0; });
}

void ThreadPool::Serve(int thread) {
  while (!stopping_) {
    Await(posted_, [this] { return unclaimed_ > 0 || stopping_; });
    TakeTasks(thread);
  }
}

void ThreadPool::TakeTasks(int thread) {
  for (Index left = unclaimed_; left > 0; left = unclaimed_) {
    if (!unclaimed_.compare_exchange_weak(left, left - 1)) continue;
    task_(closure_, tasks_ - left, thread);
    if (--unfinished_ == 0) Wake(finished_);
  }
}

void ThreadPool::Wake(std::condition_variable& signal) {
  // Passing through the lock keeps the signal from falling between a sleeper's last check and its sleep.
  mutex_.lock();
  mutex_.unlock();
  signal.notify_all();
}

template <typename Condition>
void ThreadPool::Await(std::condition_variable& signal, Condition condition) {
  const auto deadline = std::chrono::steady_clock::now() + kSpinTime;
  while (std::chrono::steady_clock::now() < deadline) {
    if (condition()) return;
    Pause();
  }
  std::unique_lock<std::mutex> lock(mutex_);
  signal.wait(lock, condition);
}

void* ThreadPool::Scratch(size_t bytes) {
  if (bytes > scratch_bytes_) {
    FreeScratch();
    const size_t rounded = (bytes + kHugePage - 1) / kHugePage * kHugePage;
    scratch_ = ::operator new(rounded, std::align_val_t{kHugePage});
#if defined(MADV_HUGEPAGE)
    madvise(scratch_, rounded, MADV_HUGEPAGE);
#endif
    scratch_bytes_ = rounded;
  }
#if defined(__SANITIZE_ADDRESS__)
  // Otherwise a kernel could use more than it asked for, unseen.
  ASAN_POISON_MEMORY_REGION(scratch_, scratch_bytes_);
  ASAN_UNPOISON_MEMORY_REGION(scratch_, bytes);
#endif
  return scratch_;
}

void ThreadPool::TrimScratch() {
  if (scratch_bytes_ > kMostScratchKept + Threads() * kMostScratchKeptPerThread) FreeScratch();
}

void ThreadPool::FreeScratch() {
  ::operator delete(scratch_, std::align_val_t{kHugePage});
  scratch_ = nullptr;
  scratch_bytes_ = 0;
}

}  // namespace onecycle
