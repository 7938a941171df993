#pragma once

// libhdf5 opens the sources of a virtual dataset on its own, and reads a missing one as fill values. So they
// are vetted first.

#include <cstdint>
#include <list>
#include <optional>
#include <vector>

#include "hdf5/object.h"
#include "hdf5/virtual_mapping.h"

namespace h5schema {

// A dataset from which a virtual one takes elements, itself or through others.
struct VirtualSource {
  // Throws Unreadable if the object is no dataset.
  VirtualSource(FileSet& files, Location location);
  VirtualSource(const VirtualSource&) = delete;
  VirtualSource& operator=(const VirtualSource&) = delete;

  // There may be thousands, so each is closed after use.
  Object object;
  Dataset& dataset;
  // The box around all that is taken. One without axes is the whole dataset.
  Region mappedBox;
};

struct MappedSource {
  const Mapping* mapping;
  // Which of a mapping's numbered sources this is.
  uint64_t number;
  VirtualSource* source;
};

struct VirtualSources {
  // Those of the dataset's own mappings, in their order. They point into the dataset.
  std::vector<MappedSource> mapped;
  // Each source once, to any depth.
  std::list<VirtualSource> sources;
};

// Throws Unreadable unless every source, to any depth, is allowed, exists and is large enough.
VirtualSources vetSources(Dataset& dataset);

// The same, but it leaves out the sources that are not allowed, and sets `refusal` if there are any.
VirtualSources vetAllowedSources(Dataset& dataset, std::optional<Unreadable>& refusal);

// The shape of any dataset, vetting the sources first where it depends on them.
const Space& vettedSpace(Dataset& dataset);

}  // namespace h5schema
