#pragma once

#include <algorithm>

#include "support/file_bytes.h"

namespace h5schema {

// An open file whose size is asked anew each time, because another program may be adding to it.
class GrowingFile final : public RandomAccess {
 public:
  explicit GrowingFile(const FileBytes& file) : file_(file) {}

  uint64_t size() const override { return std::max(file_.sizeNow(), file_.size()); }
  void read(uint64_t offset, size_t count, uint8_t* out) const override { file_.read(offset, count, out); }

 private:
  const FileBytes& file_;
};

}  // namespace h5schema
