#pragma once

#include "codecs/output.h"

namespace h5schema {

// h5py's LZF filter, whose chunks are bare LZF streams.
Bytes decodeLzf(Bytes stored, const Output& output);

}  // namespace h5schema
