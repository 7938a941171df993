#pragma once

#include <vector>

#include "codecs/output.h"

namespace h5schema {

// The scale-offset filter, which stores each number's distance from the least of its chunk.
bool acceptsScaleOffset(const std::vector<unsigned>& parameters);

// The parameters must be ones that it accepts.
Bytes decodeScaleOffset(const std::vector<unsigned>& parameters, Bytes stored, const Output& output);

}  // namespace h5schema
