#pragma once

#include <vector>

#include "codecs/output.h"

namespace h5schema {

// The n-bit filter, which drops the padding of numbers. Packed compounds and arrays are left to libhdf5.
bool acceptsNbit(const std::vector<unsigned>& parameters);

// The parameters must be ones that it accepts.
Bytes decodeNbit(const std::vector<unsigned>& parameters, Bytes stored, const Output& output);

}  // namespace h5schema
