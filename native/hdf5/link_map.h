#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <unordered_map>

#include "hdf5/container.h"

namespace h5schema {

// Finds a path of hard links to an object. It walks the file breadth first, and only as far as it has to.
class LinkMap {
 public:
  explicit LinkMap(Container& container);

  // Nothing if no link leads to the address, as after the object was deleted.
  std::optional<std::string> pathTo(uint64_t address);

 private:
  struct Entry {
    uint64_t parent;
    std::string name;
  };

  void explore(uint64_t address);

  Container& container_;
  std::unordered_map<uint64_t, Entry> entries_;
  std::deque<uint64_t> unexplored_;
  // Why a part of the file could not be walked.
  std::optional<Unreadable> obstacle_;
};

}  // namespace h5schema
