#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "stream/chunks/chunk_store.h"

namespace h5schema {

// A store with all its chunks listed in memory, to be found in any order. Threads share it.
class ChunkTable {
 public:
  ChunkTable(Dataset& dataset, bool useFastPaths);

  const ChunkStore& store() const { return store_; }
  uint64_t count() const { return entries_.size(); }

  // Whether each chunk is known to have only such filters applied as are decoded here.
  bool isDecodable() const { return isDecodable_; }

  // Only libhdf5 knows the fill value, and reads a chunk that has no address.
  bool locatesEveryChunk() const;

  // Sets `chunks` to the written chunks that a region touches, and `gaps` to the indexes of the others.
  void find(const Region& region, std::vector<Cell>& chunks, std::vector<uint64_t>& gaps) const;

  // The list refers to the table.
  std::unique_ptr<CellList> list() const;

 private:
  class List;

  // A Cell in little more than half the memory.
  struct Entry {
    uint64_t index;
    uint64_t address;
    uint32_t storedSize;
    uint32_t skippedFilters;

    Cell toCell() const;
  };

  ChunkStore store_;
  std::vector<Entry> entries_;
  bool isDecodable_ = true;
};

}  // namespace h5schema
