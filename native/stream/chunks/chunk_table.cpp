#include "stream/chunks/chunk_table.h"

#include <algorithm>

#include "stream/chunks/chunk_loader.h"
#include "stream/slabs.h"
#include "support/block.h"

namespace h5schema {

class ChunkTable::List final : public CellList {
 public:
  explicit List(const std::vector<Entry>& entries) : entries_(entries) {}

  uint64_t count() const override { return entries_.size(); }

  bool next(Cell& cell) override {
    if (cursor_ == entries_.size()) return false;
    cell = entries_[cursor_++].toCell();
    return true;
  }

 private:
  const std::vector<Entry>& entries_;
  size_t cursor_ = 0;
};

Cell ChunkTable::Entry::toCell() const {
  return {index, storedSize, address == kNoAddress ? std::nullopt : std::optional(address), skippedFilters};
}

ChunkTable::ChunkTable(Dataset& dataset, bool useFastPaths) : store_(dataset) {
  constexpr uint64_t kMostReserved = uint64_t{1} << 24U;
  const auto chunks = listChunks(dataset, store_, useFastPaths);
  entries_.reserve(std::min(chunks->count(), kMostReserved));
  uint32_t skippedByAll = UINT32_MAX;
  for (Cell chunk; chunks->next(chunk);) {
    // Without an address, libhdf5 is asked for the size again.
    const uint64_t address = chunk.storedSize > UINT32_MAX ? kNoAddress : chunk.address.value_or(kNoAddress);
    entries_.push_back({chunk.index, address, static_cast<uint32_t>(chunk.storedSize), chunk.skippedFilters});
    skippedByAll &= chunk.skippedFilters;
  }
  isDecodable_ = store_.isDecodable(skippedByAll);
}

bool ChunkTable::locatesEveryChunk() const {
  return count() == store_.grid.cellCount() &&
         std::none_of(entries_.begin(), entries_.end(),
                      [](const Entry& entry) { return entry.address == kNoAddress; });
}

void ChunkTable::find(const Region& region, std::vector<Cell>& chunks, std::vector<uint64_t>& gaps) const {
  chunks.clear();
  gaps.clear();
  const Region cells = cellsAround(store_.grid, region);
  const Block box = Block::box(nullptr, cells, store_.grid.counts());
  const auto isBefore = [](const Entry& entry, uint64_t index) { return entry.index < index; };
  auto entry = entries_.begin();
  for (size_t nth = 0; nth < box.count(); nth++) {
    const uint64_t index = box.position(nth);
    if (entry != entries_.end() && entry->index < index)
      entry = std::lower_bound(entry, entries_.end(), index, isBefore);
    if (entry != entries_.end() && entry->index == index) {
      chunks.push_back(entry++->toCell());
    } else {
      gaps.push_back(index);
    }
  }
  sortByAddress(chunks.begin(), chunks.end());
}

std::unique_ptr<CellList> ChunkTable::list() const { return std::make_unique<List>(entries_); }

}  // namespace h5schema
