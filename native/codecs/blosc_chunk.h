#pragma once

#include "codecs/output.h"

namespace h5schema {

// The Blosc filter. A chunk's own header names its inner codec and its shuffle.
Bytes decodeBlosc(Bytes stored, const Output& output);

// Decodes a bare stream of one of Blosc's inner codecs, which must hold exactly `size` bytes.
void decodeBloscStream(unsigned codec, Bytes stream, Buffer& scratch, uint8_t* memory, size_t size);

}  // namespace h5schema
