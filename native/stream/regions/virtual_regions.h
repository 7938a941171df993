#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "hdf5/virtual.h"
#include "stream/regions/region_source.h"
#include "stream/regions/virtual_part.h"

namespace h5schema {

// Regions of a virtual dataset, put together from those of its sources. Of two mappings, the later counts.
class VirtualRegions final : public RegionSource {
 public:
  using OpenSource = std::function<std::unique_ptr<RegionSource>(Dataset&)>;

  // Null unless the mappings are regular, and the sources are of the same plain type and not virtual. The
  // result refers to `sources`.
  static std::unique_ptr<VirtualRegions> open(Dataset& dataset, const VirtualSources& sources,
                                              const OpenSource& openSource);

  std::unique_ptr<RegionReader> makeReader(const std::shared_ptr<ChunkCache>& cache) const override;
  bool suitsBackground() const override;

  // The shape that the chunks of the first chunked source have here, if there is one.
  const Shape& chunk() const { return chunk_; }
  // The box around each mapped part.
  std::vector<Region> bounds() const;

 private:
  class VirtualReader;

  struct Part {
    VirtualPart mapping;
    // Its place in `sources_`.
    size_t source;
  };

  Shape shape_;
  Shape chunk_;
  std::vector<uint8_t> fill_;
  std::vector<Part> parts_;
  std::vector<std::unique_ptr<RegionSource>> sources_;
};

}  // namespace h5schema
