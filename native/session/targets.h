#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "hdf5/link_map.h"
#include "hdf5/references.h"

namespace h5schema {

// Finds the objects that references lead to.
class Targets {
 public:
  struct Found {
    ObjectId id;
    std::string path;
  };

  explicit Targets(FileSet& files) : files_(files) {}

  // Nothing for a null reference, or if no link leads to its object.
  std::optional<Found> find(Container& container, const DataType& type, std::string_view reference) {
    const auto location = dereference(files_, container, type, reference, heapOf(container));
    if (!location) return std::nullopt;
    const auto path = linkMaps_.try_emplace(location->container, *location->container)
                          .first->second.pathTo(location->address);
    return path ? std::optional(Found{files_.idOf(*location), *path}) : std::nullopt;
  }

 private:
  // Apart from the heap in which the references themselves may lie.
  StringHeap* heapOf(const Container& container) {
    if (container.raw() == nullptr) return nullptr;
    if (!heap_ || &heap_->file() != container.raw()) heap_.emplace(*container.raw(), files_.limits());
    return &*heap_;
  }

  FileSet& files_;
  std::optional<StringHeap> heap_;
  std::map<const Container*, LinkMap> linkMaps_;
};

}  // namespace h5schema
