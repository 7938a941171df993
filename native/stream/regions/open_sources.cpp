#include "stream/regions/open_sources.h"

#include <algorithm>

#include "stream/boxes.h"

namespace h5schema {
namespace {

constexpr size_t kManyFiles = 64;

}  // namespace

OpenSources::OpenSources(Dataset& dataset) : dataset_(dataset) {
  if (!dataset.isVirtual() || dataset.mappings().size() <= kManyFiles) return;
  for (const Mapping& mapping : dataset.mappings()) {
    if (!mapping.target.bounds.origin.empty()) mappings_.push_back(&mapping);
  }
}

bool OpenSources::isBetterHalved(const Region& region) const {
  const size_t count = filesFor(region).size();
  if (count <= kManyFiles || elementCount(region.extent) == 1) return false;
  const auto [first, second] = halve(region);
  return std::max(filesFor(first).size(), filesFor(second).size()) < count;
}

void OpenSources::makeRoomFor(const Region& region) {
  if (mappings_.empty()) return;
  const Names needed = filesFor(region);
  const LibraryLock lock;
  open_.insert(needed.begin(), needed.end());
  if (open_.size() - needed.size() < kManyFiles) return;
  dataset_.close();
  // Another handle may be keeping the dataset open.
  dataset_.location().container->startAfresh();
  open_ = needed;
}

OpenSources::Names OpenSources::filesFor(const Region& region) const {
  Names names;
  Region overlap;
  for (const Mapping* mapping : mappings_) {
    const Region& bounds = mapping->target.bounds;
    if (bounds.origin.size() == region.origin.size() && intersect(bounds, region, overlap))
      names.insert(mapping->file);
  }
  return names;
}

}  // namespace h5schema
