// The addon's entry: exports the bindings, and turns C++ exceptions into JavaScript errors.
#include <stdexcept>

#include "bindings/call.h"

namespace onecycle {
namespace {

// What Node.js keeps for each thread that loads the addon, and deletes when that thread ends.
struct Instance {
  Context context;
  std::vector<Binding> bindings;
};

napi_value Dispatch(napi_env env, napi_callback_info info) {
  void *instance, *data;
  if (napi_get_instance_data(env, &instance) != napi_ok ||
      napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &data) != napi_ok) {
    return nullptr;
  }
  const Binding& binding = *static_cast<const Binding*>(data);
  const auto describe = [&](const std::exception& error) { return std::string(binding.name) + ": " + error.what(); };
  try {
    Call call(env, info, static_cast<Instance*>(instance)->context);
    binding.function(call);
    return call.result();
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
  auto* instance = new Instance;
  const auto finalize = [](napi_env, void* data, void*) { delete static_cast<Instance*>(data); };
  if (napi_set_instance_data(env, instance, finalize, nullptr) != napi_ok) {
    delete instance;
    return nullptr;
  }
  for (const auto& family : {SettingBindings(), PageBindings(), ProductBindings(), LayerBindings(), RecurrentBindings(),
                             SequenceBindings(), UpsamplingBindings(), ArrayBindings()}) {
    instance->bindings.insert(instance->bindings.end(), family.begin(), family.end());
  }
  for (Binding& binding : instance->bindings) {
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
