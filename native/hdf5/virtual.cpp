#include "hdf5/virtual.h"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <utility>

#include "hdf5/links.h"

namespace h5schema {
namespace {

constexpr const char* kSource = "a source of the virtual dataset";
constexpr size_t kDeepestSource = 32;

[[noreturn]] void refuseSource(const std::string& why, Reason reason) {
  throw Unreadable(std::string(kSource) + " " + why, reason);
}

// With these set, other programs would read other sources than those that we check.
void refuseSearchPrefixes() {
  for (const char* variable : {"HDF5_VDS_PREFIX", "HDF5_EXT_PREFIX"}) {
    const char* value = std::getenv(variable);  // NOLINT(concurrency-mt-unsafe): nothing here sets it.
    if (value != nullptr && *value != '\0')
      refuseSource(std::string("cannot be vetted while ") + variable + " is set", Reason::kOutsideData);
  }
}

bool covers(const Space& source, const Mapping& mapping) {
  if (mapping.source.isAll) {
    return mapping.target.isUnlimited ||
           (!source.isNull && elementCount(source.shape) == mapping.target.count);
  }
  return mapping.source.isUnlimited || liesWithin(mapping.source.bounds, source.shape);
}

// A box without axes holds everything.
void widen(Region& box, const Region& other) {
  if (box.origin.size() != other.origin.size()) box = {};
  for (size_t axis = 0; axis < box.origin.size(); axis++) {
    const uint64_t end = std::max(saturatingSum(box.origin[axis], box.extent[axis]),
                                  saturatingSum(other.origin[axis], other.extent[axis]));
    box.origin[axis] = std::min(box.origin[axis], other.origin[axis]);
    box.extent[axis] = end - box.origin[axis];
  }
}

Dataset& datasetOf(Object& source) {
  if (source.kind() != ObjectKind::kDataset) refuseSource("is no dataset", Reason::kDamaged);
  return source.dataset();
}

class Vetting {
 public:
  Vetting(FileSet& files, std::optional<Unreadable>* refusal) : files_(files), refusal_(refusal) {}

  VirtualSources run(Dataset& dataset) {
    vetMappings(*dataset.location().container, dataset.mappings(), 0);
    return std::move(result_);
  }

 private:
  void vetMappings(Container& referrer, const std::vector<Mapping>& mappings, size_t depth) {
    if (depth > kDeepestSource)
      refuseSource("leads in a circle, or through too many virtual datasets", Reason::kDamaged);
    for (const Mapping& mapping : mappings) {
      try {
        vetMapping(referrer, mapping, depth);
      } catch (const Unreadable& error) {
        if (refusal_ == nullptr || error.reason() != Reason::kOutsideData) throw;
        *refusal_ = error;
      }
    }
  }

  void vetMapping(Container& referrer, const Mapping& mapping, size_t depth) {
    // Numbered sources end at the first one that is missing.
    for (uint64_t block = 0; block == 0 || mapping.isNumbered(); block++) {
      const auto location = findSource(referrer, mapping, block);
      if (!location && block > 0) break;
      if (!location) refuseSource("is missing", Reason::kNotFound);
      VirtualSource& source = vetSource(*location, mapping.source.bounds, depth);
      if (!covers(source.dataset.space(), mapping))
        refuseSource("lacks the elements that are mapped from it", Reason::kDamaged);
      if (depth == 0) result_.mapped.push_back({&mapping, block, &source});
    }
  }

  std::optional<Location> findSource(Container& referrer, const Mapping& mapping, uint64_t block) {
    Container* container = &referrer;
    if (mapping.file != ".") {
      const std::string name = expandName(mapping.file, block);
      container = block == 0 ? &files_.openOutside(referrer, name, kSource)
                             : files_.findOutside(referrer, name, kSource);
      if (container == nullptr) return std::nullopt;
    }
    if (files_.outside().allowsAny()) refuseSearchPrefixes();
    return resolvePath(files_, rootOf(*container), expandName(mapping.dataset, block));
  }

  VirtualSource& vetSource(Location location, const Region& mappedBox, size_t depth) {
    if (const auto found = vetted_.find(location); found != vetted_.end()) {
      widen(found->second->mappedBox, mappedBox);
      return *found->second;
    }
    VirtualSource& source = result_.sources.emplace_back(files_, location);
    const Storage& storage = source.dataset.storage();
    if (!storage.external.empty())
      refuseSource("uses external storage, which is never opened through it", Reason::kUnsupported);
    if (storage.layout == Layout::kVirtual)
      vetMappings(*location.container, source.dataset.mappings(), depth + 1);
    source.dataset.checkChunkSize();
    source.dataset.space();
    source.object.close();
    source.mappedBox = mappedBox;
    return *(vetted_[location] = &source);
  }

  FileSet& files_;
  std::optional<Unreadable>* refusal_;
  const LibraryLock lock_;
  VirtualSources result_;
  std::map<Location, VirtualSource*> vetted_;
};

bool growsWithSources(Dataset& dataset) {
  const std::vector<Mapping>& mappings = dataset.mappings();
  return std::any_of(mappings.begin(), mappings.end(),
                     [](const Mapping& mapping) { return mapping.target.isUnlimited; });
}

}  // namespace

VirtualSource::VirtualSource(FileSet& files, Location location)
    : object(files, location), dataset(datasetOf(object)) {}

VirtualSources vetSources(Dataset& dataset) { return Vetting(dataset.files(), nullptr).run(dataset); }

VirtualSources vetAllowedSources(Dataset& dataset, std::optional<Unreadable>& refusal) {
  return Vetting(dataset.files(), &refusal).run(dataset);
}

const Space& vettedSpace(Dataset& dataset) {
  if (dataset.isVirtual() && growsWithSources(dataset)) vetSources(dataset);
  return dataset.space();
}

}  // namespace h5schema
