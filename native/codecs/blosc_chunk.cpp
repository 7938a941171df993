#include "codecs/blosc_chunk.h"

#include <blosc.h>

#include "codecs/frame_reader.h"

namespace h5schema {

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
  constexpr int kThreads = 1;
  const int decoded = blosc_decompress_ctx(stored.data, memory, size, kThreads);
  if (decoded < 0 || static_cast<size_t>(decoded) != size) throw Unreadable("the compressed data is damaged");
  return {memory, size};
}

}  // namespace h5schema
