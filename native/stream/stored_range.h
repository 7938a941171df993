#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "stream/stored_values.h"
#include "support/random_access.h"

namespace h5schema {

// Elements that lie end to end, from `offset` on.
struct StoredRange {
  const RandomAccess* bytes;
  uint64_t offset;
  uint64_t count;
  StoredForm form;
  // Set unless the bytes are those of the HDF5 file.
  std::shared_ptr<const RandomAccess> ownBytes;
};

// Nothing if the dataset is stored in another way, was never written, or is for libhdf5 to read. The result
// does not refer to the dataset.
std::optional<StoredRange> findStoredRange(Dataset& dataset, bool useFastPaths);

}  // namespace h5schema
