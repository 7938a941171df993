#include "codecs/bzip2_chunk.h"

#include <bzlib.h>

#include <climits>
#include <new>

namespace h5schema {

Bytes decodeBzip2(Bytes stored, const Output& output) {
  if (stored.size > UINT_MAX) throw Unreadable("the data is larger than the format allows");
  // The library only reads its input, though it does not say so.
  char* input = const_cast<char*>(stored.text().data());
  return output.fill([&](uint8_t* memory, size_t capacity) -> std::optional<size_t> {
    auto size = static_cast<unsigned>(std::min<size_t>(capacity, UINT_MAX));
    const int result = BZ2_bzBuffToBuffDecompress(reinterpret_cast<char*>(memory), &size, input,
                                                  static_cast<unsigned>(stored.size), 0, 0);
    if (result == BZ_OUTBUFF_FULL) return std::nullopt;
    if (result == BZ_MEM_ERROR) throw std::bad_alloc();
    if (result == BZ_UNEXPECTED_EOF) throw Unreadable("the data is cut short");
    if (result != BZ_OK) throw Unreadable("the compressed data is damaged");
    return size;
  });
}

}  // namespace h5schema
