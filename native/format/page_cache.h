#pragma once

#include <algorithm>
#include <array>
#include <cstring>

#include "support/buffer.h"
#include "support/random_access.h"
#include "support/shape.h"

namespace h5schema {

// Serves small reads that lie near each other with few calls of the system. Only one thread may use it.
class PageCache final : public RandomAccess {
 public:
  explicit PageCache(const RandomAccess& bytes) : bytes_(bytes) {}

  uint64_t size() const override { return bytes_.size(); }
  bool isRemote() const override { return bytes_.isRemote(); }
  void expect(uint64_t offset, uint64_t count, Need need) const override {
    bytes_.expect(offset, count, need);
  }

  void read(uint64_t offset, size_t count, uint8_t* out) const override {
    if (count > kPageSize || saturatingSum(offset, count) > size()) return bytes_.read(offset, count, out);
    while (count > 0) {
      const size_t start = offset % kPageSize;
      const size_t length = std::min(count, kPageSize - start);
      std::memcpy(out, pageAt(offset - start) + start, length);
      out += length;
      offset += length;
      count -= length;
    }
  }

  void release() { pages_ = {}; }

 private:
  static constexpr size_t kPageSize = 4096;

  struct Page {
    uint64_t offset = kUnbounded;
    Buffer bytes;
  };

  const uint8_t* pageAt(uint64_t offset) const {
    Page& page = pages_[offset / kPageSize % pages_.size()];
    if (page.offset != offset) {
      page.offset = kUnbounded;
      bytes_.read(offset, std::min<uint64_t>(kPageSize, size() - offset), page.bytes.reserve(kPageSize));
      page.offset = offset;
    }
    return page.bytes.data();
  }

  const RandomAccess& bytes_;
  mutable std::array<Page, 32> pages_;
};

}  // namespace h5schema
