#pragma once

#include "codecs/output.h"

namespace h5schema {

// The Blosc filter. A chunk's own header names its inner codec and its shuffle.
Bytes decodeBlosc(Bytes stored, const Output& output);

}  // namespace h5schema
