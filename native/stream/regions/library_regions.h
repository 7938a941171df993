#pragma once

#include <memory>
#include <vector>

#include "stream/chunks/chunk_table.h"
#include "stream/regions/open_sources.h"
#include "stream/regions/region_source.h"

namespace h5schema {

// Regions read as hyperslabs by libhdf5: slower than the other ways, but right for any dataset.
class LibraryRegions final : public RegionSource {
 public:
  // `filters` are all that a read may meet. libhdf5 does not check that a chunk decodes to enough bytes, and
  // would read on past its end, so those of `table`, which may be null, are vetted first.
  LibraryRegions(Dataset& dataset, std::vector<Filter> filters, std::shared_ptr<const ChunkTable> table);

  std::unique_ptr<RegionReader> makeReader(const std::shared_ptr<ChunkCache>& cache) const override;
  bool usesLibrary() const override { return true; }

 private:
  class LibraryReader;

  const Dataset& dataset_;
  const Shape& shape_;
  std::vector<Filter> filters_;
  std::shared_ptr<const ChunkTable> table_;
  mutable OpenSources openSources_;
  // Empty where zeros will do.
  std::vector<uint8_t> gapFill_;
};

// Vets the chunks that a region touches, for a dataset that libhdf5 will read as the source of another. A
// region without axes is the whole dataset.
void vetChunks(const ChunkTable& table, const Region& region);

}  // namespace h5schema
