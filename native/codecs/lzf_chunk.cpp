#include "codecs/lzf_chunk.h"

#include <cerrno>
#include <climits>

extern "C" {
#include <lzf.h>
}

namespace h5schema {

Bytes decodeLzf(Bytes stored, const Output& output) {
  // liblzf reads the first byte before it looks at the length.
  if (stored.size == 0) throw Unreadable("the data is cut short");
  if (stored.size > UINT_MAX) throw Unreadable("the data is larger than the format allows");
  return output.fill([&](uint8_t* memory, size_t capacity) -> std::optional<size_t> {
    errno = 0;
    const unsigned size = lzf_decompress(stored.data, static_cast<unsigned>(stored.size), memory,
                                         static_cast<unsigned>(std::min<size_t>(capacity, UINT_MAX)));
    if (size > 0) return size;
    if (errno == E2BIG) return std::nullopt;
    throw Unreadable("the compressed data is damaged");
  });
}

}  // namespace h5schema
