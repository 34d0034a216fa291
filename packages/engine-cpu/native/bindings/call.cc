#include "call.h"

#include <algorithm>
#include <stdexcept>

namespace onecycle {
namespace {

[[noreturn]] void WrongType(const char* name, const char* type) {
  throw std::invalid_argument(std::string(name) + " must be " + type);
}

// tooling/fuzz reads this message, to make arrays that fit.
[[noreturn]] void WrongCount(const char* name, const std::string& expected, Index count) {
  throw std::out_of_range(std::string(name) + " must have " + expected + " elements, but has " + std::to_string(count));
}

void RequireCount(const char* name, Index count, Index expected) {
  if (count != expected) WrongCount(name, std::to_string(expected), count);
}

}  // namespace

void Require(bool condition, const char* message) {
  if (!condition) throw std::out_of_range(message);
}

Index Elements(std::initializer_list<Index> shape) {
  Index bound = 1, elements = 1;
  for (Index size : shape) {
    Require(size <= kMaxSize && (bound *= std::max<Index>(size, 1)) <= kMaxSize,
            "a tensor must have fewer than 2^31 elements");
    elements *= size;
  }
  return elements;
}

Index Elements(const Layout& layout) {
  Index elements = 1;
  for (int axis = 0; axis < layout.rank; ++axis) elements = Elements({elements, layout.shape[axis]});
  return elements;
}

Call::Call(napi_env env, napi_callback_info info, Context& context) : env_(env), context_(context) {
  // Node-API fills the rest of the list with undefined.
  size_t count = kMostArguments;
  if (napi_get_cb_info(env, info, &count, values_, nullptr, nullptr) != napi_ok) {
    throw std::runtime_error("the arguments could not be read");
  }
}

void Call::Return(Index value) {
  if (napi_create_int64(env_, value, &result_) != napi_ok) throw std::runtime_error("the result could not be made");
}

napi_value Call::Next() {
  Require(next_ < kMostArguments, "there are too many arguments");
  return values_[next_++];
}

double Call::Number(const char* name) {
  double value;
  if (napi_get_value_double(env_, Next(), &value) != napi_ok) WrongType(name, "a number");
  return value;
}

Index Call::Integer(const char* name, Index least, Index most) {
  const double value = Number(name);
  if (value >= least && value <= most && value == static_cast<Index>(value)) return static_cast<Index>(value);
  throw std::out_of_range(std::string(name) + " must be an integer from " + std::to_string(least) + " to " +
                          std::to_string(most));
}

bool Call::Flag(const char* name) {
  bool value;
  if (napi_get_value_bool(env_, Next(), &value) != napi_ok) WrongType(name, "a boolean");
  return value;
}

void* Call::NextArray(const char* name, napi_typedarray_type type, Index* count) {
  napi_typedarray_type actual;
  size_t length;  // Zero when the buffer is detached.
  void* data;
  if (napi_get_typedarray_info(env_, Next(), &actual, &length, &data, nullptr, nullptr) != napi_ok || actual != type) {
    WrongType(name, type == napi_int32_array ? "an Int32Array" : "a Float32Array");
  }
  *count = static_cast<Index>(length);
  return data;
}

Call::FloatArray Call::AnyFloats(const char* name) {
  FloatArray array;
  array.data = static_cast<float*>(NextArray(name, napi_float32_array, &array.count));
  return array;
}

float* Call::Floats(const char* name, Index count) {
  const FloatArray array = AnyFloats(name);
  RequireCount(name, array.count, count);
  return array.data;
}

float* Call::OptionalFloats(const char* name, Index count) {
  napi_valuetype type;
  if (napi_typeof(env_, Next(), &type) == napi_ok && type == napi_undefined) return nullptr;
  --next_;
  return Floats(name, count);
}

int32_t* Call::Ints(const char* name, Index count) {
  Index actual;
  void* data = NextArray(name, napi_int32_array, &actual);
  RequireCount(name, actual, count);
  return static_cast<int32_t*>(data);
}

Layout Call::ReadLayout() {
  Layout layout{};
  layout.rank = static_cast<int>(Integer("rank", 2, kMaxRank));
  for (int axis = 0; axis < layout.rank; ++axis) {
    layout.shape[axis] = PositiveSize("size");
    for (Index* steps : layout.steps) steps[axis] = Size("step");
  }
  Elements(layout);
  return layout;
}

float* Call::StridedFloats(const char* name, const Layout& layout, int array, Index unit) {
  // The sizes less one add up to less than their product, so this sum stays under 2^62.
  Index last = 0;
  for (int axis = 0; axis < layout.rank; ++axis) last += (layout.shape[axis] - 1) * layout.steps[array][axis];
  const FloatArray floats = AnyFloats(name);
  const Index least = Elements({last + 1, unit});
  if (floats.count < least) WrongCount(name, "at least " + std::to_string(least), floats.count);
  return floats.data;
}

WindowAxis Call::ReadWindowAxis() {
  WindowAxis axis;
  axis.input = Size("the input size");
  axis.size = PositiveSize("the window size");
  axis.stride = PositiveSize("stride");
  axis.padding = Size("padding");
  axis.dilation = PositiveSize("dilation");
  const Index room = axis.input + 2 * axis.padding - (axis.size - 1) * axis.dilation - 1;
  Require(room >= 0, "the window is larger than the padded input");
  axis.output = room / axis.stride + 1;
  return axis;
}

}  // namespace onecycle
