#include "../kernels.h"

namespace onecycle::ONECYCLE_ISA {

#define ONECYCLE_DECLARATION(Name) void Name(const Name##Args&, Workers&);
ONECYCLE_KERNELS(ONECYCLE_DECLARATION)

#if defined(ONECYCLE_PAIRS)
// scripts/build-addon.js lists their files.
constexpr Kernels PairKernels() {
  Kernels kernels = {};
  kernels.Product = Product;
  kernels.TransposedProduct = TransposedProduct;
  kernels.LargeProduct = LargeProduct;
  kernels.Lstm = Lstm;
  kernels.LstmGrad = LstmGrad;
  return kernels;
}
extern const Kernels kKernels = PairKernels();
#else
#define ONECYCLE_ENTRY(Name) Name,
extern const Kernels kKernels = {ONECYCLE_KERNELS(ONECYCLE_ENTRY)};
#endif

}  // namespace onecycle::ONECYCLE_ISA
