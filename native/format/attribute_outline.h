#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "format/fractal_heap.h"
#include "format/object_header.h"

namespace h5schema {

// This is not left to libhdf5, which would read on past the attribute's end, or in some versions past its
// name's.
struct DamagedAttribute : Unreadable {
  explicit DamagedAttribute(const char* fault = "is longer than the room that it has")
      : Unreadable(std::string("the file is damaged: an attribute ") + fault) {}
};

struct AttributeOutline {
  std::string_view name;
  // Left to libhdf5: a type, or where a committed or shared one is.
  Bytes type;
  bool hasTypeElsewhere;
  Space space;
  // Padding may follow them.
  Bytes values;
};

// The attributes of an object, sorted by name. They point into `header`, or into `heap`, which is filled if
// they are stored densely. Throws Unreadable if one is shared, or for any irregularity.
std::vector<AttributeOutline> readAttributes(const RawFile& file, const ObjectHeader& header,
                                             std::optional<FractalHeap>& heap);

}  // namespace h5schema
