#pragma once

#include <cstdint>
#include <string>

#include "support/unreadable.h"

namespace h5schema {

// The limits of lib/limits.ts that the native core enforces.
struct Limits {
  uint64_t maxChunkBytes = 0;
  uint64_t maxAttributeBytes = 0;
  uint64_t maxStringBytes = 0;
  uint64_t maxTableBytes = 0;
  uint32_t maxPatternSteps = 0;
};

[[noreturn]] inline void refuseSize(const std::string& what, uint64_t limit, const char* flag) {
  throw Unreadable(what + " is over the limit of " + std::to_string(limit) + " bytes (" + flag + ")",
                   Reason::kLimit);
}

inline void checkStringSize(uint64_t bytes, const Limits& limits) {
  if (bytes > limits.maxStringBytes) {
    refuseSize("a string or sequence", limits.maxStringBytes, "--max-string-bytes");
  }
}

}  // namespace h5schema
