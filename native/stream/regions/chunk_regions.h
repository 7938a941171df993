#pragma once

#include <memory>
#include <utility>

#include "stream/chunks/chunk_table.h"
#include "stream/regions/region_source.h"
#include "stream/stored_values.h"

namespace h5schema {

// Regions put together from chunks that are decoded here.
class ChunkRegions final : public RegionSource {
 public:
  ChunkRegions(std::shared_ptr<const ChunkTable> table, const StoredForm& form)
      : table_(std::move(table)), form_(form) {}

  std::unique_ptr<RegionReader> makeReader(const std::shared_ptr<ChunkCache>& cache) const override;
  bool suitsBackground() const override;

 private:
  std::shared_ptr<const ChunkTable> table_;
  StoredForm form_;
};

}  // namespace h5schema
