#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

#include "hdf5/dataset.h"
#include "hdf5/plugins.h"
#include "support/grid.h"

namespace h5schema {

// How the chunks of one dataset are stored. Threads share it.
struct ChunkStore {
  // The size of the chunks has been checked.
  explicit ChunkStore(Dataset& chunked);

  // About how many bytes cost as much to read as so many chunks do.
  uint64_t workFor(uint64_t count) const {
    constexpr uint64_t kLeastCost = 256;
    return saturatingProduct(count, std::max<uint64_t>(chunkBytes, kLeastCost));
  }

  // Whether our codecs and the plugins can undo every filter but those whose bit is set in `skipped`.
  bool isDecodable(uint32_t skipped = 0) const;

  // Used only for chunks that libhdf5 has listed.
  const Dataset& dataset;
  const RawFile& file;
  Grid grid;
  std::vector<Filter> filters;
  // One for each filter, or none if no filter has one.
  std::vector<Plugin> plugins;
  bool leavesEdgeChunksUnfiltered;
  // In the file.
  size_t elementSize;
  size_t chunkBytes;
  uint64_t maxChunkBytes;
};

// These lists refer to the store. The first has addresses, and is null unless native/format reads the index.
std::unique_ptr<CellList> parseChunkList(Dataset& dataset, const ChunkStore& store);
std::unique_ptr<CellList> listChunks(Dataset& dataset, const ChunkStore& store, bool useFastPaths);

}  // namespace h5schema
