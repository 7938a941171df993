#pragma once

#include <memory>
#include <utility>

#include "stream/regions/region_source.h"
#include "stream/stored_range.h"

namespace h5schema {

// Regions of a dataset whose elements lie end to end.
class RangeRegions final : public RegionSource {
 public:
  RangeRegions(StoredRange range, const Shape& shape) : range_(std::move(range)), shape_(shape) {}

  std::unique_ptr<RegionReader> makeReader(const std::shared_ptr<ChunkCache>& cache) const override;
  bool suitsBackground() const override { return !range_.ownBytes; }

 private:
  StoredRange range_;
  const Shape& shape_;
};

}  // namespace h5schema
