#pragma once

#include <array>

#include "codecs/bitshuffle.h"
#include "codecs/frame_reader.h"
#include "codecs/zstandard.h"

namespace h5schema {

// One of the chunks of a Blosc2 frame: a row of blocks, each shuffled and compressed by itself.
struct Blosc2Chunk {
  // `stored` may go on after the chunk's end.
  static Blosc2Chunk read(Bytes stored);
  // One that is not stored, since all its elements are of this special kind.
  static Blosc2Chunk uniform(unsigned kind, size_t size, size_t blockSize, size_t elementSize);

  Bytes stored;
  size_t size = 0;
  size_t blockSize = 0;
  size_t elementSize = 0;
  uint8_t flags = 0;
  std::array<uint8_t, 6> filters{};
  // If there is one, the chunk is this value over and over.
  Bytes repeated;
};

class Blosc2ChunkDecoder {
 public:
  // `memory` has room for the chunk's size.
  void decode(const Blosc2Chunk& chunk, uint8_t* memory);

  // `first` is where block 0 is decoded, before any other: the delta filter refers to it.
  void decodeBlock(const Blosc2Chunk& chunk, size_t block, const uint8_t* first, uint8_t* memory);

 private:
  void decodeStream(unsigned codec, FrameReader& reader, uint8_t* memory, size_t size);
  void undoShuffle(unsigned filter, Bytes shuffled, size_t elementSize, uint8_t* memory);

  ZstandardDecoder zstandard_;
  BitshuffleDecoder bitshuffle_;
  Buffer shuffled_;
  Buffer wrapped_;
};

}  // namespace h5schema
