#pragma once

#include <vector>

#include "codecs/blosc2_chunk.h"
#include "codecs/output.h"

namespace h5schema {

// The Blosc2 filter, which stores each HDF5 chunk as a frame: plain, or an array of n-dimensional blocks.
// C-Blosc2 is not used, since a file can make it run Python in search of a codec.
class Blosc2Decoder {
 public:
  Bytes decode(const std::vector<unsigned>& parameters, Bytes stored, const Output& output);

 private:
  struct Frame;
  struct Array;

  Blosc2Chunk chunkOf(const Frame& frame, size_t index, size_t blockSize) const;
  void readOffsets(const Frame& frame);
  void decodeArray(const Frame& frame, const Array& array, uint8_t* memory);

  Blosc2ChunkDecoder chunks_;
  std::vector<uint64_t> offsets_;
  Buffer firstBlock_;
  Buffer block_;
};

}  // namespace h5schema
