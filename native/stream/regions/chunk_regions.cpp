#include "stream/regions/chunk_regions.h"

#include <algorithm>
#include <vector>

#include "stream/boxes.h"
#include "stream/chunks/chunk_cache.h"
#include "stream/fill_value.h"

namespace h5schema {
namespace {

class ChunkRegionReader final : public RegionReader {
 public:
  ChunkRegionReader(const ChunkTable& table, const StoredForm& form, std::shared_ptr<ChunkCache> cache)
      : table_(table),
        store_(table.store()),
        grid_(store_.grid),
        isPlain_(form.type == nullptr),
        cache_(std::move(cache)),
        values_(form) {}

  uint64_t read(const Region& region, const BlockSink& sink) override {
    table_.find(region, chunks_, gaps_);
    storedBytes_ = 0;
    if (gaps_.empty() || isPlain_) {
      values_.deliver(Block::box(assemble(region), region, grid_.shape()), sink);
    } else {
      readPartByPart(region, sink);
    }
    return storedBytes_;
  }

 private:
  const uint8_t* assemble(const Region& region) {
    const uint64_t count = elementCount(region.extent);
    if (gaps_.empty() && chunks_.size() == 1 && spanOf(region.extent, grid_.cell()) == count) {
      const uint8_t* elements = load(0, region);
      return elements + Frame(inside_.origin, grid_.cell()).offsetOf(region.origin) * store_.elementSize;
    }
    uint8_t* packed = packed_.reserve(count * store_.elementSize);
    for (size_t nth = 0; nth < chunks_.size(); nth++) {
      const uint8_t* elements = load(nth, region);
      copyBox(part_, store_.elementSize, elements, {inside_.origin, grid_.cell()}, packed, Frame(region));
    }
    for (const uint64_t gap : gaps_) {
      locate(gap, region);
      fillBox(part_, store_.elementSize, fillValue(), packed, Frame(region));
    }
    return packed;
  }

  // The fill value is known only as it is in memory, so it cannot lie among elements as they are stored.
  void readPartByPart(const Region& region, const BlockSink& sink) {
    for (size_t nth = 0; nth < chunks_.size(); nth++) {
      const uint8_t* elements = load(nth, region);
      uint8_t* packed = packed_.reserve(elementCount(part_.extent) * store_.elementSize);
      copyBox(part_, store_.elementSize, elements, {inside_.origin, grid_.cell()}, packed, Frame(part_));
      values_.deliver(Block::box(packed, part_, grid_.shape()), sink);
    }
    const size_t size = store_.dataset.type().memory->size;
    for (const uint64_t gap : gaps_) {
      locate(gap, region);
      uint8_t* packed = packed_.reserve(elementCount(part_.extent) * size);
      fillBox(part_, size, fillValue(), packed, Frame(part_));
      sink(Block::box(packed, part_, grid_.shape()));
    }
  }

  void locate(uint64_t index, const Region& region) {
    grid_.locate(index, inside_);
    intersect(inside_, region, part_);
  }

  const uint8_t* load(size_t nth, const Region& region) {
    locate(chunks_[nth].index, region);
    const uint64_t used = elementCount(part_.extent);
    storedBytes_ += saturatingProduct(chunks_[nth].storedSize, used) /
                    std::max<uint64_t>(1, elementCount(inside_.extent));
    return cache_->load(store_, chunks_, nth, inside_, used);
  }

  // `inside_` is a gap.
  const uint8_t* fillValue() {
    if (!fill_) fill_ = std::make_unique<FillValue>(store_.dataset, grid_.shape(), inside_.origin);
    return fill_->bytes();
  }

  const ChunkTable& table_;
  const ChunkStore& store_;
  const Grid& grid_;
  bool isPlain_;
  std::shared_ptr<ChunkCache> cache_;
  StoredValues values_;
  std::unique_ptr<FillValue> fill_;

  std::vector<Cell> chunks_;
  std::vector<uint64_t> gaps_;
  // What the chunk at hand has within the dataset, and within the region.
  Region inside_;
  Region part_;
  Buffer packed_;
  uint64_t storedBytes_ = 0;
};

}  // namespace

std::unique_ptr<RegionReader> ChunkRegions::makeReader(const std::shared_ptr<ChunkCache>& cache) const {
  return std::make_unique<ChunkRegionReader>(*table_, form_, cache ? cache : std::make_shared<ChunkCache>());
}

bool ChunkRegions::suitsBackground() const {
  constexpr uint64_t kMostChunks = 4096;
  return table_->count() <= kMostChunks && table_->store().chunkBytes <= kMostBytesInBackground &&
         table_->locatesEveryChunk();
}

}  // namespace h5schema
