#pragma once

#include <cstddef>

#include "support/buffer.h"

namespace h5schema {

constexpr size_t kFletcher32Size = 4;

// Verifies the checksum at the end of `stored`, and returns the bytes before it.
Bytes verifyFletcher32(Bytes stored);

}  // namespace h5schema
