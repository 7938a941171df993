#pragma once

#include <functional>
#include <string>
#include <vector>

#include "support/buffer.h"
#include "support/filter.h"

namespace h5schema {

// Undoes one filter. The result stays valid until the next call.
using Unfilter = std::function<Bytes(const Filter& filter, Bytes stored)>;

// While it lives, libhdf5 undoes the filters of codecs/table.h that it lacks with `unfilter`, and needs
// no plugin for them. The caller holds the lock throughout.
class LentDecoder {
 public:
  explicit LentDecoder(const Unfilter& unfilter);
  ~LentDecoder();
  LentDecoder(const LentDecoder&) = delete;
  LentDecoder& operator=(const LentDecoder&) = delete;

 private:
  template <size_t Count>
  static void registerFilters();
  template <int Id>
  static size_t run(unsigned flags, size_t count, const unsigned* parameters, size_t size, size_t* capacity,
                    void** buffer);

  const Unfilter& unfilter_;
};

// Whether we, libhdf5 or one of its plugins can undo a filter.
bool isFilterAvailable(int id);

// Throws Unreadable, naming the first of `filters` that is not available.
void requireFilters(const std::vector<Filter>& filters);

}  // namespace h5schema
