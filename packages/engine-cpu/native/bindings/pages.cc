// Advice to the operating system about the memory of the tensor pool. Ignored advice does no harm.
#include <sys/mman.h>
#include <unistd.h>

#include "call.h"

namespace onecycle {
namespace {

// Covers only the pages that lie wholly inside the array.
void Advise(Call::FloatArray array, int advice) {
  const auto page = static_cast<uintptr_t>(sysconf(_SC_PAGESIZE));
  const uintptr_t begin = (reinterpret_cast<uintptr_t>(array.data) + page - 1) / page * page;
  const uintptr_t end = reinterpret_cast<uintptr_t>(array.data + array.count) / page * page;
  if (begin < end) madvise(reinterpret_cast<void*>(begin), end - begin, advice);
}

void ReleasePages(Call& call) {
#if defined(__linux__)
  Advise(call.AnyFloats("array"), MADV_DONTNEED);
#else
  Advise(call.AnyFloats("array"), MADV_FREE);
#endif
}

void PreferHugePages(Call& call) {
#if defined(MADV_HUGEPAGE)
  Advise(call.AnyFloats("array"), MADV_HUGEPAGE);
#else
  call.AnyFloats("array");
#endif
}

void FloatsToCacheLine(Call& call) {
  constexpr uintptr_t kCacheLine = 64;
  const auto address = reinterpret_cast<uintptr_t>(call.AnyFloats("array").data);
  call.Return(static_cast<Index>(-address % kCacheLine / sizeof(float)));
}

}  // namespace

std::vector<Binding> PageBindings() {
  return {
      {"releasePages", ReleasePages}, {"preferHugePages", PreferHugePages}, {"floatsToCacheLine", FloatsToCacheLine}};
}

}  // namespace onecycle
