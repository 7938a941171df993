#include "stream/regions/virtual_regions.h"

#include <algorithm>
#include <deque>
#include <map>
#include <utility>

#include "hdf5/declared_fill.h"
#include "stream/boxes.h"
#include "stream/chunks/chunk_cache.h"

namespace h5schema {

class VirtualRegions::VirtualReader final : public RegionReader {
 public:
  VirtualReader(const VirtualRegions& source, std::shared_ptr<ChunkCache> cache)
      : source_(source), elementSize_(source.fill_.size()), cache_(std::move(cache)) {}

  uint64_t read(const Region& region, const BlockSink& sink) override {
    const bool isCovered = findParts(region);
    if (isCovered && parts_.size() == 1) {
      const Part& part = *parts_.front();
      part.mapping.findShare(region, share_);
      const Region box = part.mapping.sourceOf(share_);
      if (elementCount(box.extent) == elementCount(region.extent)) {
        return readerOf(part).read(
            box, [&](const Block& block) { sink(Block::box(block.data(), region, source_.shape_)); });
      }
    }

    uint8_t* packed = packed_.reserve(elementCount(region.extent) * elementSize_);
    if (!isCovered) fillBox(region, elementSize_, source_.fill_.data(), packed, Frame(region));
    uint64_t storedBytes = 0;
    for (const Part* part : parts_) {
      part->mapping.findShare(region, share_);
      storedBytes += copyShare(*part, share_, region);
    }
    sink(Block::box(packed, region, source_.shape_));
    return storedBytes;
  }

 private:
  // Tells whether one of them covers all of the region. Those that it hides are left out.
  bool findParts(const Region& region) {
    bool isCovered = false;
    parts_.clear();
    for (const Part& part : source_.parts_) {
      if (!part.mapping.findShare(region, share_)) continue;
      if (share_.extent == region.extent) {
        isCovered = true;
        parts_.clear();
      }
      parts_.push_back(&part);
    }
    return isCovered;
  }

  uint64_t copyShare(const Part& part, const Region& share, const Region& region) {
    // A source is read with the gaps between its stripes, as long as they are small.
    constexpr uint64_t kSmallGaps = uint64_t{64} << 10U;
    const Region box = part.mapping.sourceOf(share);
    if (saturatingProduct(elementCount(box.extent) - elementCount(share.extent), elementSize_) > kSmallGaps) {
      const auto [first, second] = halve(share);
      const uint64_t storedBytes = copyShare(part, first, region);
      return storedBytes + copyShare(part, second, region);
    }
    return readerOf(part).read(box, [&](const Block& block) {
      part.mapping.copy(share, elementSize_, block.data(), region, packed_.data());
    });
  }

  // A reader holds memory, and there may be thousands of sources.
  RegionReader& readerOf(const Part& part) {
    constexpr size_t kMostReaders = 4;
    for (const auto& [source, reader] : readers_) {
      if (source == part.source) return *reader;
    }
    if (readers_.size() == kMostReaders) readers_.pop_front();
    return *readers_.emplace_back(part.source, source_.sources_[part.source]->makeReader(cache_)).second;
  }

  const VirtualRegions& source_;
  size_t elementSize_;
  std::shared_ptr<ChunkCache> cache_;
  std::deque<std::pair<size_t, std::unique_ptr<RegionReader>>> readers_;
  std::vector<const Part*> parts_;
  Region share_;
  Buffer packed_;
};

std::unique_ptr<VirtualRegions> VirtualRegions::open(Dataset& dataset, const VirtualSources& sources,
                                                     const OpenSource& openSource) {
  auto regions = std::make_unique<VirtualRegions>();
  regions->shape_ = dataset.storedSpace().shape;
  if (!dataset.type().isPlain || regions->shape_.empty()) return nullptr;

  std::map<VirtualSource*, size_t> places;
  std::vector<VirtualSource*> used;
  for (const MappedSource& mapped : sources.mapped) {
    Dataset& source = mapped.source->dataset;
    if (&source.type() != &dataset.type() || source.storage().layout == Layout::kVirtual) return nullptr;
    auto part = VirtualPart::of(*mapped.mapping, mapped.number, source.space(), regions->shape_);
    if (!part) return nullptr;
    if (elementCount(part->bounds().extent) == 0) continue;
    if (regions->chunk_.empty() && !source.storage().chunk.empty())
      regions->chunk_ = part->placeChunk(source.storage().chunk);
    const auto [place, isNew] = places.try_emplace(mapped.source, places.size());
    if (isNew) used.push_back(mapped.source);
    regions->parts_.push_back({std::move(*part), place->second});
  }

  regions->fill_ = DeclaredFill(dataset).bytes();
  for (VirtualSource* source : used) {
    regions->sources_.push_back(openSource(source->dataset));
    source->object.close();
  }
  return regions;
}

std::unique_ptr<RegionReader> VirtualRegions::makeReader(const std::shared_ptr<ChunkCache>& cache) const {
  return std::make_unique<VirtualReader>(*this, cache ? cache : std::make_shared<ChunkCache>());
}

bool VirtualRegions::suitsBackground() const {
  constexpr size_t kMostParts = 16;
  return parts_.size() <= kMostParts && std::all_of(sources_.begin(), sources_.end(), [](const auto& source) {
           return source->suitsBackground();
         });
}

std::vector<Region> VirtualRegions::bounds() const {
  std::vector<Region> boxes;
  boxes.reserve(parts_.size());
  for (const Part& part : parts_) boxes.push_back(part.mapping.bounds());
  return boxes;
}

}  // namespace h5schema
