#pragma once

#include <cstdint>
#include <memory>

#include "stream/source.h"

namespace h5schema {

class ChunkCache;

// Reads any region of one dataset. Each thread has its own.
class RegionReader {
 public:
  virtual ~RegionReader() = default;
  // Hands over each element of the region once, and nothing else, with the fill value for unwritten ones. For
  // a plain type that is a single block. The region has elements, lies within the dataset and fits in memory.
  // Returns about how many bytes it took up.
  virtual uint64_t read(const Region& region, const BlockSink& sink) = 0;
};

// One way to read regions of a dataset. It refers to the Dataset, and threads share it.
class RegionSource {
 public:
  virtual ~RegionSource() = default;
  // The readers that one thread uses for the sources of a virtual dataset share their cache.
  virtual std::unique_ptr<RegionReader> makeReader(const std::shared_ptr<ChunkCache>& cache) const = 0;
  // Then only one thread reads at a time.
  virtual bool usesLibrary() const { return false; }
  // Whether it needs nothing of libhdf5, and so little memory that hundreds may wait for a thread.
  virtual bool suitsBackground() const { return false; }
};

}  // namespace h5schema
