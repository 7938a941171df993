#pragma once

#include <vector>

#include "codecs/output.h"
#include "codecs/zstandard.h"

namespace h5schema {

// The bitshuffle filter: blocks of elements with their bits transposed, then perhaps compressed.
class BitshuffleDecoder {
 public:
  static bool accepts(const std::vector<unsigned>& parameters);
  static bool compresses(const std::vector<unsigned>& parameters);

  // The parameters must be ones that it accepts.
  Bytes decode(const std::vector<unsigned>& parameters, Bytes stored, const Output& output);

  // Undoes the transposition of `count` elements, a multiple of 8.
  void restoreBlock(const uint8_t* bitRows, size_t count, size_t elementSize, uint8_t* elements);

 private:
  const uint8_t* decompress(unsigned compression, Bytes block, size_t size);

  ZstandardDecoder zstandard_;
  Buffer bitRows_;
  Buffer bytePlanes_;
};

}  // namespace h5schema
