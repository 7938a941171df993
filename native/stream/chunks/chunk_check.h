#pragma once

#include <memory>

#include "stream/chunks/chunk_store.h"
#include "stream/chunks/expected_chunks.h"
#include "stream/source.h"
#include "support/range_set.h"

namespace h5schema {

// Decodes chunks only to see that they can be. It hands over no values, and so suits any type.
class ChunkCheck final : public Source {
 public:
  // It takes the chunks that `box` touches, or all if that has no axes. It skips those in `done`, which may
  // be null, and adds to it.
  ChunkCheck(std::shared_ptr<const ChunkStore> store, std::unique_ptr<CellList> chunks, Region box,
             std::shared_ptr<RangeSet> done)
      : store_(std::move(store)), chunks_(std::move(chunks)), box_(std::move(box)), done_(std::move(done)) {
    if (box_.origin.empty()) chunks_ = expectChunks(store_->file, std::move(chunks_));
  }

  std::unique_ptr<Reader> makeReader() override;
  uint64_t usefulReaders() const override;

 private:
  class CheckReader;

  std::shared_ptr<const ChunkStore> store_;
  std::unique_ptr<CellList> chunks_;
  Region box_;
  std::shared_ptr<RangeSet> done_;
};

// Holds each chunk against the end of the file, at the cost of the index alone.
void measureChunks(const ChunkStore& store, CellList& chunks);

}  // namespace h5schema
