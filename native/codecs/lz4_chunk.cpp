#include "codecs/lz4_chunk.h"

#include <lz4.h>

#include <climits>
#include <cstring>

#include "codecs/frame_reader.h"

namespace h5schema {

Bytes decodeLz4(Bytes stored, const Output& output) {
  FrameReader reader(stored);
  const auto declaredSize = reader.number<uint64_t>();
  const size_t blockSize = reader.number<uint32_t>();
  if (blockSize == 0) throw Unreadable("the header gives a block size of 0");
  uint8_t* memory = output.reserve(declaredSize);
  const auto total = static_cast<size_t>(declaredSize);
  for (size_t done = 0; done < total;) {
    const size_t size = std::min(blockSize, total - done);
    const Bytes block = reader.block();
    // A block that would not shrink is stored as it is.
    if (block.size == size) {
      std::memcpy(memory + done, block.data, size);
    } else {
      decodeLz4Block(block, memory + done, size);
    }
    done += size;
  }
  return {memory, total};
}

void decodeLz4Block(Bytes stored, uint8_t* memory, size_t size) {
  if (stored.size > INT_MAX || size > LZ4_MAX_INPUT_SIZE) {
    throw Unreadable("an LZ4 block is larger than the format allows");
  }
  const int decoded =
      LZ4_decompress_safe(reinterpret_cast<const char*>(stored.data), reinterpret_cast<char*>(memory),
                          static_cast<int>(stored.size), static_cast<int>(size));
  if (decoded != static_cast<int>(size)) throw Unreadable("an LZ4 block is damaged");
}

}  // namespace h5schema
