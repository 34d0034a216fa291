// The steps of recurrent layers. Braced lists are evaluated in order, so they read the arguments in order.
#include "call.h"

namespace onecycle {
namespace {

// The shape, and the elements of each kind of array.
struct LstmSizes {
  LstmShape shape;
  Index weight, state, sequence, gates;

  explicit LstmSizes(Call& call)
      : shape{call.PositiveSize("rows"), call.PositiveSize("steps"), call.PositiveSize("hidden")},
        weight(Elements({call.in_pairs ? 2 : 4, shape.hidden, shape.hidden})),
        state(Elements({shape.rows, shape.hidden})),
        sequence(Elements({state, shape.steps})),
        gates(Elements({4, sequence})) {
    Require(!call.in_pairs || shape.hidden % 2 == 0, "hidden must be even");
  }
};

void Lstm(Call& call) {
  const LstmSizes sizes(call);
  const LstmArgs args = {sizes.shape,
                         call.OptionalFloats("weightHh", sizes.weight),
                         call.Floats("h", sizes.state),
                         call.Floats("c", sizes.state),
                         call.Floats("gates", sizes.gates),
                         call.Floats("y", sizes.sequence),
                         call.Floats("lastH", sizes.state),
                         call.Floats("lastC", sizes.state),
                         call.OptionalFloats("cells", sizes.sequence)};
  Require(args.weight_hh || sizes.shape.steps == 1, "only a single step can do without weightHh");
  call.Run(&Kernels::Lstm, args);
}

void LstmGrad(Call& call) {
  const LstmSizes sizes(call);
  call.Run(&Kernels::LstmGrad,
           {sizes.shape, call.Floats("weightHh", sizes.weight), call.Floats("c", sizes.state),
            call.Floats("gates", sizes.gates), call.Floats("cells", sizes.sequence), call.Floats("dy", sizes.sequence),
            call.Floats("dSums", sizes.gates), call.Floats("dc", sizes.state)});
}

}  // namespace

std::vector<Binding> RecurrentBindings() {
  return {{"lstm", Lstm}, {"lstmGrad", LstmGrad}, {"pairLstm", InPairs<Lstm>}, {"pairLstmGrad", InPairs<LstmGrad>}};
}

}  // namespace onecycle
