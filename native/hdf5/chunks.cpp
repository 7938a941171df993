#include "hdf5/chunks.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "hdf5/versions.h"

namespace h5schema {
namespace {

constexpr const char* kWhat = "the index of the chunks";

// libhdf5 finds the nth chunk by counting from the first. This many of its steps cost one look at a cell.
constexpr uint64_t kStepsPerProbe = 100;

// libhdf5 has other words for an unwritten chunk once it holds that chunk in its cache, full of fill values.
bool failedAsUnwritten() {
  const std::string error = libraryError();
  return error.find("not allocated") != std::string::npos ||
         error.find("address isn't defined") != std::string::npos;
}

// Either looks at every cell of the grid, or has libhdf5 name the few that are stored.
class LibraryChunkList final : public CellList {
 public:
  LibraryChunkList(const Dataset& dataset, const Grid& grid, bool isFiltered)
      : dataset_(dataset), grid_(grid), isFiltered_(isFiltered) {
    const LibraryLock lock;
    const Handle space(H5Dget_space(dataset.id()), kWhat);
    hsize_t count = 0;
    checked(H5Dget_num_chunks(dataset.id(), *space, &count), kWhat);
    count_ = count;
    if (saturatingProduct(count_, count_) / kStepsPerProbe + count_ < grid.cellCount() / 2)
      named_ = nameChunks(*space);
  }

  uint64_t count() const override { return count_; }

  bool next(Cell& cell) override {
    while (cursor_ < (named_ ? named_->size() : grid_.cellCount())) {
      cell = {named_ ? (*named_)[cursor_] : cursor_, 0, std::nullopt, 0};
      cursor_++;
      cell.storedSize = storedSize(cell.index);
      if (cell.storedSize == 0) continue;
      found_++;
      return true;
    }
    // Our own parser has refused the index, and libhdf5 counts chunks in it that no search finds.
    if (found_ < count_ && dataset_.files().usesFastPaths() &&
        !dataset_.location().container->rawValues().isGrowing)
      throw Unreadable("the index of the chunks is damaged");
    return false;
  }

 private:
  // 0 for a chunk that was never written.
  uint64_t storedSize(uint64_t index) {
    grid_.locate(index, region_);
    const LibraryLock lock;
    hsize_t size = 0;
    const herr_t status = H5Dget_chunk_storage_size(dataset_.id(), toLengths(region_.origin).data(), &size);
    if (status < 0 && failedAsUnwritten()) return 0;
    checked(status, kWhat);
    return size == 0 || isFiltered_ || count_ == grid_.cellCount() || isWritten(size) ? size : 0;
  }

  // Without filters, libhdf5 gives a size for any chunk in its cache. Only reading it tells the truth.
  bool isWritten(uint64_t size) {
    uint32_t skipped = 0;
    const Lengths origin = toLengths(region_.origin);
    return compat::readChunk(dataset_.id(), origin.data(), skipped, scratch_.reserve(size), size) >= 0 ||
           !failedAsUnwritten();
  }

  // Some versions give wrong coordinates where the unlimited axis is not the first, so each is tried.
  std::optional<std::vector<uint64_t>> nameChunks(hid_t space) {
    std::vector<uint64_t> indices;
    for (uint64_t nth = 0; nth < count_; nth++) {
      Lengths origin{};
      checked(H5Dget_chunk_info(dataset_.id(), space, nth, origin.data(), nullptr, nullptr, nullptr), kWhat);
      const auto index = grid_.cellAt(Shape(origin.begin(), origin.end()).data());
      if (!index || storedSize(*index) == 0) return std::nullopt;
      indices.push_back(*index);
    }
    std::sort(indices.begin(), indices.end());
    if (std::adjacent_find(indices.begin(), indices.end()) != indices.end()) return std::nullopt;
    return indices;
  }

  const Dataset& dataset_;
  const Grid& grid_;
  bool isFiltered_;
  uint64_t count_ = 0;
  uint64_t found_ = 0;
  std::optional<std::vector<uint64_t>> named_;
  uint64_t cursor_ = 0;
  Region region_;
  Buffer scratch_;
};

}  // namespace

std::unique_ptr<CellList> askForChunks(const Dataset& dataset, const Grid& grid, bool isFiltered) {
  return std::make_unique<LibraryChunkList>(dataset, grid, isFiltered);
}

Bytes readChunk(const Dataset& dataset, const Shape& origin, Cell& chunk, Buffer& buffer) {
  const LibraryLock lock;
  const Lengths place = toLengths(origin);
  // A writer may have replaced the chunk since it was listed.
  hsize_t size = 0;
  checked(H5Dget_chunk_storage_size(dataset.id(), place.data(), &size), "it");
  checked(compat::readChunk(dataset.id(), place.data(), chunk.skippedFilters, buffer.reserve(size), size),
          "it");
  chunk.storedSize = size;
  return {buffer.data(), chunk.storedSize};
}

}  // namespace h5schema
