// The choice of instruction set and thread count, and the most that they can do.
#include <algorithm>

#include "call.h"

#if defined(ONECYCLE_HAS_AVX512_PAIRS)
#include <cpuid.h>
#endif
#if defined(ONECYCLE_HAS_AMX_PAIRS)
#include <sys/syscall.h>
#include <unistd.h>
#endif

namespace onecycle {

namespace baseline {
extern const Kernels kKernels;
}
namespace avx2 {
extern const Kernels kKernels;
}
namespace avx512 {
extern const Kernels kKernels;
}
namespace baseline_pairs {
extern const Kernels kKernels;
}
namespace avx512_pairs {
extern const Kernels kKernels;
}
namespace amx_pairs {
extern const Kernels kKernels;
}

namespace {

constexpr Index kMostThreads = 1024;

#if defined(ONECYCLE_HAS_AVX512_PAIRS)
bool HasAvx512Bf16() {
  unsigned a, b, c, d;
  return __get_cpuid_count(7, 1, &a, &b, &c, &d) && a >> 5 & 1;
}
#endif

#if defined(ONECYCLE_HAS_AMX_PAIRS)
// From Linux's asm/prctl.h, which has them only since 5.16.
constexpr long kGetSupportedState = 0x1021, kRequestState = 0x1023, kTileData = 18;

bool HasAmx() {
  unsigned a, b, c, d;
  uint64_t supported = 0;
  return HasAvx512Bf16() && __get_cpuid_count(7, 0, &a, &b, &c, &d) && d >> 22 & 1 &&
         syscall(SYS_arch_prctl, kGetSupportedState, &supported) == 0 && supported >> kTileData & 1;
}
#elif defined(__x86_64__)
bool HasAmx() { return false; }
#endif

// These checks include the operating system's support for the wider registers.
InstructionSet BestInstructionSet() {
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    const bool has_avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                            __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl");
    if (has_avx512) return HasAmx() ? InstructionSet::kAmx : InstructionSet::kAvx512;
    return InstructionSet::kAvx2;
  }
#endif
  return InstructionSet::kBaseline;
}

const Kernels* KernelsOf([[maybe_unused]] InstructionSet set) {
#if defined(__x86_64__)
  if (set >= InstructionSet::kAvx512) return &avx512::kKernels;
  if (set == InstructionSet::kAvx2) return &avx2::kKernels;
#endif
  return &baseline::kKernels;
}

// Without an instruction for them, pairs are multiplied in software, which is of use only to tests.
const Kernels* PairKernelsOf([[maybe_unused]] InstructionSet set) {
#if defined(ONECYCLE_HAS_AMX_PAIRS)
  // Linux refuses this where a thread has a signal stack too small for the registers.
  if (set == InstructionSet::kAmx && syscall(SYS_arch_prctl, kRequestState, kTileData) == 0)
    return &amx_pairs::kKernels;
#endif
#if defined(ONECYCLE_HAS_AVX512_PAIRS)
  if (set >= InstructionSet::kAvx512 && HasAvx512Bf16()) return &avx512_pairs::kKernels;
#endif
  return &baseline_pairs::kKernels;
}

void HasBf16(Call& call) {
  const InstructionSet set = std::min(call.context().instruction_set(), InstructionSet::kAvx512);
  call.Return(PairKernelsOf(set) != &baseline_pairs::kKernels);
}

void ReportBestInstructionSet(Call& call) { call.Return(static_cast<Index>(BestInstructionSet())); }

void Configure(Call& call) {
  const auto set = call.Choice<InstructionSet>("instructionSet");
  Require(set <= BestInstructionSet(), "this CPU lacks the instruction set");
  call.context().pool.Resize(static_cast<int>(call.Integer("threads", 1, kMostThreads)));
  call.context().Use(set);
}

void MultiplyAdds(Call& call) {
  Index done;
  call.Run(&Kernels::Peak, {call.Size("atLeast"), &done});
  call.Return(done);
}

}  // namespace

Context::Context() { Use(BestInstructionSet()); }

void Context::Use(InstructionSet set) {
  instruction_set_ = set;
  pair_kernels_ = nullptr;
}

const Kernels& Context::KernelsFor(bool in_pairs) {
  if (!in_pairs) return *KernelsOf(instruction_set_);
  if (!pair_kernels_) pair_kernels_ = PairKernelsOf(instruction_set_);
  return *pair_kernels_;
}

std::vector<Binding> SettingBindings() {
  return {{"bestInstructionSet", ReportBestInstructionSet},
          {"configure", Configure},
          {"hasBf16", HasBf16},
          {"multiplyAdds", MultiplyAdds}};
}

}  // namespace onecycle
