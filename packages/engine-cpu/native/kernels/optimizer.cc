#include "../kernels.h"
#include "parallel.h"

namespace onecycle::ONECYCLE_ISA {

void ScaledAdd(const ScaledAddArgs& args, Workers& workers) {
  ParallelVecs(workers, args.count, 1, [=](Index i, int lanes) {
    Store(args.sum + i, args.a * Load(args.x + i, lanes) + args.b * Load(args.y + i, lanes), lanes);
  });
}

void AdamStep(const AdamStepArgs& args, Workers& workers) {
  const float mom = args.mom, damping = 1 - args.mom;
  const float sqr_mom = args.sqr_mom, sqr_damping = 1 - args.sqr_mom;
  const float decay = 1 - args.lr * args.wd, eps = args.eps;
  const float step_size = args.lr / (1 - __builtin_pow(args.mom, args.step));
  const float sqr_debias = 1 / (1 - __builtin_pow(args.sqr_mom, args.step));
  ParallelVecs(workers, args.count, 4, [=](Index i, int lanes) {
    const Vec grad = Load(args.grad + i, lanes);
    const Vec avg = mom * Load(args.avg + i, lanes) + damping * grad;
    const Vec sqr_avg = sqr_mom * Load(args.sqr_avg + i, lanes) + sqr_damping * grad * grad;
    const Vec change = step_size * avg / (Sqrt(sqr_avg * sqr_debias) + eps);
    Store(args.new_param + i, Load(args.param + i, lanes) * decay - change, lanes);
    Store(args.new_avg + i, avg, lanes);
    Store(args.new_sqr_avg + i, sqr_avg, lanes);
  });
}

}  // namespace onecycle::ONECYCLE_ISA
