#include "stream/regions/noted_regions.h"

#include <utility>

#include "stream/slabs.h"

namespace h5schema {
namespace {

class NotedRegions final : public RegionSource {
 public:
  NotedRegions(std::unique_ptr<RegionSource> regions, Grid parts, std::shared_ptr<RangeSet> read)
      : regions_(std::move(regions)), parts_(std::move(parts)), read_(std::move(read)) {}

  std::unique_ptr<RegionReader> makeReader(const std::shared_ptr<ChunkCache>& cache) const override {
    return std::make_unique<NotingReader>(*this, regions_->makeReader(cache));
  }
  bool usesLibrary() const override { return regions_->usesLibrary(); }
  bool suitsBackground() const override { return regions_->suitsBackground(); }

 private:
  class NotingReader final : public RegionReader {
   public:
    NotingReader(const NotedRegions& source, std::unique_ptr<RegionReader> reader)
        : source_(source), reader_(std::move(reader)) {}

    uint64_t read(const Region& region, const BlockSink& sink) override {
      const uint64_t storedBytes = reader_->read(region, sink);
      const Region parts = cellsAround(source_.parts_, region);
      const Block box = Block::box(nullptr, parts, source_.parts_.counts());
      for (size_t first = 0; first < box.count(); first += box.runLengthFrom(first))
        source_.read_->add(box.position(first), box.runLengthFrom(first));
      return storedBytes;
    }

   private:
    const NotedRegions& source_;
    std::unique_ptr<RegionReader> reader_;
  };

  std::unique_ptr<RegionSource> regions_;
  Grid parts_;
  std::shared_ptr<RangeSet> read_;
};

}  // namespace

std::unique_ptr<RegionSource> notingReads(Dataset& dataset, std::unique_ptr<RegionSource> regions) {
  const auto [container, address] = dataset.location();
  const bool isByElement = dataset.type().pointsIntoHeap();
  if (container->ledger() == nullptr || (!isByElement && dataset.storage().filters.empty())) return regions;
  const Shape& shape = dataset.storedSpace().shape;
  return std::make_unique<NotedRegions>(
      std::move(regions), Grid(shape, isByElement ? Shape(shape.size(), 1) : dataset.storage().chunk),
      container->ledger()->partsRead(address));
}

}  // namespace h5schema
