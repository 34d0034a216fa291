// The choice of instruction set and thread count, and the most that they can do.
#include "call.h"

#if defined(ONECYCLE_HAS_AVX512_PAIRS)
#include <cpuid.h>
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

namespace {

constexpr Index kMostThreads = 1024;

// In the order of the list in src/addon.ts. Each includes the ones before it.
enum class InstructionSet { kBaseline, kAvx2, kAvx512, kCount };

// These checks include the operating system's support for the wider registers.
InstructionSet BestInstructionSet() {
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    const bool has_avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                            __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl");
    return has_avx512 ? InstructionSet::kAvx512 : InstructionSet::kAvx2;
  }
#endif
  return InstructionSet::kBaseline;
}

const Kernels* KernelsOf([[maybe_unused]] InstructionSet set) {
#if defined(__x86_64__)
  if (set == InstructionSet::kAvx512) return &avx512::kKernels;
  if (set == InstructionSet::kAvx2) return &avx2::kKernels;
#endif
  return &baseline::kKernels;
}

// Without the instruction, pairs are multiplied in software, which is of use only to tests.
const Kernels* PairKernelsOf([[maybe_unused]] InstructionSet set) {
#if defined(ONECYCLE_HAS_AVX512_PAIRS)
  constexpr unsigned kAvx512Bf16 = 1 << 5;
  unsigned a, b, c, d;
  if (set == InstructionSet::kAvx512 && __get_cpuid_count(7, 1, &a, &b, &c, &d) && a & kAvx512Bf16)
    return &avx512_pairs::kKernels;
#endif
  return &baseline_pairs::kKernels;
}

void HasBf16(Call& call) { call.Return(call.context().pair_kernels != &baseline_pairs::kKernels); }

void ReportBestInstructionSet(Call& call) { call.Return(static_cast<Index>(BestInstructionSet())); }

void Configure(Call& call) {
  const auto set = call.Choice<InstructionSet>("instructionSet");
  Require(set <= BestInstructionSet(), "this CPU lacks the instruction set");
  call.context().pool.Resize(static_cast<int>(call.Integer("threads", 1, kMostThreads)));
  call.context().kernels = KernelsOf(set);
  call.context().pair_kernels = PairKernelsOf(set);
}

void MultiplyAdds(Call& call) {
  Index done;
  call.Run(&Kernels::Peak, {call.Size("atLeast"), &done});
  call.Return(done);
}

}  // namespace

Context::Context() : kernels(KernelsOf(BestInstructionSet())), pair_kernels(PairKernelsOf(BestInstructionSet())) {}

std::vector<Binding> SettingBindings() {
  return {{"bestInstructionSet", ReportBestInstructionSet},
          {"configure", Configure},
          {"hasBf16", HasBf16},
          {"multiplyAdds", MultiplyAdds}};
}

}  // namespace onecycle
