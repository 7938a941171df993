#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "format/global_heap.h"
#include "format/object_header.h"
#include "support/filter.h"

namespace h5schema {

// Numbered as in a layout message.
enum class ChunkIndexKind : uint8_t { kBtree, kSingle, kImplicit, kFixedArray, kExtensibleArray, kBtree2 };

struct ChunkLayout {
  Shape shape;
  // The size of an element in the file.
  uint64_t elementSize = 0;
  bool isFiltered = false;
  bool leavesEdgeChunksUnfiltered = false;
  // From version 5, an index gives the size of a filtered chunk as wide as any length in the file.
  bool hasWideSizes = false;
  ChunkIndexKind indexKind = ChunkIndexKind::kBtree;
  uint64_t indexAddress = kNoAddress;
  // Of a single filtered chunk, which has no index to hold them.
  uint64_t singleSize = 0;
  uint32_t singleSkippedFilters = 0;

  uint64_t chunkSize() const { return saturatingProduct(elementCount(shape), elementSize); }
};

// Where a dataset's values are.
struct DataLayout {
  bool isCompact = false;
  // They lie in the header.
  Bytes compactValues;
  // Of a dataset that is not chunked.
  std::optional<uint64_t> dataSize;
  // Of contiguous data that has been written.
  std::optional<uint64_t> dataAddress;
  std::optional<ChunkLayout> chunks;
  // Of a virtual dataset.
  std::optional<HeapPlace> mappingsPlace;
};

// Throws Unreadable for a version of the message other than 3 to 5, or any irregularity.
DataLayout readLayout(const RawFile& file, const ObjectHeader& header);

// Reads a filter pipeline message.
std::vector<Filter> readFilters(Bytes message);

}  // namespace h5schema
