#pragma once

#include <cstdint>
#include <vector>

#include "hdf5/dataset.h"
#include "support/file_bytes.h"

namespace h5schema {

// The first `size` bytes of a dataset that is stored in files of raw data. libhdf5 would open them unvetted,
// and read what a short file lacks as zeros.
class ExternalBytes final : public RandomAccess {
 public:
  ExternalBytes(Dataset& dataset, uint64_t size);

  uint64_t size() const override { return size_; }
  void read(uint64_t offset, size_t count, uint8_t* out) const override;

 private:
  struct Part {
    const FileBytes* file;
    uint64_t offset;
    uint64_t size;
  };

  std::vector<Part> parts_;
  uint64_t size_ = 0;
};

}  // namespace h5schema
