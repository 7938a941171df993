#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <memory>

#include "support/block.h"

namespace h5schema {

using BlockSink = std::function<void(const Block&)>;

// One thread's share in reading a dataset.
class Reader {
 public:
  virtual ~Reader() = default;
  // Takes the next piece that no reader has, if there is one. Readers of one source claim in turn.
  virtual bool claim() = 0;
  // Hands over the piece just claimed, while other readers do the same. Returns the bytes that it took up.
  virtual uint64_t read(const BlockSink& sink) = 0;
};

// A dataset as pieces that can be read side by side.
class Source {
 public:
  virtual ~Source() = default;
  virtual std::unique_ptr<Reader> makeReader() = 0;
  // More would only wait, or hold too much memory.
  virtual uint64_t usefulReaders() const = 0;
};

// Small enough to stay in the CPU's cache between reading and checking.
constexpr uint64_t kPieceBytes = uint64_t{256} << 10U;
// Up to this size a dataset is not worth sharing among threads, while other datasets can keep them busy.
constexpr uint64_t kMostBytesNotShared = uint64_t{2} << 20U;

// What a scan may hold at once, while the walk goes on.
constexpr uint64_t kMostBytesInBackground = uint64_t{32} << 20U;

// How many readers are worth starting for `totalBytes`, if each may hold `heldBytes` at once.
inline uint64_t readersFor(uint64_t totalBytes, uint64_t heldBytes) {
  constexpr uint64_t kBytesWorthAThread = 2 * kPieceBytes;
  constexpr uint64_t kMostHeldBytes = uint64_t{512} << 20U;
  return std::min(totalBytes / std::max(kBytesWorthAThread, heldBytes / 4), kMostHeldBytes / heldBytes);
}

}  // namespace h5schema
