#include "codecs/deflate.h"

#include <libdeflate.h>

#include <new>

namespace h5schema {

void DeflateDecoder::Free::operator()(libdeflate_decompressor* context) const {
  libdeflate_free_decompressor(context);
}

Bytes DeflateDecoder::decode(Bytes stored, const Output& output) {
  if (!context_) context_.reset(libdeflate_alloc_decompressor());
  if (!context_) throw std::bad_alloc();
  return output.fill([&](uint8_t* memory, size_t capacity) -> std::optional<size_t> {
    size_t size = 0;
    const auto result =
        libdeflate_zlib_decompress(context_.get(), stored.data, stored.size, memory, capacity, &size);
    if (result == LIBDEFLATE_INSUFFICIENT_SPACE) return std::nullopt;
    if (result != LIBDEFLATE_SUCCESS) throw Unreadable("the compressed data is damaged");
    return size;
  });
}

}  // namespace h5schema
