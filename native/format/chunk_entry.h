#pragma once

#include <cstddef>
#include <cstdint>

#include "format/bits.h"
#include "format/layout.h"
#include "support/grid.h"

namespace h5schema {

// How the arrays and the version 2 B-tree tell of one chunk: its address, and if it is filtered, its size and
// the filters that were skipped.
class ChunkEntryFormat {
 public:
  ChunkEntryFormat(const RawFile& file, const ChunkLayout& layout)
      : addressSize_(file.addressSize),
        chunkSize_(layout.chunkSize()),
        sizeWidth_(layout.isFiltered ? filteredSizeWidth(file, layout) : 0) {}

  bool isFiltered() const { return sizeWidth_ > 0; }
  size_t size() const { return addressSize_ + (isFiltered() ? sizeWidth_ + kMaskSize : 0); }

  // Sets all but the cell's index. False for a chunk that was never written.
  bool read(FieldReader& fields, Cell& cell) const {
    const uint64_t address = fields.address(addressSize_);
    cell.address = address;
    cell.storedSize = isFiltered() ? fields.number(sizeWidth_) : chunkSize_;
    cell.skippedFilters = isFiltered() ? static_cast<uint32_t>(fields.number(kMaskSize)) : 0;
    return address != kNoAddress;
  }

 private:
  static constexpr size_t kMaskSize = 4;

  // A filter may make a chunk larger, so even the narrow kind of size has a byte to spare.
  static size_t filteredSizeWidth(const RawFile& file, const ChunkLayout& layout) {
    return layout.hasWideSizes ? file.lengthSize : widthFor(layout.chunkSize()) + 1;
  }

  size_t addressSize_;
  uint64_t chunkSize_;
  size_t sizeWidth_;
};

}  // namespace h5schema
