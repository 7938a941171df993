#pragma once

#include <algorithm>
#include <vector>

#include "support/buffer.h"
#include "support/random_access.h"
#include "support/unreadable.h"

namespace h5schema {

// A copy of some bytes, to be read as a file is.
class MemoryBytes final : public RandomAccess {
 public:
  explicit MemoryBytes(Bytes bytes) : bytes_(bytes.data, bytes.data + bytes.size) {}

  uint64_t size() const override { return bytes_.size(); }

  void read(uint64_t offset, size_t count, uint8_t* out) const override {
    if (offset > size() || count > size() - offset) throw Unreadable("the file ends before the data does");
    std::copy_n(bytes_.data() + offset, count, out);
  }

 private:
  std::vector<uint8_t> bytes_;
};

}  // namespace h5schema
