#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "hdf5/dataset.h"
#include "hdf5/filters.h"
#include "support/buffer.h"

namespace h5schema {

// Reads regions of any dataset through libhdf5. Each thread has its own.
class HyperslabReader {
 public:
  // `filters` are all that a read may meet, so that a missing one can be named.
  HyperslabReader(const Dataset& dataset, const Shape& shape, const std::vector<Filter>& filters,
                  Unfilter unfilter);
  ~HyperslabReader();

  // The values, valid until the next read. Null if the strings and sequences of several elements need too
  // much memory together: read a smaller region. `gapFill` is an element to stand wherever libhdf5 writes
  // none.
  const uint8_t* read(const Region& region, const std::vector<uint8_t>& gapFill = {});

 private:
  enum class Trouble : uint8_t { kNone, kOverBudget, kTooLong, kOutOfRange };

  static void* allocate(size_t size, void* self);
  static H5T_conv_ret_t onConversionTrouble(H5T_conv_except_t kind, hid_t from, hid_t to, void* source,
                                            void* destination, void* self);
  uint8_t* takeMemory(size_t size);
  // Returns why it failed, if it did.
  std::optional<Unreadable> transfer(const Region& region);

  const Dataset& dataset_;
  const Shape& shape_;
  const std::vector<Filter>& filters_;
  Unfilter unfilter_;
  Handle properties_;
  Buffer values_;

  // Strings and sequences are carved from these, and all freed at once.
  std::vector<Buffer> arenas_;
  uint8_t* arenaNext_ = nullptr;
  size_t arenaLeft_ = 0;
  uint64_t budget_ = 0;
  Trouble trouble_ = Trouble::kNone;
};

}  // namespace h5schema
