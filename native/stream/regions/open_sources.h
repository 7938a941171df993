#pragma once

#include <set>
#include <string_view>
#include <vector>

#include "hdf5/dataset.h"

namespace h5schema {

// libhdf5 keeps the file of each source that it has read open for as long as the virtual dataset is. This
// keeps them few.
class OpenSources {
 public:
  // Any dataset will do.
  explicit OpenSources(Dataset& dataset);

  // Whether the region needs many files, and each of its halves fewer.
  bool isBetterHalved(const Region& region) const;
  // Before the region is read, closes the dataset if many files are open that it does not need.
  void makeRoomFor(const Region& region);

 private:
  using Names = std::set<std::string_view>;

  Names filesFor(const Region& region) const;

  const Dataset& dataset_;
  // None if there are few.
  std::vector<const Mapping*> mappings_;
  // Guarded by the library's lock.
  Names open_;
};

}  // namespace h5schema
