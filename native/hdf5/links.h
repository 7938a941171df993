#pragma once

#include <optional>
#include <string>
#include <vector>

#include "hdf5/file_set.h"
#include "support/link.h"

namespace h5schema {

// Sorted by name.
std::vector<Link> listLinks(hid_t group);

// The object at `path`, or nothing if the path leads nowhere or in a circle. Each external link on the way
// must pass the file set's OutsideAccess.
std::optional<Location> resolvePath(FileSet& files, Location start, const std::string& path);

// As resolvePath, for the one link of that very name.
std::optional<Location> followLink(FileSet& files, Location group, const std::string& name);

// Why a link that is not hard leads to no object.
struct BrokenLink {
  // The path that it holds.
  std::string target;
  bool isCircle = false;
};

// For a link that `followLink` gives nothing for.
BrokenLink explainLink(FileSet& files, Location group, const std::string& name);

}  // namespace h5schema
