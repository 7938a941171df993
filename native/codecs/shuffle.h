#pragma once

#include <cstddef>
#include <cstdint>

#include "codecs/output.h"
#include "support/buffer.h"

namespace h5schema {

// Turns planes (every element's first byte, then every second byte, ...) back into elements. Bytes past the
// last whole element are copied. `elements` has room for `planes.size` bytes, and does not overlap `planes`.
void unshuffle(Bytes planes, size_t elementSize, uint8_t* elements);

// The shuffle filter.
Bytes decodeShuffle(size_t elementSize, Bytes stored, const Output& output);

}  // namespace h5schema
