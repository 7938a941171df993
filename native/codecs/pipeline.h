#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "support/buffer.h"
#include "support/filter.h"

namespace h5schema {

// A chunk's filter mask has one bit for each, which is set if the filter was skipped.
constexpr size_t kMaxFilters = 32;

inline bool isApplied(size_t stage, uint32_t skipped) {
  return stage >= kMaxFilters || (skipped >> stage & 1U) == 0;
}

// Whether Decoder can undo this filter with these parameters.
bool canDecode(const Filter& filter);
bool canDecode(const std::vector<Filter>& pipeline, uint32_t skipped = 0);

// Throws Unreadable unless a chunk of `size` bytes has `decodedSize`, or at least the first `neededSize` of
// them.
void expectChunkSize(size_t size, size_t decodedSize, size_t neededSize);

// Undoes filters. It keeps buffers and codec state between chunks, so each thread has its own.
// Damaged input throws Unreadable. A result is valid until the next call, and may point into the input.
class Decoder {
 public:
  Decoder();
  ~Decoder();
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;

  // Undoes `pipeline`, last filter first, but for those whose bit is set in `skipped`.
  // The result has `decodedSize` bytes, or lacks only what follows the first `neededSize`.
  Bytes decodeChunk(const std::vector<Filter>& pipeline, uint32_t skipped, Bytes stored, size_t decodedSize,
                    size_t neededSize);

  // Undoes one filter where the size of the result is not known, only that it may not pass `maxSize`.
  Bytes decodeStage(const Filter& filter, Bytes stored, size_t likelySize, size_t maxSize);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace h5schema
