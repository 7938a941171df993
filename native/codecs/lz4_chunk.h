#pragma once

#include "codecs/output.h"

namespace h5schema {

// The LZ4 filter: the decoded size, the block size, then each block after its length.
Bytes decodeLz4(Bytes stored, const Output& output);

// Decodes one bare block, which must hold exactly `size` bytes.
void decodeLz4Block(Bytes stored, uint8_t* memory, size_t size);

}  // namespace h5schema
