#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "format/attribute_outline.h"
#include "format/layout.h"
#include "format/object_header.h"
#include "support/mapping.h"

namespace h5schema {

// Bytes that are left to libhdf5. Equal ones mean the same, in files whose addresses and lengths are as wide.
struct Form {
  std::string bytes;
  // Then only within one file, as when they name a committed type.
  bool pointsIntoFile = false;
};

// An object's header, split into what differs from object to object, which is parsed here, and the rest,
// which only libhdf5 understands: the type and the fill value. A file tends to have few forms of that rest.
struct Outline : DataLayout {
  // Throws Unreadable for a message or flag that messages.h does not list, or any irregularity.
  Outline(const RawFile& file, uint64_t address);

  // Throws as `readVirtualLayout` does. It does nothing unless the object is a virtual dataset.
  void readMappings(StringHeap& heap);

  // Whether the dataset has a fill value of its own, or may have.
  bool declaresFill() const;

  // These two hold the bytes that the other members point to.
  ObjectHeader header;
  std::optional<FractalHeap> attributeHeap;
  // The rest.
  Form form;

  Space space;
  std::vector<Filter> filters;
  // Of a virtual dataset, once `readMappings` has been called.
  std::vector<Mapping> mappings;
  // Sorted by name.
  std::vector<AttributeOutline> attributes;
};

}  // namespace h5schema
