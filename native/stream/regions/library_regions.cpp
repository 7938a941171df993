#include "stream/regions/library_regions.h"

#include <algorithm>
#include <utility>

#include "hdf5/declared_fill.h"
#include "hdf5/hyperslab.h"
#include "stream/boxes.h"
#include "stream/chunks/chunk_loader.h"

namespace h5schema {

class LibraryRegions::LibraryReader final : public RegionReader {
 public:
  explicit LibraryReader(const LibraryRegions& source)
      : source_(source),
        slabs_(source.dataset_, source.shape_, source.filters_,
               [this](const Filter& filter, Bytes stored) { return unfilter(filter, stored); }) {}

  uint64_t read(const Region& region, const BlockSink& sink) override {
    if (source_.table_) vet(*source_.table_, region);
    transfer(region, sink);
    // libhdf5 does not tell how much it read, so this is the size once decoded.
    return elementCount(region.extent) * source_.dataset_.type().stored->size;
  }

 private:
  Bytes unfilter(const Filter& filter, Bytes stored) {
    const Bytes decoded =
        decoder_.decodeStage(filter, stored, lastSize_, source_.dataset_.files().limits().maxChunkBytes);
    lastSize_ = decoded.size;
    return decoded;
  }

  void vet(const ChunkTable& table, const Region& region) {
    table.find(region, chunks_, gaps_);
    if (chunks_.size() == 1 && chunks_.front().index == lastVetted_) return;
    for (size_t nth = 0; nth < chunks_.size(); nth++) {
      table.store().grid.locate(chunks_[nth].index, inside_);
      loader_.vet(table.store(), chunks_, nth, inside_);
      lastVetted_ = chunks_[nth].index;
    }
  }

  void transfer(const Region& region, const BlockSink& sink) {
    if (!source_.openSources_.isBetterHalved(region)) {
      source_.openSources_.makeRoomFor(region);
      if (const uint8_t* values = slabs_.read(region, source_.gapFill_))
        return sink(Block::box(values, region, source_.shape_));
    }
    const auto [first, second] = halve(region);
    transfer(first, sink);
    transfer(second, sink);
  }

  const LibraryRegions& source_;
  HyperslabReader slabs_;
  Decoder decoder_;
  // The best guess at what the next chunk decodes to.
  size_t lastSize_ = 0;

  ChunkLoader loader_;
  std::vector<Cell> chunks_;
  std::vector<uint64_t> gaps_;
  Region inside_;
  uint64_t lastVetted_ = kUnbounded;
};

LibraryRegions::LibraryRegions(Dataset& dataset, std::vector<Filter> filters,
                               std::shared_ptr<const ChunkTable> table)
    : dataset_(dataset),
      shape_(dataset.storedSpace().shape),
      filters_(std::move(filters)),
      table_(std::move(table)),
      openSources_(dataset) {
  // libhdf5 fills the gaps only if the mappings, overlaps counted twice, fall short of what is read.
  if (!dataset.isVirtual() || dataset.type().hasVariableParts) return;
  gapFill_ = DeclaredFill(dataset).bytes();
  if (std::all_of(gapFill_.begin(), gapFill_.end(), [](uint8_t byte) { return byte == 0; })) gapFill_.clear();
}

std::unique_ptr<RegionReader> LibraryRegions::makeReader(const std::shared_ptr<ChunkCache>& /*cache*/) const {
  return std::make_unique<LibraryReader>(*this);
}

void vetChunks(const ChunkTable& table, const Region& region) {
  const ChunkStore& store = table.store();
  const bool isAll = region.origin.size() != store.grid.shape().size();
  const auto list = table.list();
  ChunkLoader loader;
  Region inside;
  Region overlap;
  for (std::vector<Cell> chunk(1); list->next(chunk.front());) {
    store.grid.locate(chunk.front().index, inside);
    if (isAll || intersect(inside, region, overlap)) loader.vet(store, chunk, 0, inside);
  }
}

}  // namespace h5schema
