// TensorFlow logs while it loads, before it reads TF_CPP_MIN_LOG_LEVEL. This library starts first, and applies it.
#include <cstdlib>

#include "absl/log/globals.h"

__attribute__((constructor)) static void applyLogLevel() {
  const char* level = std::getenv("TF_CPP_MIN_LOG_LEVEL");
  if (level) absl::SetMinLogLevel(static_cast<absl::LogSeverityAtLeast>(std::atoi(level)));
}
