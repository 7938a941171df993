#pragma once

#include <cstdint>
#include <vector>

#include "format/global_heap.h"
#include "format/layout.h"
#include "support/mapping.h"

namespace h5schema {

struct VirtualLayout {
  std::vector<Mapping> mappings;
  // Older releases of libhdf5 refuse the later encodings of a selection.
  uint64_t newestEncoding = 0;
};

// Reads the mappings of a virtual dataset of this shape. Throws Unreadable for a selection that is unlimited,
// empty or a list of several blocks, for a name with a percent sign, and for any irregularity.
VirtualLayout readVirtualLayout(StringHeap& heap, HeapPlace place, const Shape& shape);

}  // namespace h5schema
