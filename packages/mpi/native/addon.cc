// MPI's collectives on typed arrays. src/addon.ts says what each function does.
#include <mpi.h>
#include <node_api.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <climits>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

namespace onecycle {
namespace {

using std::chrono::microseconds;
using std::chrono::steady_clock;

constexpr microseconds kSpinTime{50};
constexpr microseconds kLongestNap{5000};

// MPI starts once in a process, and belongs to the thread that started it.
std::atomic<bool> was_started{false};
thread_local bool is_running = false;
int size = 1;

void Check(int code) {
  if (code == MPI_SUCCESS) return;
  char text[MPI_MAX_ERROR_STRING];
  int length = 0;
  MPI_Error_string(code, text, &length);
  throw std::runtime_error(std::string(text, length));
}

void CheckRunning() {
  if (!is_running) throw std::runtime_error("MPI is not running on this thread");
}

template <typename Element>
struct Array {
  Element* data;
  int length;
};

// A function takes an array, and perhaps a number.
class Call {
 public:
  Call(napi_env env, napi_callback_info info) : env_(env) {
    size_t count = 2;
    if (napi_get_cb_info(env, info, &count, arguments_, nullptr, nullptr) != napi_ok) {
      throw std::runtime_error("the arguments cannot be read");
    }
  }

  Array<uint8_t> Bytes() const { return Typed<uint8_t>(napi_uint8_array, "Uint8Array"); }
  Array<float> Floats() const { return Typed<float>(napi_float32_array, "Float32Array"); }
  Array<int32_t> Ints() const { return Typed<int32_t>(napi_int32_array, "Int32Array"); }

  double Number() const {
    double value;
    if (napi_get_value_double(env_, arguments_[1], &value) != napi_ok) {
      throw std::invalid_argument("the second argument must be a number");
    }
    return value;
  }

 private:
  template <typename Element>
  Array<Element> Typed(napi_typedarray_type wanted, const char* name) const {
    napi_typedarray_type type;
    size_t length;
    void* data;
    if (napi_get_typedarray_info(env_, arguments_[0], &type, &length, &data, nullptr, nullptr) != napi_ok ||
        type != wanted) {
      throw std::invalid_argument(std::string("the first argument must be of type ") + name);
    }
    // A detached array is empty too.
    if (length == 0 || length > INT_MAX) throw std::out_of_range("the array must have from 1 to 2^31 - 1 elements");
    return {static_cast<Element*>(data), static_cast<int>(length)};
  }

  napi_env env_;
  napi_value arguments_[2];
};

// MPI_Wait would spin, on a core that the rank which is late may need. The naps grow with the wait, so they add little.
bool WaitIdly(MPI_Request& request, double most_seconds) {
  const auto start = steady_clock::now();
  for (int is_done = 0;;) {
    Check(MPI_Test(&request, &is_done, MPI_STATUS_IGNORE));
    if (is_done) return true;
    const auto waited = std::chrono::duration_cast<microseconds>(steady_clock::now() - start);
    if (std::chrono::duration<double>(waited).count() > most_seconds) return false;
    if (waited > kSpinTime) std::this_thread::sleep_for(std::min(waited / 16, kLongestNap));
  }
}

void Start(const Call& call) {
  const auto place = call.Ints();
  if (place.length != 2) throw std::out_of_range("the array must have 2 elements");
  if (was_started.exchange(true)) throw std::runtime_error("MPI starts only once in a process");
  int provided;
  Check(MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided));
  Check(MPI_Comm_set_errhandler(MPI_COMM_WORLD, MPI_ERRORS_RETURN));
  Check(MPI_Comm_rank(MPI_COMM_WORLD, &place.data[0]));
  Check(MPI_Comm_size(MPI_COMM_WORLD, &size));
  is_running = true;
  place.data[1] = size;
}

void Finish(const Call&) {
  CheckRunning();
  is_running = false;
  Check(MPI_Finalize());
}

void Highest(const Call& call) {
  const auto values = call.Ints();
  const double most_seconds = call.Number();
  CheckRunning();
  // A collective cannot be cancelled, so one that is given up must keep its memory, and be the last.
  static std::vector<int32_t> pending;
  pending.assign(values.data, values.data + values.length);
  MPI_Request request;
  Check(MPI_Iallreduce(MPI_IN_PLACE, pending.data(), values.length, MPI_INT32_T, MPI_MAX, MPI_COMM_WORLD, &request));
  is_running = WaitIdly(request, most_seconds);
  if (!is_running) throw std::runtime_error("the other ranks did not come in time");
  std::copy(pending.begin(), pending.end(), values.data);
}

void Sum(const Call& call) {
  const auto values = call.Floats();
  CheckRunning();
  Check(MPI_Allreduce(MPI_IN_PLACE, values.data, values.length, MPI_FLOAT, MPI_SUM, MPI_COMM_WORLD));
}

void Gather(const Call& call) {
  const auto slots = call.Bytes();
  CheckRunning();
  if (slots.length % size != 0) throw std::out_of_range("the array must have a slot of one length for each rank");
  Check(MPI_Allgather(MPI_IN_PLACE, 0, MPI_DATATYPE_NULL, slots.data, slots.length / size, MPI_BYTE, MPI_COMM_WORLD));
}

void Broadcast(const Call& call) {
  const auto bytes = call.Bytes();
  CheckRunning();
  Check(MPI_Bcast(bytes.data, bytes.length, MPI_BYTE, 0, MPI_COMM_WORLD));
}

struct Binding {
  const char* name;
  void (*function)(const Call&);
};

Binding bindings[] = {{"start", Start}, {"finish", Finish}, {"highest", Highest},
                      {"sum", Sum},     {"gather", Gather}, {"broadcast", Broadcast}};

napi_value Dispatch(napi_env env, napi_callback_info info) {
  void* data;
  if (napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &data) != napi_ok) return nullptr;
  const Binding& binding = *static_cast<const Binding*>(data);
  const auto describe = [&](const std::exception& error) { return std::string(binding.name) + ": " + error.what(); };
  try {
    binding.function(Call(env, info));
  } catch (const std::invalid_argument& error) {
    napi_throw_type_error(env, nullptr, describe(error).c_str());
  } catch (const std::out_of_range& error) {
    napi_throw_range_error(env, nullptr, describe(error).c_str());
  } catch (const std::exception& error) {
    napi_throw_error(env, nullptr, describe(error).c_str());
  }
  return nullptr;
}

napi_value Initialize(napi_env env, napi_value exports) {
  for (Binding& binding : bindings) {
    napi_value function;
    if (napi_create_function(env, binding.name, NAPI_AUTO_LENGTH, Dispatch, &binding, &function) != napi_ok ||
        napi_set_named_property(env, exports, binding.name, function) != napi_ok) {
      return nullptr;
    }
  }
  return exports;
}

}  // namespace
}  // namespace onecycle

NAPI_MODULE_INIT() { return onecycle::Initialize(env, exports); }
