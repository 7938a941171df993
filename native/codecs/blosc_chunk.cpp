#include "codecs/blosc_chunk.h"

#include <blosc.h>

#include <cstddef>
#include <cstring>

#include "codecs/frame_reader.h"

namespace h5schema {
namespace {

void decompress(const uint8_t* chunk, uint8_t* memory, size_t size) {
  constexpr int kThreads = 1;
  const int decoded = blosc_decompress_ctx(chunk, memory, size, kThreads);
  if (decoded < 0 || static_cast<size_t>(decoded) != size) throw Unreadable("the compressed data is damaged");
}

}  // namespace

Bytes decodeBlosc(Bytes stored, const Output& output) {
  FrameReader header(stored);
  header.take(4);  // versions, flags and the size of an element
  const size_t size = header.littleEndian<uint32_t>();
  const size_t blockSize = header.littleEndian<uint32_t>();
  const size_t storedSize = header.littleEndian<uint32_t>();
  // The library is not told how long its input is: it believes the header.
  if (storedSize > stored.size) throw Unreadable("the data is cut short");
  uint8_t* memory = output.reserve(size);
  size_t validSize = 0;
  if (blockSize == 0 || blockSize > size ||
      blosc_cbuffer_validate(stored.data, storedSize, &validSize) != 0) {
    throw Unreadable("the header is damaged");
  }
  decompress(stored.data, memory, size);
  return {memory, size};
}

// The library exports no codec by itself, so the stream is made the only block of a chunk.
void decodeBloscStream(unsigned codec, Bytes stream, Buffer& scratch, uint8_t* memory, size_t size) {
  struct Header {
    uint8_t version, codecVersion, flags, elementSize;
    uint32_t size, blockSize, storedSize, blockStart, streamSize;
  };
  constexpr unsigned kUnsplit = 0x10;
  const auto decodedSize = static_cast<uint32_t>(size);
  const auto streamSize = static_cast<uint32_t>(stream.size);
  const Header header{BLOSC_VERSION_FORMAT,
                      1,
                      static_cast<uint8_t>(codec << 5U | kUnsplit),
                      1,
                      decodedSize,
                      decodedSize,
                      streamSize + uint32_t{sizeof(Header)},
                      offsetof(Header, streamSize),
                      streamSize};
  uint8_t* chunk = scratch.reserve(sizeof header + stream.size);
  std::memcpy(chunk, &header, sizeof header);
  std::memcpy(chunk + sizeof header, stream.data, stream.size);
  decompress(chunk, memory, size);
}

}  // namespace h5schema
