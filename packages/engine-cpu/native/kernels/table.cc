#include "../kernels.h"

namespace onecycle::ONECYCLE_ISA {

#define ONECYCLE_DECLARATION(Name) void Name(const Name##Args&, Workers&);
ONECYCLE_KERNELS(ONECYCLE_DECLARATION)

#define ONECYCLE_ENTRY(Name) Name,
extern const Kernels kKernels = {ONECYCLE_KERNELS(ONECYCLE_ENTRY)};

}  // namespace onecycle::ONECYCLE_ISA
