#include "hdf5/link_map.h"

#include <utility>

#include "hdf5/links.h"
#include "support/utf8.h"

namespace h5schema {
namespace {

std::vector<Link> linksAt(Container& container, uint64_t address) {
  const LibraryLock lock;
  if (const LinkReader* reader = container.linkReader()) {
    if (auto links = reader->read(address)) return std::move(*links);
  }
  const Handle object = container.open(address);
  return H5Iget_type(*object) == H5I_GROUP ? listLinks(*object) : std::vector<Link>();
}

}  // namespace

LinkMap::LinkMap(Container& container)
    : container_(container), entries_{{container.rootAddress(), {}}}, unexplored_{container.rootAddress()} {}

std::optional<std::string> LinkMap::pathTo(uint64_t address) {
  for (; entries_.count(address) == 0 && !unexplored_.empty(); unexplored_.pop_front())
    explore(unexplored_.front());
  if (entries_.count(address) == 0) {
    if (obstacle_) throw Unreadable(*obstacle_);
    return std::nullopt;
  }
  std::string path;
  for (; address != container_.rootAddress(); address = entries_[address].parent) {
    path.insert(0, "/" + entries_[address].name);
  }
  return path.empty() ? "/" : path;
}

void LinkMap::explore(uint64_t address) {
  try {
    for (const Link& link : linksAt(container_, address)) {
      if (link.kind != LinkKind::kHard || entries_.count(link.address) > 0) continue;
      entries_[link.address] = {address, decodeText(link.name)};
      unexplored_.push_back(link.address);
    }
  } catch (const Unreadable& error) {
    if (!obstacle_) obstacle_ = error;
  }
}

}  // namespace h5schema
