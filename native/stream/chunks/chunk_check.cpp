#include "stream/chunks/chunk_check.h"

#include <algorithm>
#include <vector>

#include "stream/boxes.h"
#include "stream/chunks/chunk_loader.h"

namespace h5schema {

class ChunkCheck::CheckReader final : public Reader {
 public:
  explicit CheckReader(ChunkCheck& source) : source_(source), store_(*source.store_) {}

  bool claim() override {
    constexpr uint64_t kMostChunksInAPiece = 2048;
    const uint64_t count = std::clamp<uint64_t>(kPieceBytes / store_.chunkBytes, 1, kMostChunksInAPiece);
    piece_.clear();
    for (Cell chunk; piece_.size() < count && source_.chunks_->next(chunk);) {
      if (isWanted(chunk.index)) piece_.push_back(chunk);
    }
    return !piece_.empty();
  }

  uint64_t read(const BlockSink& /*sink*/) override {
    uint64_t storedBytes = 0;
    for (size_t nth = 0; nth < piece_.size(); nth++) {
      store_.grid.locate(piece_[nth].index, inside_);
      if (endsWithShuffle_) piece_[nth].skippedFilters |= 1U;
      loader_.load(store_, piece_, nth, inside_);
      storedBytes += piece_[nth].storedSize;
      if (source_.done_) source_.done_->add(piece_[nth].index, 1);
    }
    return storedBytes;
  }

 private:
  bool isWanted(uint64_t index) {
    if (source_.done_ && source_.done_->has(index, 1)) return false;
    if (source_.box_.origin.size() != store_.grid.shape().size()) return true;
    store_.grid.locate(index, inside_);
    return intersect(inside_, source_.box_, overlap_);
  }

  ChunkCheck& source_;
  const ChunkStore& store_;
  // Undoing that can neither fail nor change the size, and nobody wants the values.
  bool endsWithShuffle_ = !store_.filters.empty() && store_.filters.front().id == H5Z_FILTER_SHUFFLE;
  ChunkLoader loader_;
  std::vector<Cell> piece_;
  Region inside_;
  Region overlap_;
};

std::unique_ptr<Reader> ChunkCheck::makeReader() { return std::make_unique<CheckReader>(*this); }

uint64_t ChunkCheck::usefulReaders() const {
  // A chunk is held as stored, decompressed and unshuffled.
  return std::min(chunks_->count(), readersFor(store_->workFor(chunks_->count()), 3 * store_->chunkBytes));
}

void measureChunks(const ChunkStore& store, CellList& chunks) {
  ChunkLoader loader;
  Region inside;
  for (std::vector<Cell> chunk(1); chunks.next(chunk.front());) {
    const Cell& cell = chunk.front();
    if (cell.address && cell.storedSize == store.chunkBytes &&
        store.file.holds(*cell.address, cell.storedSize))
      continue;
    store.grid.locate(cell.index, inside);
    loader.measure(store, chunk, 0, inside);
  }
}

}  // namespace h5schema
