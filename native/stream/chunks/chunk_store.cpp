#include "stream/chunks/chunk_store.h"

#include "codecs/pipeline.h"
#include "format/chunk_index.h"
#include "format/element_size.h"
#include "hdf5/chunks.h"

namespace h5schema {

ChunkStore::ChunkStore(Dataset& chunked)
    : dataset(chunked),
      file(chunked.location().container->rawValues()),
      grid(chunked.storedSpace().shape, chunked.storage().chunk),
      filters(chunked.storage().filters),
      leavesEdgeChunksUnfiltered(chunked.storage().leavesEdgeChunksUnfiltered),
      elementSize(sizeInFile(*chunked.type().stored, file)),
      chunkBytes(elementCount(grid.cell()) * elementSize),
      maxChunkBytes(chunked.files().limits().maxChunkBytes) {
  for (size_t stage = 0; stage < filters.size(); stage++) {
    if (const Plugin plugin = findPlugin(filters[stage].id)) {
      plugins.resize(filters.size());
      plugins[stage] = plugin;
    }
  }
}

bool ChunkStore::isDecodable(uint32_t skipped) const {
  for (size_t stage = 0; stage < std::min(plugins.size(), kMaxFilters); stage++) {
    if (plugins[stage] != nullptr) skipped |= uint32_t{1} << stage;
  }
  return canDecode(filters, skipped);
}

std::unique_ptr<CellList> parseChunkList(Dataset& dataset, const ChunkStore& store) {
  if (dataset.location().container->raw() == nullptr) return nullptr;
  const ChunkedDataset chunked{store.file, store.grid, dataset.storedSpace().maxShape, store.elementSize};
  const Outline* outline = dataset.outline();
  if (outline != nullptr && outline->chunks) return readChunkIndex(chunked, *outline->chunks);
  return readChunkIndex(chunked, dataset.location().address);
}

std::unique_ptr<CellList> listChunks(Dataset& dataset, const ChunkStore& store, bool useFastPaths) {
  auto chunks = useFastPaths ? parseChunkList(dataset, store) : nullptr;
  if (chunks) return chunks;
  if (Ledger::Entry* entry = dataset.location().inLedger()) entry->isIrregular = true;
  return askForChunks(dataset, store.grid, !store.filters.empty());
}

}  // namespace h5schema
