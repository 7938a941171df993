#include "codecs/zstandard.h"

#include <zstd.h>
#include <zstd_errors.h>

#include <new>
#include <string>

namespace h5schema {

void ZstandardDecoder::Free::operator()(ZSTD_DCtx* context) const { ZSTD_freeDCtx(context); }

Bytes ZstandardDecoder::decode(Bytes stored, const Output& output) {
  return output.fill([&](uint8_t* memory, size_t capacity) { return attempt(stored, memory, capacity); });
}

void ZstandardDecoder::decodeBlock(Bytes stored, uint8_t* memory, size_t size) {
  if (attempt(stored, memory, size) != size) throw Unreadable("a Zstandard block has the wrong size");
}

std::optional<size_t> ZstandardDecoder::attempt(Bytes stored, uint8_t* memory, size_t capacity) {
  if (!context_) context_.reset(ZSTD_createDCtx());
  if (!context_) throw std::bad_alloc();
  const size_t result = ZSTD_decompressDCtx(context_.get(), memory, capacity, stored.data, stored.size);
  if (ZSTD_isError(result) == 0) return result;
  if (ZSTD_getErrorCode(result) == ZSTD_error_dstSize_tooSmall) return std::nullopt;
  throw Unreadable(std::string("the compressed data is damaged (") + ZSTD_getErrorName(result) + ")");
}

}  // namespace h5schema
