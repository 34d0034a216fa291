#pragma once

#include <node_api.h>

#include <initializer_list>
#include <string>
#include <vector>

#include "../kernels.h"
#include "../thread_pool.h"

namespace onecycle {

// No size, and no array, is larger. The product of two sizes therefore fits an Index.
constexpr Index kMaxSize = INT32_MAX;

// In the order of the list in src/addon.ts. Each includes the ones before it.
enum class InstructionSet { kBaseline, kAvx2, kAvx512, kAmx, kCount };

// The state of one JavaScript thread. Nothing is shared between threads.
class Context {
 public:
  Context();

  InstructionSet instruction_set() const { return instruction_set_; }
  void Use(InstructionSet set);
  // In pairs, there are only the kernels of products; the rest are null.
  const Kernels& KernelsFor(bool in_pairs);

  ThreadPool pool;

 private:
  InstructionSet instruction_set_;
  // Chosen at the first use: asking for AMX raises the least size of a signal stack, for the whole process.
  const Kernels* pair_kernels_;
};

// Throws, for JavaScript to see as a RangeError.
void Require(bool condition, const char* message);

// The number of elements of a shape. It throws where that is too large, even were its empty axes not empty.
Index Elements(std::initializer_list<Index> shape);

// One call from JavaScript: reads its arguments in order, and throws at the first that is not what it should be.
//
// Arguments are primitives and typed arrays only. Reading them runs no JavaScript, so no getter can detach or shrink an
// array after it was checked.
class Call {
 public:
  Call(napi_env env, napi_callback_info info, Context& context);

  double Number(const char* name);
  Index Integer(const char* name, Index least, Index most);
  Index Size(const char* name) { return Integer(name, 0, kMaxSize); }
  Index PositiveSize(const char* name) { return Integer(name, 1, kMaxSize); }
  bool Flag(const char* name);
  template <typename Enum>
  Enum Choice(const char* name) {
    return static_cast<Enum>(Integer(name, 0, static_cast<Index>(Enum::kCount) - 1));
  }

  // Arrays of exactly `count` elements. An optional one is null where the argument is undefined.
  float* Floats(const char* name, Index count);
  float* OptionalFloats(const char* name, Index count);
  int32_t* Ints(const char* name, Index count);

  struct FloatArray {
    float* data;
    Index count;
  };
  FloatArray AnyFloats(const char* name);

  // The rank, then each axis's size and its steps in two arrays.
  Layout ReadLayout();
  // An array that holds all that the layout reaches in its array 0 or 1, in units of `unit` floats.
  float* StridedFloats(const char* name, const Layout& layout, int array, Index unit = 1);

  // The input's size, then the window's size, stride, padding and dilation.
  WindowAxis ReadWindowAxis();

  template <typename Args>
  void Run(void (*Kernels::*kernel)(const Args&, Workers&), const Args& args) {
    const auto run = context_.KernelsFor(in_pairs).*kernel;
    Require(run != nullptr, "this product cannot be taken in pairs");
    run(args, context_.pool);
    context_.pool.TrimScratch();
  }

  void Return(Index value);

  Context& context() const { return context_; }
  napi_value result() const { return result_; }

  bool in_pairs = false;

 private:
  static constexpr size_t kMostArguments = 40;

  napi_value Next();
  void* NextArray(const char* name, napi_typedarray_type type, Index* count);

  napi_env env_;
  Context& context_;
  napi_value result_ = nullptr;
  napi_value values_[kMostArguments];
  size_t next_ = 0;
};

Index Elements(const Layout& layout);

// A function of the addon. src/addon.ts declares its arguments.
struct Binding {
  const char* name;
  void (*function)(Call&);
};

// The same function on operands that are pairs of bfloat16, as kernels/pairs.h describes.
template <void (*Function)(Call&)>
void InPairs(Call& call) {
  call.in_pairs = true;
  Function(call);
}

std::vector<Binding> ProductBindings();
std::vector<Binding> LayerBindings();
std::vector<Binding> UpsamplingBindings();
std::vector<Binding> RecurrentBindings();
std::vector<Binding> SequenceBindings();
std::vector<Binding> ArrayBindings();
std::vector<Binding> PageBindings();
std::vector<Binding> SettingBindings();

}  // namespace onecycle
